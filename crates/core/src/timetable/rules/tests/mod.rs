//! Every kind, on tiny made-up schools: its monitor against its definition, and the solver, the
//! bounds and the obstacles against trying everything.

mod dice;
mod everything;
mod examples;
mod explaining;
mod hints;

pub use dice::Dice;
use everything::{for_each_arrangement, optimum};

use super::{Rule, SAMPLES, Strength};
use crate::timetable::search::{Board, Layout};
use crate::timetable::*;

pub type Sampler = fn(&mut Dice) -> Rule;

/// A school with a rule of one kind, and `further` rules of any.
pub fn school(seed: u64, sample: Sampler, further: usize) -> Problem {
    let mut dice = Dice::new(seed);
    let mut rules = vec![sample(&mut dice)];
    rules.extend((0..further).map(|_| SAMPLES[dice.below(SAMPLES.len())].1(&mut dice)));
    Problem::new(dice.finish(rules)).unwrap()
}

pub fn laid(problem: &Problem, timetable: &Timetable) -> Board {
    let mut board = Board::new(problem.model(), None);
    if board.breaches().is_empty() {
        Layout::of(problem.model(), timetable).lay_on(problem.model(), &mut board);
    }
    board
}

/// Whether the board took all of a timetable, and sees no must broken.
fn is_kept(problem: &Problem, board: &Board, timetable: &Timetable) -> bool {
    board.breaches().is_empty()
        && Layout::taken_from(problem.model(), &board.grid).timetable() == *timetable
}

/// Laying a timetable down class by class also shows that no monitor is ever too pessimistic.
#[test]
fn monitors_agree_with_the_checker() {
    for (kind, sample) in
        SAMPLES.iter().filter(|(_, sample)| !sample(&mut Dice::new(0)).kind.law().always_holds())
    {
        let (mut met, mut broken_musts, mut broken_wishes) = (0, 0, 0);
        for seed in 0..150 {
            let problem = school(seed, *sample, 0);
            for_each_arrangement(&problem, 150, &mut |timetable, report| {
                let board = laid(&problem, timetable);
                let is_kept = is_kept(&problem, &board, timetable);
                assert_eq!(
                    is_kept,
                    report.violations.is_empty(),
                    "{kind} {seed}: {timetable:?} {report:?}"
                );
                if is_kept {
                    let score = board.score();
                    assert_eq!(
                        (score.penalty, score.fatigue as u64),
                        (report.penalty, report.fatigue),
                        "{kind} {seed}: {timetable:?}"
                    );
                    let mut half = timetable.clone();
                    half.starts
                        .iter_mut()
                        .skip(seed as usize % 2)
                        .step_by(2)
                        .for_each(|start| *start = None);
                    assert!(
                        laid(&problem, &half).penalty() <= report.penalty,
                        "{kind} {seed}: {half:?}"
                    );
                }
                let is_broken =
                    |violation: &Violation| matches!(violation, Violation::Rule { rule: 0, .. });
                broken_musts += usize::from(report.violations.iter().any(is_broken));
                broken_wishes += usize::from(report.broken_rules.contains(&0));
                met += usize::from(is_kept && !report.broken_rules.contains(&0));
            });
        }
        assert!(
            met.min(broken_musts).min(broken_wishes) >= 20,
            "{kind}: {met} {broken_musts} {broken_wishes}"
        );
    }
}

pub fn solve(problem: &Problem, options: Options, moves: u64) -> Solver {
    let mut solver = Solver::new(problem, options);
    while !solver.progress().is_finished() && solver.progress().moves() < moves {
        solver.step(500);
    }
    solver
}

