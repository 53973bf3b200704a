//! From balanced slots to pairs.

use super::market::Market;
use super::{Pair, Problem, Solution};

/// Finds the pairs with the highest takings.
///
/// No lady and gentleman who could dance together are both left out, even if they bid 0.
/// The time is close to linear in the number of bids.
pub fn solve(problem: &Problem) -> Solution {
    let market = Market::balanced(problem);
    let ladies = problem.ladies();
    let dancers = market.crowds();
    let out = &dancers[problem.slots()];
    let (out_ladies, out_gentlemen) =
        out.split_at(out.partition_point(|&person| (person as usize) < ladies));
    let mut left_out = [out_ladies.to_vec(), out_gentlemen.to_vec()];

    let mut pairs = Vec::with_capacity(ladies.min(problem.gentlemen()));
    for (slot, dancers) in dancers[..problem.slots()].iter().enumerate() {
        let (ladies, gentlemen) = dancers.split_at(dancers.len() / 2);
        let [more_ladies, more_gentlemen] = take_free_partners(problem, slot, &mut left_out);
        let partners = ladies.iter().zip(gentlemen).chain(more_ladies.iter().zip(&more_gentlemen));
        pairs.extend(partners.map(|(&lady, &gentleman)| Pair {
            lady: lady as usize,
            gentleman: gentleman as usize,
            slot,
        }));
    }
    let paid = |person, slot| problem.bid(person, slot).map_or(0, u64::from);
    let takings = pairs.iter().map(|it| paid(it.lady, it.slot) + paid(it.gentleman, it.slot)).sum();
    Solution { takings, pairs, prices: market.slot_prices() }
}

/// Equally many ladies and gentlemen who were left out but can come. They all bid 0.
fn take_free_partners(
    problem: &Problem,
    slot: usize,
    left_out: &mut [Vec<u32>; 2],
) -> [Vec<u32>; 2] {
    if left_out.iter().any(Vec::is_empty) {
        return Default::default();
    }
    let can_come = |person: u32| problem.bid(person as usize, slot).is_some();
    let [ladies, gentlemen] =
        left_out.each_ref().map(|side| side.iter().filter(|&&person| can_come(person)).count());
    left_out.each_mut().map(|side| {
        side.extract_if(.., |person| can_come(*person)).take(ladies.min(gentlemen)).collect()
    })
}
