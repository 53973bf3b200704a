//! Overrides, capacities, limits and nearness in all three small problems, against trying everything.

mod seeded;

use proptest::prelude::*;
use slotwise_core::overrides::{BOUGHT, Override, Pick, Refutation};
use slotwise_core::{dance, seating, socks};

fn overrides(subjects: usize, options: usize, most: usize) -> impl Strategy<Value = Vec<Override>> {
    let one = (0..subjects, prop::option::of(0..options), any::<bool>());
    prop::collection::vec(
        one.prop_map(|(subject, option, is_required)| Override { subject, option, is_required }),
        0..=most,
    )
}

fn picks(subjects: usize, options: usize) -> impl Strategy<Value = Vec<Pick>> {
    prop_oneof![Just(Vec::new()), prop::collection::vec(prop::option::of(0..options), subjects)]
}

fn every_choice(subjects: usize, options: usize) -> impl Iterator<Item = Vec<Pick>> {
    (0..(options + 1).pow(subjects as u32)).map(move |code| {
        (0..subjects)
            .map(|at| (code / (options + 1).pow(at as u32) % (options + 1)).checked_sub(1))
            .collect()
    })
}

/// Written out again, so that a slip in `Override::allows` shows.
fn keeps(overrides: &[Override], picks: &[Pick]) -> bool {
    overrides.iter().all(|one| match (one.option, one.is_required) {
        (None, true) => picks[one.subject].is_some(),
        (None, false) => picks[one.subject].is_none(),
        (option, true) => picks[one.subject] == option,
        (option, false) => picks[one.subject] != option,
    })
}

fn staying(picks: &[Pick], earlier: &[Pick]) -> usize {
    picks.iter().zip(earlier).filter(|(new, old)| new == old).count()
}

/// The best score, and with it the most subjects who stay put.
fn brute_force(
    subjects: usize,
    options: usize,
    overrides: &[Override],
    earlier: &[Pick],
    score: impl Fn(&[Pick]) -> Option<u64>,
) -> Option<(u64, usize)> {
    let allowed = every_choice(subjects, options).filter(|picks| keeps(overrides, picks));
    allowed.filter_map(|picks| Some((score(&picks)?, staying(&picks, earlier)))).max()
}

type Case<Problem> = (Problem, Vec<Override>, Vec<Pick>);

fn courses(
    most_people: usize,
    most_slots: usize,
    lowest: u32,
) -> impl Strategy<Value = Case<dance::Problem>> {
    let highest = prop::sample::select(vec![2, 100, dance::limits::BID]);
    (1..=most_people, 0..=most_people, 1..=most_slots, highest).prop_flat_map(
        move |(ladies, gentlemen, slots, highest)| {
            let people = ladies + gentlemen;
            let bids = prop::collection::vec(
                prop::option::weighted(0.85, lowest..=highest),
                people * slots,
            );
            let capacities =
                prop::collection::vec(prop::option::of(0..=1 + people / slots / 2), slots);
            let problem = (bids, capacities).prop_map(move |(bids, capacities)| {
                dance::Problem::new(ladies, gentlemen, slots, bids)
                    .unwrap()
                    .with_capacities(capacities)
            });
            (problem, overrides(people, slots, 3 + people / 20), picks(people, slots))
        },
    )
}

fn takings(problem: &dance::Problem, picks: &[Pick]) -> Option<u64> {
    let (ladies, gentlemen) = picks.split_at(problem.ladies());
    for slot in 0..problem.slots() {
        let [ladies, gentlemen] =
            [ladies, gentlemen].map(|side| side.iter().filter(|&&pick| pick == Some(slot)).count());
        (ladies == gentlemen && problem.capacity(slot).is_none_or(|most| ladies <= most))
            .then_some(())?;
    }
    picks
        .iter()
        .enumerate()
        .map(|(person, pick)| pick.map_or(Some(0), |slot| problem.bid(person, slot).map(u64::from)))
        .sum()
}

