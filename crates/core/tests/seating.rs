//! The seating solver against exhaustive search, and its checker against wrong answers.

mod seeded;

use proptest::prelude::*;
use slotwise_core::seating::{Invalid, NoSeating, Problem, Violation, check, limits, solve};

/// Parties in which unlucky seats are often the most wanted, so that the cap matters.
fn parties(most: usize) -> impl Strategy<Value = Problem> {
    let spread = prop::sample::select(vec![1, 4, 100, limits::LIKING / 3]);
    (1..=most, 1..=most, spread, 0..=2, 0..=1_i32).prop_flat_map(
        |(children, seats, spread, lure, gloom)| {
            let likings = prop::collection::vec(-gloom * spread..=spread, children * seats);
            (0..children, likings).prop_map(move |(birthday, mut likings)| {
                for child in 0..children {
                    likings[child % seats * children + child] += lure * spread;
                }
                Problem::new(children, seats, birthday, likings).unwrap()
            })
        },
    )
}

fn party(children: usize, seats: usize, liking: impl Fn(usize, usize) -> i32) -> Problem {
    let likings = (0..children * seats).map(|cell| liking(cell / children, cell % children));
    Problem::new(children, seats, 0, likings.collect()).unwrap()
}

/// Likings that fall with distance leave a gap between the bound and the best seating.
fn rows(most: usize) -> impl Strategy<Value = Problem> {
    (6..=most, 0..=2_usize, 0..=4, 10..=60).prop_flat_map(
        |(seats, extra, noise, nearest): (_, _, i32, i32)| {
            let children = seats + extra - 1;
            prop::collection::vec(0..=noise, children * seats).prop_map(move |noise| {
                party(children, seats, |seat, child| {
                    nearest - 10 * seat.abs_diff(child) as i32 + noise[seat * children + child]
                })
            })
        },
    )
}

/// Seat by seat, the best total for each number of unlucky children and each set of guests.
fn exhaustive(problem: &Problem) -> Option<u64> {
    let (sets, cap) = (1 << problem.children(), problem.seats() / 3);
    let mut best = vec![vec![None; sets]; cap + 1];
    best[0][0] = Some(0);
    for seat in 0..problem.seats() {
        for (unlucky, totals) in best.clone().into_iter().enumerate() {
            for (guests, total) in totals.into_iter().enumerate() {
                let Some(total) = total else { continue };
                for child in (0..problem.children()).filter(|child| guests >> child & 1 == 0) {
                    let unlucky = unlucky + usize::from(child % problem.seats() == seat);
                    if let Ok(liking) = u64::try_from(problem.liking(seat, child))
                        && unlucky <= cap
                    {
                        let entry = &mut best[unlucky][guests | 1 << child];
                        *entry = Some(total + liking).max(*entry);
                    }
                }
            }
        }
    }
    let with_birthday = (0..sets).filter(|guests| guests >> problem.birthday() & 1 == 1);
    with_birthday.flat_map(|guests| best.iter().filter_map(move |totals| totals[guests])).max()
}

fn checked_total(problem: &Problem) -> Option<u64> {
    let answer = solve(problem);
    assert_eq!(check(problem, &answer), Ok(()));
    answer.ok().map(|solution| solution.total)
}

proptest! {
    #![proptest_config(seeded::cases(3000))]

    #[test]
    fn matches_exhaustive_search(problem in parties(10)) {
        prop_assert_eq!(checked_total(&problem), exhaustive(&problem));
    }
}

proptest! {
    #![proptest_config(seeded::cases(400))]

    #[test]
    fn matches_exhaustive_search_on_rows(problem in rows(13)) {
        prop_assert_eq!(checked_total(&problem), exhaustive(&problem));
    }
}

#[test]
fn closes_a_gap_that_no_branching_does() {
    // 67 children must move, and distances moved add up to an even number.
    for width in [100, 10] {
        let problem = party(100, 100, |seat, child| {
            let across = (seat % width).abs_diff(child % width);
            1000 - (across + (seat / width).abs_diff(child / width)) as i32
        });
        assert_eq!(checked_total(&problem), Some(100 * 1000 - 68));
    }
}

