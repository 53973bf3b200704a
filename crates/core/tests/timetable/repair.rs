use slotwise_core::timetable::*;

use crate::brute_force::for_each_timetable;
use crate::schools::*;

fn moved(before: &[Option<Slot>], after: &[Option<Slot>]) -> usize {
    before.iter().zip(after).filter(|(before, after)| before.is_some() && before != after).count()
}

fn repaired(school: &School, kept: &[Option<Slot>]) -> Vec<Option<Slot>> {
    let solver = solve(&problem(school), Start::Repair(kept.to_vec()), 5_000_000);
    assert!(solver.progress().is_finished());
    assert_eq!(check(&problem(school), &solver.best()).violations, []);
    solver.best()
}

#[test]
fn repairs_of_tiny_schools_move_the_fewest_classes_possible() {
    let mut knock_ons = 0;
    for seed in 0..400 {
        let dice = &mut Dice::new(seed);
        let mut school = tiny_school(dice);
        let kept = solve(&problem(&school), Start::Afresh, 2_000).best();
        let slot = dice.slot(&school.week);
        (school.classes[0].pinned_day, school.classes[0].pinned_period) =
            (Some(slot.day), Some(slot.period));
        let mut moves = Vec::new();
        for_each_timetable(&problem(&school), &mut |starts, _| moves.push(moved(&kept, starts)));
        if let Some(fewest) = moves.into_iter().min() {
            assert_eq!(moved(&kept, &repaired(&school, &kept)), fewest, "{school:?}");
            knock_ons += usize::from(fewest > 1);
        }
    }
    assert!(knock_ons > 20, "{knock_ons}");
}

#[test]
fn losing_a_morning_moves_only_that_morning() {
    let mut school = table(12, &[&[2; 12][..]; 12]);
    let kept = solve(&problem(&school), Start::Afresh, 100_000).best();
    assert_eq!(repaired(&school, &kept), kept);

    let morning: Vec<Slot> = (0..4).map(|period| at(0, period)).collect();
    let is_lost = |(class, start): &(&Class, &Option<Slot>)| {
        class.people.contains(&12) && morning.contains(&start.unwrap())
    };
    let lost = school.classes.iter().zip(&kept).filter(is_lost).count();
    school.people[12].unavailable = morning;
    assert!(lost > 0);
    assert_eq!(moved(&kept, &repaired(&school, &kept)), lost);
}

#[test]
fn improving_starts_from_the_given_timetable() {
    let problem = problem(&table(1, &[&[2]]));
    let given = vec![Some(at(3, 0)), Some(at(3, 6))];
    assert_eq!(solve(&problem, Start::Improve(given.clone()), 0).best(), given);
    assert_eq!(solve(&problem, Start::Improve(given), 100_000).progress().fatigue(), Some(32));
}
