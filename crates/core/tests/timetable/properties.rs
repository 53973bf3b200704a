use slotwise_core::timetable::*;

use crate::brute_force::optimum;
use crate::schools::*;

/// Holds the solver, its bound and the obstacle to exhaustive search. Returns the proof, if any.
fn compare(school: &School) -> Option<BoundKind> {
    let problem = problem(school);
    let optimum = optimum(&problem);
    assert_eq!(find_obstacle(&problem).is_some(), optimum.is_none(), "{school:?}");
    let mut solver = solve(&problem, Start::Afresh, if optimum.is_some() { 60_000 } else { 1_000 });
    // With a single room, a ring of classes can take longer to come out of a good order.
    for _ in 0..100 {
        if optimum.is_some_and(|(.., fatigue)| solver.progress().fatigue() != Some(fatigue)) {
            solver.step(2_000);
        }
    }
    let (progress, report) = (solver.progress(), check(&problem, &solver.best()));
    let Some((broken_wishes, penalty, fatigue)) = optimum else {
        let left_out = |violation: &Violation| matches!(violation, Violation::Unplaced { .. });
        assert!(progress.unplaced() > 0 && report.violations.iter().all(left_out), "{school:?}");
        return None;
    };
    assert_eq!(report.violations, [], "{school:?}");
    assert_eq!(progress.fatigue(), Some(report.fatigue), "{school:?}");
    assert_eq!(
        (progress.broken_wishes(), report.broken_wishes.len()),
        (broken_wishes, broken_wishes),
        "{school:?}"
    );
    assert!(
        progress.bound().value <= fatigue,
        "{:?} exceeds {fatigue}: {school:?}",
        progress.bound()
    );
    assert_eq!((report.penalty, report.fatigue), (penalty, fatigue), "{school:?}");
    progress.is_proven().then_some(progress.bound().kind)
}

#[test]
fn tiny_tables_reach_the_optimum_and_no_bound_exceeds_it() {
    let proofs: Vec<_> =
        (0..600).map(|seed| compare(&tiny_table(&mut Dice::new(seed), 6))).collect();
    assert!(proofs.contains(&Some(BoundKind::Solo)) && proofs.contains(&Some(BoundKind::Day)));
}

#[test]
fn one_crowded_day_needs_the_room_bound_and_it_never_exceeds_the_optimum() {
    let proofs: Vec<_> = (0..300)
        .map(|seed| {
            let dice = &mut Dice::new(seed);
            let mut school = table(2, &[&[0; 3][..]; 3]);
            school.week = Week::new(1, 3 + dice.below(2));
            for pair in (0..6 + dice.below(2)).map(|class| class % 3) {
                let professor = if dice.below(4) == 0 { dice.below(3) } else { pair };
                school.classes.push(Class::new([pair, 3 + professor]));
            }
            compare(&school)
        })
        .collect();
    assert!(proofs.contains(&Some(BoundKind::Room)));
}

#[test]
fn tiny_schools_with_every_rule_reach_the_optimum_and_no_bound_exceeds_it() {
    let proven = (0..1_000).filter_map(|seed| compare(&tiny_school(&mut Dice::new(seed)))).count();
    assert!(proven > 500, "{proven}");
}

#[test]
fn rooms_are_never_shared_and_never_run_out() {
    for seed in 0..300 {
        let school = tiny_school(&mut Dice::new(seed));
        let starts = solve(&problem(&school), Start::Afresh, 2_000).best();
        let mut taken = Vec::new();
        for (class, room) in assign_rooms(&problem(&school), &starts).into_iter().enumerate() {
            assert_eq!(room.is_some(), starts[class].is_some());
            let Some((room, start)) = room.zip(starts[class]) else { continue };
            assert!(Some(room) < school.rooms);
            for period in start.period..start.period + school.classes[class].length {
                assert!(!taken.contains(&(room, start.day, period)), "{school:?}");
                taken.push((room, start.day, period));
            }
        }
    }
}

#[test]
fn every_landing_is_what_it_says() {
    let mut chains = 0;
    for seed in 0..500 {
        let problem = problem(&tiny_school(&mut Dice::new(seed)));
        let starts = solve(&problem, Start::Afresh, 2_000).best();
        let before = check(&problem, &starts);
        if !before.violations.is_empty() {
            continue;
        }
        let periods = problem.school().week.periods;
        for (index, landing) in
            landings(&problem, &Timetable::without_rooms(starts.clone()), 0, &[])
                .into_iter()
                .enumerate()
        {
            let mut moved = starts.clone();
            moved[0] = Some(at(index / periods, index % periods));
            match landing {
                Landing::Blocked(_) => assert_ne!(check(&problem, &moved).violations, []),
                Landing::Open { moves, fatigue_change, .. } => {
                    assert_eq!(Some(moves[0].1), moved[0]);
                    chains += usize::from(moves.len() > 1);
                    moves.iter().for_each(|&(class, slot)| moved[class] = Some(slot));
                    let after = check(&problem, &moved);
                    assert_eq!(after.violations, []);
                    assert_eq!(after.fatigue as i64 - before.fatigue as i64, fatigue_change);
                }
            }
        }
    }
    assert!(chains > 50, "{chains}");
}