/// The takings and the picks, once the answer or its refutation has been checked.
fn danced(
    (problem, overrides, earlier): &Case<dance::Problem>,
    prices: &[i64],
) -> Option<(u64, Vec<Pick>)> {
    let fees = Vec::from_iter(prices.iter().map(|price| price.rem_euclid(3)));
    let found = dance::solve_with(
        problem,
        overrides,
        &dance::Earlier { picks: earlier, prices, fees: &fees },
    );
    let quick = dance::refute(problem, overrides);
    assert_eq!(quick.is_some(), found.is_err());
    assert!(
        quick
            .iter()
            .chain(found.as_ref().err())
            .all(|it| dance::is_refuted(problem, overrides, it))
    );
    let solution = found.ok()?;
    assert_eq!(dance::check_with(problem, overrides, &solution), Ok(()));
    let mut picks = vec![None; problem.ladies() + problem.gentlemen()];
    solution
        .pairs
        .iter()
        .for_each(|it| (picks[it.lady], picks[it.gentleman]) = (Some(it.slot), Some(it.slot)));
    Some((solution.takings, picks))
}

fn parties(lowest: i32) -> impl Strategy<Value = Case<seating::Problem>> {
    let highest = prop::sample::select(vec![2, 50, seating::limits::LIKING / 2]);
    (1..=5_usize, 1..=4_usize, highest, 0..=1).prop_flat_map(
        move |(children, seats, highest, lure)| {
            let likings = prop::collection::vec(
                prop::option::weighted(0.85, lowest..=highest),
                children * seats,
            );
            let problem = (likings, prop::option::of(0..children), 0..=seats + 1).prop_map(
                move |(likings, birthday, cap)| {
                    let liking = |(cell, liking): (usize, Option<i32>)| {
                        liking.map_or(-1, |liking| {
                            liking
                                + lure
                                    * highest
                                    * i32::from(cell % children % seats == cell / children)
                        })
                    };
                    let likings = likings.into_iter().enumerate().map(liking).collect();
                    let problem =
                        seating::Problem::new(children, seats, birthday.unwrap_or(0), likings)
                            .unwrap()
                            .with_unlucky_cap(cap);
                    if birthday.is_some() { problem } else { problem.without_birthday() }
                },
            );
            (problem, overrides(children, seats, 5), picks(children, seats))
        },
    )
}

fn satisfaction(problem: &seating::Problem, picks: &[Pick]) -> Option<u64> {
    let seated = || picks.iter().enumerate().filter_map(|(child, seat)| Some(((*seat)?, child)));
    let is_valid = seated().all(|(seat, child)| !picks[..child].contains(&Some(seat)))
        && seated().filter(|&(seat, child)| child % problem.seats() == seat).count()
            <= problem.unlucky_cap()
        && (!problem.has_birthday() || picks[problem.birthday()].is_some());
    is_valid.then(|| {
        seated().map(|(seat, child)| u64::try_from(problem.liking(seat, child)).ok()).sum()
    })?
}

fn seated((problem, overrides, earlier): &Case<seating::Problem>) -> Option<(u64, Vec<Pick>)> {
    let found = seating::solve_with(problem, overrides, earlier);
    let answer =
        found.inspect_err(|it| assert!(seating::is_refuted(problem, overrides, it))).ok()?;
    assert_eq!(seating::check_with(problem, overrides, &answer), Ok(()));
    let solution = answer.ok()?;
    let seat_of = |child| solution.seated.iter().position(|&guest| guest == Some(child));
    Some((solution.total, (0..problem.children()).map(seat_of).collect()))
}

fn offers() -> impl Strategy<Value = Case<socks::Problem>> {
    (1..=9_usize, 1..=4_usize, prop::sample::select(vec![2, 9, socks::limits::COUNT]))
        .prop_flat_map(|(packs, models, highest)| {
            let count = move |cell: usize| u32::from(cell.is_multiple_of(models))..=highest;
            let counts = Vec::from_iter((0..packs * models).map(count));
            (
                counts.prop_map(move |counts| socks::Problem::new(packs, models, counts).unwrap()),
                overrides(packs, 1, 5),
                picks(packs, 1),
            )
        })
}

