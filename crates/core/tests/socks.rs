//! The socks solver against brute force, and its checker against wrong answers.

mod seeded;

use proptest::prelude::*;
use slotwise_core::socks::{Invalid, Problem, Solution, Violation, check, limits, solve};

/// Padding makes packs nearly equal in weight, and gaps make the answer long.
fn offers(most_packs: usize, most_models: usize) -> impl Strategy<Value = Problem> {
    let highest = prop::sample::select(vec![1, 5, 10_000, limits::COUNT - 1000]);
    let filled = prop::sample::select(vec![0.2, 0.5, 0.999]);
    (0..=most_packs, 1..=most_models, highest, filled, 0..=1_u32).prop_flat_map(
        |(packs, models, highest, filled, padding)| {
            let count = prop::option::weighted(filled, 0..=highest)
                .prop_map(move |count| count.unwrap_or(0) + 1000 * padding);
            prop::collection::vec(count, packs * models)
                .prop_map(move |counts| Problem::new(packs, models, counts).unwrap())
        },
    )
}

fn brute_force(problem: &Problem) -> u64 {
    let purchases = (0..1_u32 << problem.packs()).filter_map(|bought| {
        let totals = (0..problem.models()).map(|model| {
            let packs = (0..problem.packs()).filter(|pack| bought >> pack & 1 == 1);
            packs.map(|pack| u64::from(problem.count(pack, model))).sum::<u64>()
        });
        totals.map(|total| (total % 2 == 0).then_some(total)).sum::<Option<u64>>()
    });
    purchases.max().unwrap()
}

/// Pack by pack, the most socks for each set of models with an odd total.
fn textbook(problem: &Problem) -> u64 {
    let mut most = vec![i64::MIN; 1 << problem.models()];
    most[0] = 0;
    for pack in 0..problem.packs() {
        let counts = (0..problem.models()).map(|model| problem.count(pack, model));
        let odd = counts.clone().rev().fold(0, |odd, count| 2 * odd + count as usize % 2);
        let socks: i64 = counts.map(i64::from).sum();
        most = (0..most.len()).map(|set| most[set].max(most[set ^ odd] + socks)).collect();
    }
    most[0].unsigned_abs()
}

fn checked_socks(problem: &Problem) -> u64 {
    let solution = solve(problem);
    assert_eq!(check(problem, &solution), Ok(()));
    solution.socks
}

proptest! {
    #![proptest_config(seeded::cases(500))]

    #[test]
    fn matches_brute_force(problem in offers(11, 6)) {
        prop_assert_eq!(checked_socks(&problem), brute_force(&problem));
    }

    #[test]
    fn matches_the_textbook_table(problem in offers(70, 16)) {
        prop_assert_eq!(checked_socks(&problem), textbook(&problem));
    }
}

#[test]
fn solves_the_contest_samples() {
    assert_eq!(solve(&Problem::new(3, 2, vec![2, 4, 3, 5, 7, 9]).unwrap()).totals, [12, 18]);
    assert_eq!(solve(&Problem::new(0, 2, vec![]).unwrap()).totals, [0, 0]);
}

#[test]
fn the_checker_rejects_wrong_answers() {
    let problem = Problem::new(3, 2, vec![2, 4, 3, 5, 7, 9]).unwrap();
    let spoiled = |spoil: fn(&mut Solution)| {
        let mut solution = solve(&problem);
        spoil(&mut solution);
        check(&problem, &solution).unwrap_err()
    };
    assert_eq!(spoiled(|it| it.bought.push(true)), Violation::Shape);
    assert_eq!(spoiled(|it| it.bought[1] = false), Violation::OddSock { model: 0 });
    let total = Violation::Total { model: 0, claimed: 12, actual: 10 };
    assert_eq!(spoiled(|it| it.bought[0] = false), total);
    assert_eq!(spoiled(|it| it.socks = 32), Violation::Socks { claimed: 32, actual: 30 });
}

#[test]
fn refuses_what_is_not_an_offer() {
    assert_eq!(Problem::new(0, 0, vec![]), Err(Invalid::NoModels));
    assert_eq!(Problem::new(2, 1, vec![0]), Err(Invalid::Shape { expected: 2, found: 1 }));
    assert_eq!(Problem::new(2, 1, vec![0, u32::MAX]), Err(Invalid::Count { pack: 1, model: 0 }));
    assert!(matches!(Problem::new(1, 25, vec![0; 25]), Err(Invalid::TooMany { .. })));
}

#[cfg(feature = "serde")]
#[test]
fn deserialising_validates() {
    let problem = Problem::new(1, 2, vec![3, 4]).unwrap();
    let json = serde_json::to_string(&problem).unwrap();
    assert_eq!(serde_json::from_str::<Problem>(&json).unwrap(), problem);
    assert!(serde_json::from_str::<Problem>(&json.replace(r#"packs":1"#, r#"packs":2"#)).is_err());
}
