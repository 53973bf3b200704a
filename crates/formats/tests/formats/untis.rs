//! The text files of Untis, in and out.

use crate::common::schools::{self, assert_is_read_or_refused, damaged};
use crate::common::{
    choosing, exported, in_unicode, on_page, refusal, reviewed, school, seeded, sorted, stored,
    teaching,
};
use proptest::prelude::*;
use slotwise_core::timetable::Slot;
use slotwise_document::{Kind, compile};
use slotwise_formats::export::Format;
use slotwise_formats::read::{Companion, Options, Reading, read};

/// A line of GPU002 from its number, periods, class, teacher, subject and room, and further fields.
fn line(first: &str, further: &[(usize, &str)]) -> String {
    let (first, mut fields) = (Vec::from_iter(first.split(',')), vec![""; 47]);
    let start = [1, 2, 5, 6, 7, 8]
        .into_iter()
        .zip(first.iter().copied())
        .chain([(3, first[1]), (4, first[1])]);
    start.chain(further.iter().copied()).for_each(|(field, text)| fields[field - 1] = text);
    fields.join(",") + "\r\n"
}

fn lessons() -> String {
    [
        line("1,3,5a,Höv,M,R11", &[(28, "1"), (29, "1")]),
        line("7,1,5a,Trb,F,R11", &[]),
        line("7,1,5b,Trb,F,R11", &[]),
        line("7,1,5b,Küz,L,R12", &[]),
        line("8,2,5b,Küz,D", &[(24, "i")]),
    ]
    .concat()
}

const TIMETABLE: &str = "1;\"5a\";\"Höv\";\"M\";\"R11\";1;1;;\r\n1;\"5a\";\"Höv\";\"M\";\"R11\";1;2;;\r\n\
    1;\"5a\";\"Höv\";\"M\";\"R11\";3;9;;\r\n7;\"5a\";\"Trb\";\"F\";\"R11\";2;4;;\r\n\
    7;\"5b\";\"Trb\";\"F\";\"R11\";2;4;;\r\n7;\"5b\";\"Küz\";\"L\";\"R12\";2;4;;\r\n";

fn together(files: &[(&str, &str)]) -> Options {
    let companion = |&(name, text): &(&str, &str)| Companion {
        file_name: name.into(),
        bytes: encoding_rs::WINDOWS_1252.encode(text).0.into(),
    };
    Options { companions: files.iter().map(companion).collect(), ..on_page(Kind::Timetable) }
}

#[test]
fn a_coupling_is_one_course_with_any_separator_and_encoding() {
    for separator in [",", ";", "\t"] {
        let text = lessons().replace(',', separator);
        let legacy = encoding_rs::WINDOWS_1252.encode(&text).0.into();
        for bytes in in_unicode(&text).into_iter().chain([legacy]) {
            let (school, summary, _) = reviewed(bytes, &Options::default());
            assert_eq!(teaching(&school), ["F / L | 5a + 5b | Küz + Trb | 1", "M | 5a | Höv | 3"]);
            assert_eq!(school.courses[0].length, "2+1");
            assert!(summary.contains("1 line that Untis ignores"), "{summary}");
        }
    }
}

#[test]
fn companions_add_names_requests_and_the_timetable() {
    let teacher = format!("\"Höv\",\"Hövel\",\"0171 555\"{}\"Ida\",\r\n", ",".repeat(26));
    let options = together(&[
        ("GPU001.TXT", TIMETABLE),
        ("gpu004.txt", &teacher),
        ("GPU005.TXT", "\"R11\",\"Room 11\",,,,,,28,\r\n"),
        ("GPU016.TXT", "\"L\",\"Höv\",5,2,-3,\r\n\"L\",\"Höv\",5,3,-1,\r\n\"K\",\"5a\",1,1,3,\r\n"),
        ("GPU010.TXT", "\"A pupil\",\r\n"),
    ]);
    let (school, summary, _) = reviewed(lessons(), &options);
    assert_eq!(school.professors[0].long_name, "Ida Hövel");
    assert!(!format!("{school:?}").contains("0171"));
    assert_eq!(school.professors[0].unavailable, [Slot { day: 4, period: 1 }]);
    assert_eq!(school.named_rooms[0].capacity, Some(28));
    assert_eq!(stored(&school), ["F / L 2.4 x1 R11 + R12", "M 1.1 x2 R11", "M 3.9 x1 R11"]);
    assert!(
        school.keep && summary.contains("\"GPU010.TXT\"") && summary.contains("1 time request"),
        "{summary}"
    );
}