fn totals(problem: &socks::Problem, picks: &[Pick]) -> Vec<u64> {
    let bought = || (0..picks.len()).filter(|&pack| picks[pack].is_some());
    (0..problem.models())
        .map(|model| bought().map(|pack| u64::from(problem.count(pack, model))).sum())
        .collect()
}

fn paired_socks(problem: &socks::Problem, picks: &[Pick]) -> Option<u64> {
    totals(problem, picks).into_iter().map(|total| (total % 2 == 0).then_some(total)).sum()
}

proptest! {
    #![proptest_config(seeded::cases(600))]

    #[test]
    fn a_dance_is_the_best_and_then_the_nearest(case in courses(3, 3, 1), prices in prop::collection::vec(-200..200_i64, 0..=3)) {
        let (problem, overrides, earlier) = &case;
        let best = brute_force(problem.ladies() + problem.gentlemen(), problem.slots(), overrides, earlier, |picks| takings(problem, picks));
        prop_assert_eq!(danced(&case, &prices).map(|(takings, picks)| (takings, staying(&picks, earlier))), best);
    }

    #[test]
    fn those_who_bid_nothing_break_no_rule(case in courses(4, 2, 0)) {
        prop_assert!(danced(&case, &[]).is_none_or(|(paid, picks)| keeps(&case.1, &picks) && takings(&case.0, &picks) == Some(paid)));
    }

    #[test]
    fn a_seating_is_the_best(case in parties(0)) {
        let (problem, overrides, _) = &case;
        let best = brute_force(problem.children(), problem.seats(), overrides, &[], |picks| satisfaction(problem, picks));
        prop_assert_eq!(seated(&case).map(|(total, _)| (total, 0)), best);
    }

    #[test]
    fn a_small_seating_is_the_nearest(case in parties(1).prop_filter("scalable", |(it, ..)| (0..it.seats()).all(|seat| (0..it.children()).all(|child| it.liking(seat, child) <= 100)))) {
        let (problem, overrides, earlier) = &case;
        let best = brute_force(problem.children(), problem.seats(), overrides, earlier, |picks| satisfaction(problem, picks));
        prop_assert_eq!(seated(&case).map(|(total, picks)| (total, staying(&picks, earlier))), best);
    }

    #[test]
    fn a_purchase_is_the_best_and_then_the_nearest((problem, overrides, earlier) in offers()) {
        let found = socks::solve_with(&problem, &overrides, &earlier, &mut |_| {});
        let found = found.inspect_err(|it| assert!(socks::is_refuted(&problem, &overrides, it))).ok().map(|solution| {
            assert_eq!(socks::check_with(&problem, &overrides, &solution), Ok(()));
            let picks = Vec::from_iter(solution.bought.iter().map(|&bought| BOUGHT.filter(|_| bought)));
            (solution.socks, staying(&picks, &earlier))
        });
        prop_assert_eq!(found, brute_force(problem.packs(), 1, &overrides, &earlier, |picks| paired_socks(&problem, picks)));
    }

    #[test]
    fn exactly_the_totals_of_best_purchases_are_traced((problem, overrides, _) in offers(), from in 0..4_usize, to in 0..4_usize) {
        let allowed = Vec::from_iter(every_choice(problem.packs(), 1).filter(|picks| keeps(&overrides, picks)));
        let most = allowed.iter().filter_map(|picks| paired_socks(&problem, picks)).max();
        let is_best = |picks: &&Vec<Pick>| most.is_some() && paired_socks(&problem, picks) == most;
        let best = Vec::from_iter(allowed.iter().filter(is_best).map(|picks| totals(&problem, picks)));
        for own in &best {
            let mut shifted = own.clone();
            let pair = shifted[from % own.len()].min(2);
            shifted[from % own.len()] -= pair;
            shifted[to % own.len()] += pair;
            for claim in [own, &shifted] {
                let traced = socks::best_purchase_with(&problem, &overrides, claim);
                prop_assert_eq!(traced.as_ref().map(|it| &it.totals), best.contains(claim).then_some(claim));
                prop_assert!(traced.is_none_or(|it| socks::check_with(&problem, &overrides, &it).is_ok()));
            }
        }
    }

    #[test]
    fn nothing_refutes_what_can_be_done(dance in courses(3, 2, 0), party in parties(0), offer in offers(), numbers in prop::collection::vec(-2..4_i64, 4)) {
        let first = |count: usize| Refutation(numbers[..count].to_vec());
        prop_assert!(!dance::is_refuted(&dance.0, &dance.1, &first(2 * dance.0.slots())) || danced(&dance, &[]).is_none());
        prop_assert!(!seating::is_refuted(&party.0, &party.1, &first(party.0.seats())) || seated(&party).is_none());
        prop_assert!(!socks::is_refuted(&offer.0, &offer.1, &first(offer.0.models())) || socks::refute(&offer.0, &offer.1).is_some());
    }
}

