//! Importing FET files.

mod common;

use common::{on_page, opened, refusal, school};
use slotwise_core::timetable::Slot;
use slotwise_document::compile;
use slotwise_document::{Kind, Link};

const VERSION_6: &str = include_str!("fixtures/school-v6.fet");

#[test]
fn activities_become_courses_of_the_smallest_subgroups() {
    let school = school(VERSION_6);
    let courses: Vec<_> = (school.courses.iter().enumerate())
        .map(|(at, course)| {
            format!("{} {}x{}", school.course_label(at), course.count, course.length)
        })
        .collect();
    let expected = [
        "Maths for 1A with Lind 2x2+1",
        "Song for Choir with Lind + Sato & Co 1x",
        "Duty with Sato & Co 1x",
    ];
    assert_eq!(courses, expected);
    let plan = compile::timetable(&school).unwrap();
    let people: Vec<_> = (0..plan.people.len()).map(|at| plan.person_name(&school, at)).collect();
    assert_eq!(people, ["A only", "Both", "Lind", "Sato & Co"]);
    assert_eq!(plan.lessons.iter().map(|lesson| lesson.id).collect::<Vec<_>>(), [10, 11, 20, 21]);
    assert_eq!((&*school.week.periods[1].start, &*school.week.periods[1].end), ("9:00", "9:45"));
    assert_eq!(opened(VERSION_6, &on_page(Kind::Socks)).0.title, "Hill School");
}

#[test]
fn rules_are_applied_or_listed() {
    let school = school(VERSION_6);
    let plan = compile::timetable(&school).unwrap();
    let model = plan.problem.school();
    let at = |day, period| vec![Slot { day, period }];
    assert_eq!(model.week.breaks, at(2, 2));
    let away: Vec<_> = model.people.iter().map(|person| person.unavailable.clone()).collect();
    assert_eq!(away, [vec![], at(1, 0), at(0, 0), vec![]]);
    let pins: Vec<_> = model.classes.iter().map(|c| (c.pinned_day, c.pinned_period)).collect();
    assert_eq!(pins, [(None, None), (None, None), (Some(1), None), (Some(2), Some(1))]);
    assert_eq!((&*school.courses[0].days_apart, school.courses[0].wish), ("2", false));
    assert_eq!(school.links, [Link { classes: vec![11, 20], days_apart: 1, wish: true }]);
    let listed: Vec<_> = school.not_applied.iter().map(|rule| (&*rule.kind, rule.count)).collect();
    let expected = [
        "Consecutive_If_Same_Day",
        "ConstraintActivityPreferredStartingTime",
        "ConstraintSubjectPreferredRoom",
        "ConstraintTeachersMaxGapsPerWeek",
    ];
    assert_eq!(listed, expected.map(|kind| (kind, 1)));
}

#[test]
fn versions_5_and_7_give_the_same_school() {
    let mut version_5 = VERSION_6.replace("6.8.5", "5.23.0").replace("<Mode>Official</Mode>", "");
    for tag in ["Day", "Hour"] {
        version_5 = version_5.replace(&format!("<{tag}><Name>"), "<Name>");
        version_5 = version_5.replace(&format!("</Name></{tag}>"), "</Name>");
    }
    let version_7 = VERSION_6.replace("6.8.5", "7.0.1").replace("Preferred_", "");
    assert_eq!(school(version_5), school(VERSION_6));
    assert_eq!(school(format!("\u{feff}{version_7}")), school(VERSION_6));
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    let old_edition =
        VERSION_6.replace("6.8.5", "5.31.5-morocco").replace("<Mode>Official</Mode>", "");
    for (text, why) in [
        (VERSION_6.replace("Official", "Terms"), "mode \"Terms\""),
        (old_edition, "Mornings_Afternoons"),
        (VERSION_6.replace("6.8.5", "8.0.0"), "version \"8.0.0\""),
        (
            VERSION_6.replace("<Students>Choir", "<Students>Band"),
            "line 20: The file has no student set",
        ),
        (VERSION_6.replace("<Id>11", "<Id>10"), "Two activities have the id 10"),
        (VERSION_6.replace("<Activity_Id>21", "<Activity_Id>20"), "two different starts"),
        (VERSION_6[..900].to_owned(), "FET file is"),
        (format!("<fet>{}", "<a>".repeat(200_000)), "cut off"),
        ("<?xml version=\"1.0\"?><html/>".to_owned(), "not a FET file"),
    ] {
        assert!(
            refusal(Kind::Timetable, &text).contains(why),
            "{}",
            refusal(Kind::Timetable, &text)
        );
    }
}
