//! From balanced slots to pairs.

use super::market::Market;
use super::network::{Aim, Network, Tariff};
use super::{Pair, Problem, Solution};
use crate::overrides::{Override, Pick, Refutation, allow};

/// With more bids, keeping near an earlier answer is not worth leaving the quicker market for.
const MOST_BIDS_KEPT_NEAR: usize = 500_000;

/// What is known from an earlier answer. Any part may be empty.
#[doc(hidden)]
#[derive(Default)]
pub struct Earlier<'a> {
    /// By person. Of the best enrolments, the one that changes the fewest is found.
    pub picks: &'a [Pick],
    pub prices: &'a [i64],
    pub fees: &'a [i64],
}

/// Finds the pairs with the highest takings.
///
/// No lady and gentleman who could dance together are both left out, even if they bid 0.
/// The time is close to linear in the number of bids.
pub fn solve(problem: &Problem) -> Solution {
    solve_with(problem, &[], &Earlier::default())
        .expect("only overrides can rule out every enrolment")
}

/// Like [`solve`], among the enrolments that keep the overrides.
#[doc(hidden)]
pub fn solve_with(
    problem: &Problem,
    overrides: &[Override],
    earlier: &Earlier,
) -> Result<Solution, Refutation> {
    let is_near = (1..=MOST_BIDS_KEPT_NEAR).contains(&(earlier.picks.len() * problem.slots()));
    if overrides.is_empty() && !problem.has_capacities() && !is_near {
        let market = Market::balanced(problem);
        return Ok(pair_up(
            problem,
            &[],
            market.places_taken(),
            (market.slot_prices(), Vec::new()),
        ));
    }
    let start = match earlier.prices.len() == problem.slots() {
        true => (earlier.prices.to_vec(), earlier.fees.to_vec()),
        false => (Market::balanced(problem).slot_prices(), Vec::new()),
    };
    let mut network = Network::balanced(problem, overrides, Aim::BestNear(earlier.picks), &start)?;
    let tariff = network.tariff();
    Ok(pair_up(problem, overrides, network.places_taken(), tariff))
}

/// Whether no enrolment keeps the overrides, which is quicker to find than the best that does.
#[doc(hidden)]
pub fn refute(problem: &Problem, overrides: &[Override]) -> Option<Refutation> {
    Network::balanced(problem, overrides, Aim::AnyEnrolment, &Tariff::default()).err()
}

/// `places` has each person's slot, or the number of slots for someone who is out.
fn pair_up(
    problem: &Problem,
    overrides: &[Override],
    places: &[u8],
    (prices, fees): Tariff,
) -> Solution {
    let ladies = problem.ladies();
    let dancers = crowds(places, problem.slots() + 1);
    let out = &dancers[problem.slots()];
    let (out_ladies, out_gentlemen) =
        out.split_at(out.partition_point(|&person| (person as usize) < ladies));
    let mut left_out = [out_ladies.to_vec(), out_gentlemen.to_vec()];

    let mut pairs = Vec::with_capacity(ladies.min(problem.gentlemen()));
    for (slot, dancers) in dancers[..problem.slots()].iter().enumerate() {
        let (ladies, gentlemen) = dancers.split_at(dancers.len() / 2);
        let can_come = |person: u32| {
            problem.bid(person as usize, slot).is_some()
                && allow(overrides, person as usize, Some(slot))
        };
        let spare = problem.capacity(slot).unwrap_or(usize::MAX) - ladies.len();
        let [more_ladies, more_gentlemen] = take_free_partners(&mut left_out, can_come, spare);
        let partners = ladies.iter().zip(gentlemen).chain(more_ladies.iter().zip(&more_gentlemen));
        pairs.extend(
            partners.map(|(&lady, &gentleman)| Pair::new(lady as usize, gentleman as usize, slot)),
        );
    }
    let paid = |person, slot| problem.bid(person, slot).map_or(0, u64::from);
    let takings = pairs.iter().map(|it| paid(it.lady, it.slot) + paid(it.gentleman, it.slot)).sum();
    Solution { takings, pairs, prices, fees }
}

/// The people in each place, in order.
fn crowds(places: &[u8], count: usize) -> Vec<Vec<u32>> {
    let mut sizes = vec![0; count];
    places.iter().for_each(|&place| sizes[usize::from(place)] += 1);
    let mut crowds: Vec<Vec<u32>> = sizes.into_iter().map(Vec::with_capacity).collect();
    for (&place, person) in places.iter().zip(0..) {
        crowds[usize::from(place)].push(person);
    }
    crowds
}

/// Equally many ladies and gentlemen who were left out but can come. They all bid 0.
fn take_free_partners(
    left_out: &mut [Vec<u32>; 2],
    can_come: impl Fn(u32) -> bool,
    spare: usize,
) -> [Vec<u32>; 2] {
    if spare == 0 || left_out.iter().any(Vec::is_empty) {
        return Default::default();
    }
    let [ladies, gentlemen] =
        left_out.each_ref().map(|side| side.iter().filter(|&&person| can_come(person)).count());
    left_out.each_mut().map(|side| {
        side.extract_if(.., |person| can_come(*person))
            .take(ladies.min(gentlemen).min(spare))
            .collect()
    })
}
