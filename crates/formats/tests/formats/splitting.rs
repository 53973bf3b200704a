//! Courses that the search splits into lessons.

use slotwise_document::{Kind, compile};
use slotwise_formats::export::Format;

use crate::common::{exported, school, sorted};

fn physics(periods: usize, length: &str) -> slotwise_document::School {
    let mut school = school(format!("Class,Teacher,Subject,Hours\n7A,Lind,Physics,{periods}\n"));
    std::rc::Rc::make_mut(&mut school.courses[0]).length = length.into();
    school
}

fn lengths(periods: usize, length: &str) -> Vec<u64> {
    let answer = exported(&mut physics(periods, length), Format::Json);
    let answer: serde_json::Value = serde_json::from_str(&answer).unwrap();
    let lessons = answer["classes"].as_array().unwrap();
    Vec::from_iter(lessons.iter().map(|lesson| lesson["length"].as_u64().unwrap()))
}

#[test]
fn a_course_is_split_as_its_length_says() {
    let split = lengths(5, "2+1-2");
    assert!(split.contains(&2) && split.iter().all(|&length| length <= 2), "{split:?}");
    assert_eq!(split.iter().sum::<u64>(), 5);
    assert_eq!(sorted(lengths(5, "2-3").iter().map(u64::to_string)), ["2", "3"]);
}

#[test]
fn a_length_that_cannot_be_had_is_a_mistake() {
    for length in ["3-2", "0-2", "4+4+1-2"] {
        assert!(compile::timetable(&physics(5, length)).is_err(), "{length}");
    }
}

#[test]
fn other_programs_get_the_lessons_as_they_were_split() {
    for format in [Format::Fet, Format::Asc] {
        let read =
            crate::common::content(Kind::Timetable, exported(&mut physics(5, "2-3"), format));
        let slotwise_document::Content::Timetable(read) = read else { unreachable!() };
        let plan = compile::timetable(&read).unwrap();
        assert_eq!(
            sorted((0..plan.lessons.len()).map(|class| plan.length(class).to_string())),
            ["2", "3"]
        );
    }
}
