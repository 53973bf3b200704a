use slotwise_core::timetable::*;

use crate::schools::*;

fn third_sample() -> School {
    table(
        10,
        &[
            &[1, 3, 6, 0, 1, 2, 4],
            &[0, 3, 0, 6, 5, 1, 4],
            &[3, 5, 1, 2, 3, 2, 4],
            &[2, 3, 1, 1, 4, 1, 2],
            &[2, 4, 3, 2, 4, 3, 2],
        ],
    )
}

fn proven(school: &School) -> (u64, BoundKind) {
    let problem = problem(school);
    let solver = solve(&problem, Start::Afresh, 20_000_000);
    let report = check(&problem, &solver.best());
    assert_eq!(report.violations, []);
    assert!(solver.progress().is_proven(), "{:?}", solver.progress());
    (report.fatigue, solver.progress().bound().kind)
}

#[test]
fn contest_samples_meet_the_solo_bound() {
    assert_eq!(proven(&table(1, &[&[1, 0, 0], &[0, 1, 0], &[0, 0, 1]])), (54, BoundKind::Solo));
    assert_eq!(proven(&table(1, &[&[1], &[1], &[1]])), (52, BoundKind::Solo));
    assert_eq!(proven(&third_sample()), (1498, BoundKind::Solo));
}

#[test]
fn best_weeks_that_do_not_add_up_need_the_day_bound() {
    assert_eq!(proven(&table(8, &[&[12], &[4]])), (264, BoundKind::Day));
}

/// A room bound that left out days with gaps would claim 5656 here.
#[test]
fn every_room_in_every_period_is_valid_at_once_and_needs_gaps() {
    let rows: Vec<Vec<usize>> =
        (0..7).map(|row| (0..7).map(|column| 36 * usize::from(row == column)).collect()).collect();
    let school = table(6, &rows.iter().map(Vec::as_slice).collect::<Vec<_>>());
    let unstepped = Solver::new(&problem(&school), Options::default());
    assert_eq!(check(&problem(&school), &unstepped.best()).violations, []);
    assert_eq!(proven(&school), (5652, BoundKind::Room));
}

#[test]
fn the_solo_bound_knows_absences_lengths_and_spread() {
    let mut absent = table(1, &[&[4]]);
    absent.people[0].unavailable =
        (1..6).flat_map(|day| (0..7).map(move |period| at(day, period))).collect();
    assert_eq!(proven(&absent), (2 * 36, BoundKind::Solo));

    let mut long = table(1, &[&[1]]);
    long.classes[0].length = 6;
    assert_eq!(proven(&long), (2 * 64, BoundKind::Solo));

    let mut spread = table(1, &[&[4]]);
    spread.spreads.push(Spread::wish([0, 1, 2, 3], SpreadRule::AtMostPerDay(1)));
    assert_eq!(proven(&spread), (2 * 4 * 9, BoundKind::Solo));
}

#[test]
fn a_school_without_classes_is_proven_at_once() {
    assert_eq!(proven(&table(0, &[&[0]])), (0, BoundKind::Solo));
}

#[test]
fn the_seed_decides_the_timetable() {
    let run = |seed| {
        let mut options = Options::default();
        options.seed = seed;
        let mut solver = Solver::new(&problem(&third_sample()), options);
        solver.step(5_000);
        solver.best()
    };
    assert_eq!(run(1), run(1));
    assert_ne!(run(1), run(2));
}

#[test]
fn a_group_keeps_its_room_when_there_are_enough() {
    let problem = problem(&third_sample());
    let rooms = assign_rooms(&problem, &solve(&problem, Start::Afresh, 5_000).best());
    let mut pairs: Vec<_> =
        problem.school().classes.iter().map(|class| class.people[0]).zip(rooms).collect();
    pairs.dedup();
    assert_eq!(pairs.len(), 5);
}

#[test]
fn a_swap_by_hand_may_break_a_wish() {
    let mut school = table(1, &[&[3]]);
    school.week = Week::new(2, 2);
    school.classes[1].pinned_day = Some(1);
    school.spreads.push(Spread::wish([0, 1], SpreadRule::AtMostPerDay(1)));
    let starts = [at(0, 0), at(1, 0), at(1, 1)].map(Some);
    let moves = vec![(0, at(1, 1)), (2, at(0, 0))];
    assert_eq!(
        landings(&problem(&school), &Timetable::without_rooms(starts.into()), 0, &[])[3],
        Landing::Open {
            moves,
            bookings: Vec::new(),
            in_week_b: Vec::new(),
            fatigue_change: 0,
            penalty_change: 1_000_000
        }
    );
}

#[test]
fn malformed_schools_are_refused() {
    let refusal = |spoil: fn(&mut School)| {
        let mut school = table(1, &[&[1]]);
        spoil(&mut school);
        Problem::new(school).unwrap_err()
    };
    assert_eq!(refusal(|school| school.week.days = 0), Invalid::EmptyWeek);
    assert_eq!(
        refusal(|school| school.week.periods = 33).to_string(),
        "a timetable can have at most 32 periods a day, not 33"
    );
    assert_eq!(refusal(|school| school.classes[0].pinned_day = Some(6)), Invalid::OutsideWeek);
    assert_eq!(refusal(|school| school.classes[0].people.push(2)), Invalid::Class { class: 0 });
    assert_eq!(
        refusal(|school| school.spreads.push(Spread::must([0], SpreadRule::DaysApart(0)))),
        Invalid::Spread { spread: 0 }
    );
}

#[test]
fn classes_that_differ_only_in_subject_are_not_sorted_by_it() {
    let mut school = table(1, &[&[2]]);
    let given = vec![Some(at(3, 1)), Some(at(3, 0))];
    let best = |school: &School| solve(&problem(school), Start::Improve(given.clone()), 0).best();
    assert_eq!(best(&school), [given[1], given[0]]);
    school.classes[1].subject = 1;
    assert_eq!(best(&school), given);
}

#[test]
fn a_wish_that_cannot_be_met_does_not_cost_the_others() {
    let mut school = table(9, &[&[7; 6][..]; 6]);
    for course in 0..36 {
        let most = if course == 0 { 1 } else { 2 };
        school.spreads.push(Spread::wish(
            Vec::from_iter(7 * course..7 * course + 7),
            SpreadRule::AtMostPerDay(most),
        ));
    }
    let problem = problem(&school);
    assert_eq!(check(&problem, &solve(&problem, Start::Afresh, 400_000).best()).broken_wishes, [0]);
}

/// Programs rely on these, and a careless field would take them away.
const _: () = {
    const fn is_shareable<T: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    is_shareable::<Problem>();
    is_shareable::<Solver>();
};
