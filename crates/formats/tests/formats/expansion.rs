//! Small files that stand for a great deal are refused, or read in time that goes by their size.

use slotwise_document::Kind::{Seating, Timetable};
use slotwise_formats::contest::Numbers;

use crate::common::{refusal, school, summary};

/// A thousand of these are past the limit of 64 MiB.
fn long_name() -> String {
    "x".repeat(70_000)
}

fn assert_is_too_large(list: String) {
    let message = refusal(Timetable, list);
    assert!(message.contains("64 MiB"), "{message}");
}

#[test]
fn ditto_marks_count_for_what_they_repeat() {
    let rows = "7A,Lind,ditto,1\n".repeat(1_000);
    assert_is_too_large(format!("Class,Teacher,Subject,Hours\n7A,Lind,{},1\n{rows}", long_name()));
}

#[test]
fn a_subheading_counts_for_each_row_below_it() {
    let rows = "Lind,Maths,1\n".repeat(1_000);
    assert_is_too_large(format!("Teacher,Subject,Hours\n{}\n{rows}", long_name()));
}

#[test]
fn a_group_counts_for_each_of_its_subgroups() {
    let labels = Vec::from_iter((0..1_000).map(|number| format!("s{number}"))).join(" + ");
    assert_is_too_large(format!("Class,Subgroup,Teacher,Hours\n{},{labels},Lind,1\n", long_name()));
}

#[test]
fn many_seating_cases_may_share_a_line() {
    let text = "1 1 0 5 ".repeat(100_000) + "-1";
    let Ok(Numbers::Seating(cases)) = Numbers::read(Seating, &text) else { panic!() };
    assert_eq!(cases.len(), 100_000);
}

#[test]
fn many_namesakes_are_numbered_in_turn() {
    let subjects = r#"<subject name="Art"/>"#.repeat(30_000);
    let school = school(format!(
        r#"<timetable><subjects>{subjects}</subjects><lessons><lesson id="L"/></lessons></timetable>"#
    ));
    assert_eq!([1, 29_999].map(|at| &*school.subjects[at].name), ["Art (2)", "Art (30000)"]);
}

#[test]
fn only_the_first_of_many_faulty_rules_is_located() {
    let end = "</Time_Constraints_List>";
    let rules = "<ConstraintTeacherMaxDaysPerWeek/>\n".repeat(50_000);
    let summary = summary(include_str!("../fixtures/school-v6.fet").replace(end, &(rules + end)));
    assert_eq!(summary.matches("A rule is not applied, because of line").count(), 1, "{summary}");
}