#[test]
fn a_timetable_that_was_read_is_written_line_for_line() {
    let mut school = reviewed(lessons(), &together(&[("GPU001.TXT", TIMETABLE)])).0;
    for state in
        school.courses.iter_mut().flat_map(|course| &mut std::rc::Rc::make_mut(course).classes)
    {
        (state.pinned_day, state.pinned_period) =
            state.start.map(|slot| (slot.day, slot.period)).unzip();
    }
    assert_eq!(exported(&mut school, Format::Untis), TIMETABLE);
}

#[test]
fn a_companion_alone_asks_for_the_lessons() {
    assert!(refusal(Kind::Timetable, TIMETABLE).contains("together with GPU002"));
    let lessons = lessons();
    assert_eq!(reviewed(TIMETABLE, &together(&[("any name", &lessons)])).0.courses.len(), 2);
}

#[test]
fn a_clear_pair_of_lesson_groups_are_weeks_and_others_are_asked_about() {
    let text =
        |one, other| line("1,1,5a,Höv,M", &[(12, one)]) + &line("2,1,5a,Trb,F", &[(12, other)]);
    let weeks = |school: slotwise_document::School| {
        Vec::from_iter(school.courses.iter().map(|course| course.week.clone()))
    };
    assert_eq!(weeks(school(text("B-Woche", "A-Woche"))), ["B", "A"]);

    let halves = text("1. HJ", "2. HJ");
    let Ok(Reading::Question { question, .. }) = read(halves.as_bytes(), &Options::default())
    else {
        panic!()
    };
    assert!(question.contains("\"1. HJ\""));
    assert_eq!(weeks(reviewed(&halves, &choosing("group-1-every,group-2-out")).0), [""]);
}

#[test]
fn lessons_of_different_half_years_are_not_mixed() {
    let text = line("1,2,5a,Höv,M", &[(15, "20270823"), (16, "20280131")])
        + &line("2,2,5a,Trb,F", &[(15, "20280201")]);
    let (school, summary, review) = reviewed(&text, &Options::default());
    assert_eq!(teaching(&school), ["M | 5a | Höv | 2"]);
    assert!(review.is_due && summary.contains("not in force on 2027-08-23"), "{summary}");
    assert_eq!(teaching(&reviewed(&text, &choosing("date-20280201")).0), ["F | 5a | Trb | 2"]);
}

#[test]
fn mistakes_name_their_file_and_line() {
    let message = refusal(Kind::Timetable, lessons() + &line("9,many,5a,Höv,M", &[]));
    assert!(message.starts_with("line 6: In GPU002: field 2"), "{message}");
    let message = read(lessons().as_bytes(), &together(&[("GPU016.TXT", "L,Höv,5,90,-3,")]))
        .unwrap_err()
        .to_string();
    assert!(message.contains("GPU016") && message.contains("32"), "{message}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_period_of_every_teacher_is_written(mut school in schools::school()) {
        let text = exported(&mut school, Format::Untis);
        let reader = csv::ReaderBuilder::new().has_headers(false).delimiter(b';').from_reader(text.as_bytes());
        let lines = reader.into_records().map(Result::unwrap).filter(|line| !line[2].is_empty());
        let mut written = sorted(lines.map(|line| format!("{} {} {} {}", &line[2], &line[3], &line[5], &line[6])));

        let (plan, mut expected) = (compile::timetable(&school).unwrap(), Vec::new());
        for (class, lesson) in plan.lessons.iter().enumerate() {
            let (course, Slot { day, period }) = (&school.courses[lesson.course], plan.stored.start(class).unwrap());
            for (&teacher, period) in course.professors.iter().flat_map(|one| (period..).take(plan.length(class)).map(move |at| (one, at))) {
                expected.push(format!("{} {} {} {}", school.professor_name(teacher), course.subject, day + 1, period + 1));
            }
        }
        expected.sort();
        expected.dedup();
        written.dedup();
        prop_assert_eq!(written, expected);
    }

    #[test]
    fn damaged_files_are_read_or_refused(lessons in damaged(lessons()), timetable in damaged(TIMETABLE.into())) {
        assert_is_read_or_refused(lessons.as_bytes(), &together(&[("GPU001.TXT", &timetable)]));
    }
}