#[test]
fn solves_the_contest_samples() {
    let total = |birthday, likings: [i32; 8]| {
        checked_total(&Problem::new(4, 2, birthday, likings.to_vec()).unwrap())
    };
    assert_eq!(total(0, [5, 10, 8, -10, 10, 3, 8, -5]), Some(20));
    assert_eq!(total(1, [10, 5, 5, 100, -1, -1, -1, -1]), Some(5));
    assert_eq!(total(0, [10, 7, 8, -10, -1, 10, 3, -5]), None);
    assert_eq!(total(0, [10, 100, 1000, 200, 10, 100, 1000, 100]), Some(210));
}

#[test]
fn says_why_there_is_no_seating() {
    assert_eq!(solve(&party(3, 3, |_, _| -1)), Err(NoSeating::DislikesEverySeat));
    assert_eq!(solve(&party(1, 1, |_, _| 5)), Err(NoSeating::OnlyUnluckySeat { seat: 0 }));
}

#[test]
fn seats_children_who_do_not_care() {
    let solution = solve(&party(8, 6, |_, _| 0)).unwrap();
    assert_eq!((solution.total, solution.seated.iter().flatten().count()), (0, 6));
}

#[test]
fn fills_the_cap_exactly_among_equal_likings() {
    let problem = party(200, 150, |seat, child| 100 + i32::from(child % 150 == seat));
    assert_eq!(checked_total(&problem), Some(150 * 100 + 50));
}

#[test]
fn the_checker_rejects_wrong_answers() {
    let problem = Problem::new(3, 3, 0, vec![1, 2, -1, 1, 1, 3, 4, 1, 1]).unwrap();
    let verdict = |seated: &[Option<usize>]| {
        let mut solution = solve(&problem).unwrap();
        solution.seated = seated.to_vec();
        check(&problem, &Ok(solution)).unwrap_err()
    };
    assert_eq!(verdict(&[Some(0)]), Violation::Shape);
    assert_eq!(verdict(&[Some(3), None, None]), Violation::Shape);
    assert_eq!(verdict(&[Some(0), Some(0), None]), Violation::SeatedTwice { child: 0 });
    assert_eq!(verdict(&[Some(2), Some(0), None]), Violation::Disliked { seat: 0, child: 2 });
    assert_eq!(verdict(&[Some(0), Some(1), None]), Violation::TooManyUnlucky { unlucky: 2 });
    assert_eq!(verdict(&[Some(1), None, None]), Violation::BirthdayLeftOut);
    assert_eq!(verdict(&[Some(0), None, None]), Violation::Total { claimed: 9, actual: 1 });
    for reason in [NoSeating::DislikesEverySeat, NoSeating::OnlyUnluckySeat { seat: 0 }] {
        assert_eq!(check(&problem, &Err(reason)), Err(Violation::FalseReason));
    }
}

#[test]
fn the_only_seat_is_a_reason_only_if_it_is_unlucky_and_none_may_be() {
    let is_accepted = |likings: [i32; 2], seat, cap| {
        let problem = party(1, 2, |seat, _| likings[seat]).with_unlucky_cap(cap);
        check(&problem, &Err(NoSeating::OnlyUnluckySeat { seat })).is_ok()
    };
    assert!(is_accepted([1, -1], 0, 0));
    assert!(!is_accepted([1, 1], 0, 0));
    assert!(!is_accepted([-1, 1], 1, 0));
    assert!(!is_accepted([1, -1], 0, 1));
}

#[test]
fn refuses_what_is_not_a_party() {
    assert_eq!(Problem::new(1, 0, 0, vec![]), Err(Invalid::Empty));
    assert_eq!(Problem::new(1, 1, 1, vec![0]), Err(Invalid::Birthday { birthday: 1, children: 1 }));
    assert_eq!(Problem::new(2, 1, 0, vec![0]), Err(Invalid::Shape { expected: 2, found: 1 }));
    assert_eq!(
        Problem::new(2, 1, 0, vec![0, i32::MIN]),
        Err(Invalid::Liking { seat: 0, child: 1 })
    );
    assert!(matches!(Problem::new(usize::MAX, 2, 0, vec![]), Err(Invalid::TooMany { .. })));
}

#[cfg(feature = "serde")]
#[test]
fn deserialising_validates() {
    let problem = party(3, 2, |seat, child| (seat + child) as i32);
    let json = serde_json::to_string(&problem).unwrap();
    assert_eq!(serde_json::from_str::<Problem>(&json).unwrap(), problem);
    assert!(serde_json::from_str::<Problem>(&json.replace(r#"day":0"#, r#"day":3"#)).is_err());
}