#[test]
fn tiny_schools_get_their_optimum_a_true_bound_or_a_true_obstacle() {
    let (mut proven, mut proven_with_penalty, mut impossible) = (0, 0, 0);
    for (kind, sample) in SAMPLES {
        for seed in 0..40 {
            let problem = school(seed, *sample, seed as usize % 4);
            let best = optimum(&problem);
            assert_eq!(find_obstacle(&problem).is_some(), best.is_none(), "{kind} {seed}");
            let Some(best) = best else {
                assert!(
                    solve(&problem, Options::default(), 500).progress().unplaced() > 0,
                    "{kind} {seed}"
                );
                impossible += 1;
                continue;
            };
            let mut solver = solve(&problem, Options::default(), 2_000);
            let score =
                |progress: Progress| (progress.penalty(), progress.fatigue().unwrap_or(u64::MAX));
            while score(solver.progress()) != best
                && !solver.progress().is_finished()
                && solver.progress().moves() < 200_000
            {
                solver.step(2_000);
            }
            let (progress, report) =
                (solver.progress(), check_timetable(&problem, &solver.best_timetable()));
            assert_eq!(report.violations, [], "{kind} {seed}");
            assert_eq!(
                [(report.penalty, report.fatigue), score(progress)],
                [best; 2],
                "{kind} {seed}"
            );
            assert_eq!(progress.broken_wishes(), report.broken_rules.len(), "{kind} {seed}");
            assert!(
                progress.least_penalty <= best.0 && progress.bound().value <= best.1,
                "{kind} {seed}"
            );
            proven += usize::from(progress.is_proven());
            proven_with_penalty += usize::from(progress.is_proven() && best.0 > 0);
        }
    }
    assert!(
        proven > 200 && proven_with_penalty > 10 && impossible > 50,
        "{proven} {proven_with_penalty} {impossible}"
    );
}

#[test]
fn a_repair_after_a_new_must_moves_the_fewest_classes() {
    let moved = |kept: &Timetable, now: &Timetable| {
        let room =
            |timetable: &Timetable, class| timetable.booking(class).map(|booking| booking.room);
        let is_moved = |&class: &usize| {
            kept.start(class) != now.start(class)
                || kept.is_in_week_b(class) != now.is_in_week_b(class)
                || (room(kept, class).is_some() && room(kept, class) != room(now, class))
        };
        (0..kept.starts.len()).filter(is_moved).count()
    };
    let mut repairs = 0;
    for (kind, sample) in SAMPLES {
        for seed in 0..16 {
            let mut school = school(seed, *sample, 1).school().clone();
            school.rules[0].strength = Strength::Wish(0);
            let kept = solve(&Problem::new(school.clone()).unwrap(), Options::default(), 500)
                .best_timetable();
            school.rules[0].strength = Strength::Must;
            let (problem, mut moves) = (Problem::new(school).unwrap(), Vec::new());
            for_each_arrangement(&problem, usize::MAX, &mut |timetable, report| {
                moves.extend(report.violations.is_empty().then(|| moved(&kept, timetable)));
            });
            let Some(fewest) = moves.into_iter().min().filter(|_| !kept.starts.contains(&None))
            else {
                continue;
            };
            let repaired = solve(&problem, Options::beginning(Start::Repair, &kept), 2_000_000)
                .best_timetable();
            assert_eq!(check_timetable(&problem, &repaired).violations, [], "{kind} {seed}");
            assert_eq!(moved(&kept, &repaired), fewest, "{kind} {seed}");
            repairs += usize::from(fewest > 0);
        }
    }
    assert!(repairs > 30, "{repairs}");
}

#[test]
fn every_landing_under_every_kind_is_what_it_says() {
    let mut named_rules = 0;
    for (kind, sample) in SAMPLES {
        for seed in 0..30 {
            let problem = school(seed, *sample, 1);
            let timetable = solve(&problem, Options::default(), 500).best_timetable();
            let before = check_timetable(&problem, &timetable);
            if !before.violations.is_empty() {
                continue;
            }
            for landing in landings(&problem, &timetable, 0, &[]) {
                let Landing::Open { moves, bookings, in_week_b, fatigue_change, penalty_change } =
                    landing
                else {
                    named_rules +=
                        usize::from(matches!(landing, Landing::Blocked(Violation::Rule { .. })));
                    continue;
                };
                let mut moved = Timetable { in_week_b, ..timetable.clone() };
                moves.into_iter().for_each(|(class, slot)| moved.starts[class] = Some(slot));
                bookings.into_iter().for_each(|(class, booking)| moved.bookings[class] = booking);
                let after = check_timetable(&problem, &moved);
                assert_eq!(after.violations, [], "{kind} {seed}");
                let changes = (
                    after.fatigue as i64 - before.fatigue as i64,
                    after.penalty as i64 - before.penalty as i64,
                );
                assert_eq!(changes, (fatigue_change, penalty_change), "{kind} {seed}");
            }
        }
    }
    assert!(named_rules > 100, "{named_rules}");
}
