//! Explanations and closest timetables, under every kind, against trying everything.

use super::everything::optimum;
use super::{Dice, SAMPLES, school};
use crate::timetable::explain::Excerpt;
use crate::timetable::*;

fn has_timetable(school: &School, classes: &[usize], musts: &[Must]) -> bool {
    let excerpt = Excerpt::new(school, classes);
    optimum(&Problem::new(excerpt.school(&excerpt.with_time_off(musts))).unwrap()).is_some()
}

/// Every proof from an excerpt rests on this.
#[test]
fn no_excerpt_is_harder_than_its_school() {
    let mut under_rules = 0;
    for (kind, sample) in SAMPLES {
        for seed in 0..40 {
            let problem = school(seed, *sample, 1);
            let mut solver = Solver::new(&problem, Options::default());
            solver.step(2_000);
            let (whole, mut dice) = (solver.best_timetable(), Dice::new(seed + 1_000));
            for _ in (0..20).filter(|_| solver.progress().unplaced() == 0) {
                let classes = Vec::from_iter((0..whole.starts.len()).filter(|_| dice.below(4) > 0));
                let excerpt = Excerpt::new(problem.school(), &classes);
                let mut musts = excerpt.musts();
                musts.retain(|_| dice.below(4) > 0);
                let part = Problem::new(excerpt.school(&excerpt.with_time_off(&musts))).unwrap();
                let gives_room = |at: usize| {
                    let mut rules = part.school().rules.iter();
                    rules.any(|rule| {
                        matches!(rule.kind, rules::Kind::Rooms(_)) && rule.classes().contains(&at)
                    })
                };
                let bookings = classes.iter().enumerate();
                let timetable = Timetable {
                    starts: classes.iter().map(|&class| whole.start(class)).collect(),
                    in_week_b: (0..classes.len())
                        .filter(|&at| whole.is_in_week_b(classes[at]))
                        .collect(),
                    bookings: bookings
                        .map(|(at, &class)| {
                            whole.booking(class).filter(|_| gives_room(at)).cloned()
                        })
                        .collect(),
                };
                assert_eq!(check_timetable(&part, &timetable).violations, [], "{kind} {seed}");
                under_rules += usize::from(musts.contains(&Must::Rule(0)));
            }
        }
    }
    assert!(under_rules > 2_000, "{under_rules}");
}

#[test]
fn a_conflict_has_no_timetable_and_the_closest_breaks_what_it_says() {
    let (mut shrunk, mut with_one) = (0, 0);
    for (kind, sample) in SAMPLES {
        for seed in 0..24 {
            let problem = school(seed, *sample, 1);
            let Some(obstacle) = find_obstacle(&problem) else { continue };
            let (school, conflict) = (problem.school(), explain(&problem, obstacle));
            assert!(
                !has_timetable(school, &conflict.classes, &conflict.musts),
                "{kind} {seed}: {conflict:?} {school:?}"
            );
            let everything = Vec::from_iter(0..school.classes.len());
            shrunk +=
                usize::from(conflict.musts.len() < Excerpt::new(school, &everything).musts().len());

            let mut closest = seeker(&problem, Options::default(), Errand::Closest(Some(conflict)));
            let is_settled = |progress: Progress| {
                progress.is_finished() || (progress.unplaced(), progress.broken_musts()) == (0, 1)
            };
            while !is_settled(closest.progress()) && closest.progress().moves() < 300_000 {
                closest.step(2_000);
            }
            if closest.progress().unplaced() == 0 {
                let report = check_timetable(&problem, &closest.best_timetable());
                assert!(
                    report.violations.iter().all(|broken| Must::broken_by(broken).is_some()),
                    "{kind} {seed}"
                );
                assert_eq!(
                    broken_musts(&report).len(),
                    closest.progress().broken_musts(),
                    "{kind} {seed}"
                );
                with_one += usize::from(closest.progress().broken_musts() == 1);
            }
        }
    }
    assert!(shrunk > 50 && with_one > 50, "{shrunk} {with_one}");
}