proptest! {
    #![proptest_config(seeded::cases(30))]

    #[test]
    fn large_courses_are_proved_from_any_prices(case in courses(400, 8, 0), price in -50..50_i64) {
        let [cold, warm] = [&[][..], &vec![price; case.0.slots()]].map(|prices| danced(&case, prices).map(|it| it.0));
        prop_assert_eq!(cold, warm);
    }
}

#[test]
fn hundreds_of_children_can_be_required_at_the_largest_likings() {
    let (children, seats, most) = (320, 300, seating::limits::LIKING);
    let liking = |cell: usize| {
        if cell % children >= seats {
            most
        } else {
            most - 1 - i32::from(cell % children != cell / children)
        }
    };
    let problem =
        seating::Problem::new(children, seats, 0, (0..children * seats).map(liking).collect())
            .unwrap();
    let all = Vec::from_iter((0..seats).map(|subject| Override {
        subject,
        option: None,
        is_required: true,
    }));
    let total = seated(&(problem, all, Vec::new())).unwrap().0;
    assert_eq!(total, 300 * (most as u64 - 2) + 100);
}

#[test]
fn the_checkers_reject_broken_overrides_and_capacities() {
    let forbidden = [Override { subject: 0, option: None, is_required: false }];
    let course = dance::Problem::new(2, 2, 1, [Some(5); 4]).unwrap();
    let both = dance::solve(&course);
    assert_eq!(
        dance::check_with(&course, &forbidden, &both),
        Err(dance::Violation::Override { index: 0 })
    );
    let small = course.clone().with_capacities(vec![Some(1)]);
    assert_eq!(dance::check(&small, &both), Err(dance::Violation::Overfull { slot: 0 }));
    assert_eq!(dance::check(&course, &dance::solve(&small)), Err(dance::Violation::Unproven));

    let party = seating::Problem::new(1, 2, 0, vec![1, 1]).unwrap();
    assert_eq!(
        seating::check_with(&party, &forbidden, &seating::solve(&party)),
        Err(seating::Violation::Override { index: 0 })
    );
    let offer = socks::Problem::new(1, 1, vec![2]).unwrap();
    assert_eq!(
        socks::check_with(&offer, &forbidden, &socks::solve(&offer)),
        Err(socks::Violation::Override { index: 0 })
    );
}

#[test]
fn a_long_search_for_socks_reports_as_it_goes() {
    // One of the three heavy packs must be left, and every light mask lies nearer than that.
    let (packs, models) = (201, 14);
    let count = |cell: usize| match (cell / models, cell % models) {
        (pack, 0) => 999_999 * u32::from(pack < 3),
        _ => 100 + (cell * cell * 7919 % 10_007 % 100) as u32,
    };
    let problem =
        socks::Problem::new(packs, models, (0..packs * models).map(count).collect()).unwrap();
    let mut heard = Vec::new();
    socks::solve_with(&problem, &[], &[], &mut |percent| heard.push(percent)).unwrap();
    assert!(heard.len() > 50 && heard.is_sorted() && heard.last() >= Some(&99), "{heard:?}");
}
