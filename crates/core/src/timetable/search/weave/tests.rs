//! Weaving keeps its own accounts, so they are held against the checker.

use super::*;
use crate::timetable::progress::Score;
use crate::timetable::rules::SAMPLES;
use crate::timetable::rules::tests::{laid, school, solve};
use crate::timetable::{
    Class, Options, Person, Problem, Role, School, Split, Week, check_timetable,
};

/// Weaves at a heat that lets clashes come and go, and counts the scores that could be compared.
fn compare(problem: &Problem, seed: u64, stages: usize) -> usize {
    let solver = solve(problem, Options::default(), 500);
    if solver.progress().unplaced() > 0 {
        return 0;
    }
    let (model, board) = (problem.model(), laid(problem, &solver.best_timetable()));
    let aim = Aim { moved: 0.0, penalty: 1e-6, fatigue: 0.01 };
    let style = Style { ties_wishes: seed.is_multiple_of(2), temper: &super::CALM };
    let random = &mut Random::new(seed);
    let weaver = Weaver::new(model, &board.grid, style, aim, 1.0, Score::default(), random);
    let Some(mut weaver) = weaver else { return 0 };
    let mut compared = 0;
    for _ in 0..stages {
        weaver.run_stage(model, 1.0, random);
        let Some((penalty, fatigue)) = weaver.score() else { continue };
        let report = check_timetable(problem, &weaver.layout(model).timetable());
        assert_eq!(
            (&report.violations[..], report.penalty, report.fatigue),
            (&[][..], penalty, fatigue as u64),
            "{:?}",
            problem.school()
        );
        compared += 1;
    }
    compared
}

#[test]
fn a_timetable_that_the_weaver_believes_in_has_that_score() {
    for (kind, sample) in SAMPLES {
        let compared = |seed: u64| compare(&school(seed, *sample, seed as usize % 3), seed, 8);
        assert!((0..60).map(compared).sum::<usize>() >= 20, "{kind}");
    }
}

#[test]
fn the_periods_of_split_courses_pass_each_other_within_a_day() {
    let roles = [Role::Group, Role::Group, Role::Professor, Role::Professor];
    let period = |course: usize| Class {
        split: Some(Split { course, longest: 2 }),
        ..Class::new([course / 2, 2 + course % 2])
    };
    let school = School {
        week: Week::new(1, 8),
        people: roles.map(Person::new).into(),
        classes: (0..12).map(|class| period(class / 3)).collect(),
        ..School::default()
    };
    assert!(compare(&Problem::new(school).unwrap(), 0, 2_000) > 100);
}
