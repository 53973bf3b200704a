//! Contest text, where it does not say which lesson is which.

use std::rc::Rc;

use slotwise_core::timetable::{Options, Slot, Solver, Timetable, check_timetable};
use slotwise_document::Lessons;
use slotwise_document::{Course, Rule, School, compile};
use slotwise_formats::contest::{read_timetable_answer, write_timetable_answer};
use slotwise_formats::judge;

use crate::common::school;

/// One group and one teacher, with courses of a count, lengths and days apart.
fn one_pair(courses: &[[&str; 3]]) -> School {
    let course = |&[count, length, apart]: &[&str; 3]| {
        Rc::new(Course {
            length: length.into(),
            days_apart: apart.into(),
            ..Course::simple(0, 0, count)
        })
    };
    School { courses: courses.iter().map(course).collect(), ..school("1 1 1\n1\n") }
}

/// The faults and the penalty that are found in a timetable once it has been text.
fn judged(school: &School, timetable: &Timetable) -> Result<(usize, u64), String> {
    let plan = compile::timetable(school).unwrap();
    let text = write_timetable_answer(school, &plan, timetable, 0);
    let read = read_timetable_answer(school, &plan, &text).map_err(|mistake| mistake.message)?;
    assert_eq!(write_timetable_answer(school, &plan, &read, 0), text);
    let report = check_timetable(&plan.problem, &read);
    Ok((report.violations.len(), report.penalty))
}

fn on_days(days: &[usize]) -> Timetable {
    let start = |(period, &day)| Some(Slot { day, period });
    Timetable::without_rooms(days.iter().enumerate().map(start).collect())
}

#[test]
fn what_slotwise_writes_is_valid_when_read_back() {
    let mut ordered = one_pair(&[["1", "", ""], ["1", "", ""], ["2", "", "3"]]);
    ordered.number_lessons();
    let lessons = vec![Lessons::Ids(vec![2]), Lessons::Ids(vec![1])];
    ordered.rules.push(Rc::new(Rule { kind: "before".into(), lessons, ..Rule::default() }));
    let mut wishful = one_pair(&[["3", "", "2"], ["3", "", "2"]]);
    wishful.courses.iter_mut().for_each(|course| Rc::make_mut(course).wish = true);
    for school in [
        one_pair(&[["3", "", "2"], ["3", "", "2"]]),
        one_pair(&[["2", "2", "2"], ["3", "", "1"], ["2", "3+1", "1"]]),
        one_pair(&[["2.5", "", "2"], ["1.5", "", "3"]]),
        ordered,
        wishful,
    ] {
        let plan = compile::timetable(&school).unwrap();
        for seed in 0..8 {
            let mut options = Options::default();
            options.seed = seed;
            let mut solver = Solver::new(&plan.problem, options);
            (0..4).for_each(|_| solver.step(2_000));
            assert_eq!(judged(&school, &solver.best_timetable()), Ok((0, 0)), "{seed} {school:?}");
        }
    }
}

#[test]
fn an_answer_that_no_reading_saves_keeps_its_faults() {
    let two = one_pair(&[["2", "", "2"], ["2", "", "2"]]);
    assert_eq!(judged(&two, &on_days(&[0, 2, 1, 3])), Ok((0, 0)));
    assert_eq!(judged(&two, &on_days(&[0, 0, 1, 1])), Ok((2, 0)));
}

#[test]
fn a_fault_that_every_reading_shares_is_named_in_a_large_school() {
    let mut school = school("2 2 1\n31 0\n0 31\n");
    school.courses.push(Rc::new(Course { length: "2".into(), ..Course::simple(0, 0, "1") }));
    school.week.periods.resize(12, Default::default());
    let start = |at: usize| Some(Slot { day: at / 12, period: at % 12 });
    let starts = (0..31).chain(30..61).chain([62]).map(start).collect();
    assert_eq!(judged(&school, &Timetable::without_rooms(starts)), Ok((1, 0)));
}

#[test]
fn text_cannot_tell_of_a_lesson_without_a_group() {
    let mut school = one_pair(&[["1", "", ""], ["1", "", ""]]);
    Rc::make_mut(&mut school.courses[1]).groups.clear();
    assert!(judged(&school, &on_days(&[0, 1])).unwrap_err().contains("cannot tell when a lesson"));
}

#[test]
fn a_name_does_not_make_an_answer_a_timetable() {
    assert!(judge::is_short_answer(r#"{"packs": [1], "pack_names": ["classes"]}"#));
    assert!(!judge::is_short_answer(r#"{"classes": []}"#));
}
