//! The dance solver against brute force, and its checker against wrong answers.

mod seeded;

use proptest::prelude::*;
use slotwise_core::dance::{Invalid, Problem, Solution, Violation, check, limits, solve};

fn courses(most_people: usize, most_slots: usize) -> impl Strategy<Value = Problem> {
    let highest = prop::sample::select(vec![1, 3, 100, limits::BID]);
    let presence = prop::sample::select(vec![0.2, 0.7, 0.999]);
    (0..=most_people, 0..=most_people, 1..=most_slots, highest, presence).prop_flat_map(
        |(ladies, gentlemen, slots, highest, presence)| {
            let bid = prop::option::weighted(presence, 0..=highest);
            prop::collection::vec(bid, (ladies + gentlemen) * slots)
                .prop_map(move |bids| Problem::new(ladies, gentlemen, slots, bids).unwrap())
        },
    )
}

fn course(ladies: usize, gentlemen: usize, slots: usize, bid: fn(usize, usize) -> u32) -> Problem {
    let bids = (0..(ladies + gentlemen) * slots).map(|cell| Some(bid(cell / slots, cell % slots)));
    Problem::new(ladies, gentlemen, slots, bids).unwrap()
}

fn best_for_pair(problem: &Problem, lady: usize, gentleman: usize) -> Option<u64> {
    let together = |slot| Some(problem.bid(lady, slot)? + problem.bid(gentleman, slot)?);
    (0..problem.slots()).filter_map(together).max().map(u64::from)
}

fn brute_force(problem: &Problem, lady: usize, taken: u32) -> u64 {
    if lady == problem.ladies() {
        return 0;
    }
    let free = (0..problem.gentlemen()).filter(|partner| taken >> partner & 1 == 0);
    free.filter_map(|partner| {
        let paid = best_for_pair(problem, lady, problem.ladies() + partner)?;
        Some(paid + brute_force(problem, lady + 1, taken | 1 << partner))
    })
    .fold(brute_force(problem, lady + 1, taken), u64::max)
}

proptest! {
    #![proptest_config(seeded::cases(1000))]

    #[test]
    fn matches_brute_force(problem in courses(5, 4)) {
        let solution = solve(&problem);
        prop_assert_eq!(check(&problem, &solution), Ok(()));
        prop_assert_eq!(solution.takings, brute_force(&problem, 0, 0));
    }

    #[test]
    fn leaves_out_no_possible_pair(problem in courses(6, 3)) {
        let pairs = solve(&problem).pairs;
        let is_out = |person: &usize| pairs.iter().all(|it| ![it.lady, it.gentleman].contains(person));
        let (ladies, people) = (problem.ladies(), problem.ladies() + problem.gentlemen());
        for lady in (0..ladies).filter(is_out) {
            for gentleman in (ladies..people).filter(is_out) {
                prop_assert_eq!(best_for_pair(&problem, lady, gentleman), None);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded::cases(40))]

    #[test]
    fn proves_large_courses(problem in courses(800, 8)) {
        prop_assert_eq!(check(&problem, &solve(&problem)), Ok(()));
    }
}

#[test]
fn proves_courses_that_mislead_the_sample() {
    let bids: [fn(usize, usize) -> u32; 4] = [
        |person, slot| if person % 5 == 0 { 7 } else { (person * (slot + 1)) as u32 },
        |person, slot| if (person < 1500) == (slot == 0) { limits::BID } else { person as u32 },
        |person, slot| ((person % 5 + slot) % 6 * 1000 + person % 7) as u32,
        |_, _| 0,
    ];
    for bid in bids {
        let problem = course(1500, 1000, 6, bid);
        let solution = solve(&problem);
        assert_eq!(check(&problem, &solution), Ok(()));
        assert_eq!(solution.pairs.len(), 1000);
    }
}

#[test]
fn the_checker_rejects_wrong_answers() {
    let bids = vec![Some(5), None, Some(5), Some(1), Some(2), Some(2), Some(3), Some(4)];
    let problem = Problem::new(2, 2, 2, bids).unwrap();
    let spoiled = |spoil: fn(&mut Solution)| {
        let mut solution = solve(&problem);
        spoil(&mut solution);
        check(&problem, &solution).unwrap_err()
    };
    assert_eq!(spoiled(|it| it.pairs[0].gentleman = 1), Violation::NotAPair { pair: 0 });
    assert_eq!(spoiled(|it| it.pairs[1].slot = 2), Violation::NotAPair { pair: 1 });
    assert_eq!(spoiled(|it| it.pairs[1].lady = 0), Violation::PairedTwice { person: 0 });
    assert_eq!(spoiled(|it| it.pairs[0].slot = 1), Violation::CannotCome { person: 0, slot: 1 });
    assert_eq!(spoiled(|it| it.takings = 16), Violation::Takings { claimed: 16, actual: 15 });
    assert_eq!(spoiled(|it| it.prices.clear()), Violation::Unproven);
    assert_eq!(spoiled(|it| it.prices = vec![i64::MIN, i64::MAX]), Violation::Unproven);
    let valid_but_not_best = |it: &mut Solution| (it.pairs[1].slot, it.takings) = (1, 12);
    assert_eq!(spoiled(valid_but_not_best), Violation::Unproven);
}

#[test]
fn refuses_what_is_not_a_course() {
    assert_eq!(Problem::new(1, 1, 0, vec![]), Err(Invalid::NoSlots));
    assert_eq!(Problem::new(1, 1, 1, vec![None]), Err(Invalid::Shape { expected: 2, found: 1 }));
    let too_high = vec![None, Some(limits::BID + 1)];
    assert_eq!(Problem::new(1, 1, 1, too_high), Err(Invalid::Bid { person: 1, slot: 0 }));
    for (people, slots) in [(usize::MAX, 1), (1, 65), (100_000, 26)] {
        assert!(matches!(
            Problem::new(people, people, slots, vec![]),
            Err(Invalid::TooMany { .. })
        ));
    }
}

#[cfg(feature = "serde")]
#[test]
fn deserialising_validates() {
    let problem = course(1, 1, 2, |person, slot| (person + slot) as u32);
    let json = serde_json::to_string(&problem).unwrap();
    assert_eq!(serde_json::from_str::<Problem>(&json).unwrap(), problem);
    assert!(serde_json::from_str::<Problem>(&json.replace(r#"slots":2"#, r#"slots":3"#)).is_err());
}
