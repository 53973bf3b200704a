//! The checker: the rules, the takings and the proof. It shares no code with the solver.

use std::hint::select_unpredictable;

use super::{Pair, Problem, Solution};
use crate::overrides::{Override, Refutation, allow};

/// No proof needs a higher price or fee, and sums of these cannot overflow.
const MOST_PRICE: i64 = 1 << 50;
/// The worth of a slot in which someone cannot come, which no price makes up for.
const NEVER: i64 = -(1 << 60);

/// What is wrong with a [`Solution`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Violation {
    #[error("pair {pair} is not a lady and a gentleman in one of the slots")]
    NotAPair { pair: usize },
    #[error("person {person} is in two pairs")]
    PairedTwice { person: usize },
    #[error("person {person} cannot come in slot {slot}")]
    CannotCome { person: usize, slot: usize },
    #[error("the pairs pay {actual}, not {claimed}")]
    Takings { claimed: u64, actual: u64 },
    #[error("the prices do not prove that the takings are the highest")]
    Unproven,
    #[doc(hidden)]
    #[error("slot {slot} has more pairs than it can hold")]
    Overfull { slot: usize },
    #[doc(hidden)]
    #[error("an override is broken")]
    Override { index: usize },
}

/// Verifies that a solution keeps the rules and that no other brings more.
pub fn check(problem: &Problem, solution: &Solution) -> Result<(), Violation> {
    check_with(problem, &[], solution)
}

/// Like [`check`], among the enrolments that keep the overrides.
#[doc(hidden)]
pub fn check_with(
    problem: &Problem,
    overrides: &[Override],
    solution: &Solution,
) -> Result<(), Violation> {
    let (ladies, people) = (problem.ladies(), problem.people());
    let (mut slot_of, mut pairs_in) = (vec![None::<u8>; people], vec![0; problem.slots()]);
    let mut actual = 0;
    for (pair, &Pair { lady, gentleman, slot }) in solution.pairs.iter().enumerate() {
        if lady >= ladies || !(ladies..people).contains(&gentleman) || slot >= problem.slots() {
            return Err(Violation::NotAPair { pair });
        }
        for person in [lady, gentleman] {
            if slot_of[person].replace(slot as u8).is_some() {
                return Err(Violation::PairedTwice { person });
            }
            let bid = problem.bid(person, slot).ok_or(Violation::CannotCome { person, slot })?;
            actual += u64::from(bid);
        }
        pairs_in[slot] += 1;
    }
    let is_overfull =
        |&slot: &usize| problem.capacity(slot).is_some_and(|most| pairs_in[slot] > most);
    if let Some(slot) = (0..problem.slots()).find(is_overfull) {
        return Err(Violation::Overfull { slot });
    }
    if let Some(index) =
        overrides.iter().position(|one| !one.allows(slot_of[one.subject].map(usize::from)))
    {
        return Err(Violation::Override { index });
    }
    if actual != solution.takings {
        return Err(Violation::Takings { claimed: solution.takings, actual });
    }
    if ceiling(problem, overrides, &solution.prices, &solution.fees, true) != Some(actual.into()) {
        return Err(Violation::Unproven);
    }
    Ok(())
}

/// A refutation is prices and then fees by which an enrolment, were it free, would bring less than 0.
#[doc(hidden)]
pub fn is_refuted(problem: &Problem, overrides: &[Override], refutation: &Refutation) -> bool {
    let parts = refutation.0.split_at_checked(problem.slots());
    parts
        .and_then(|(prices, fees)| ceiling(problem, overrides, prices, fees, false))
        .is_some_and(|most| most < 0)
}

/// No enrolment brings more than this: within a pair the price cancels, the fee comes back for every
/// pair that a slot can hold, and nobody is worth more than in their favourite slot. `None` if
/// the prices and fees are not of the form that a proof has.
fn ceiling(
    problem: &Problem,
    overrides: &[Override],
    prices: &[i64],
    fees: &[i64],
    bids_count: bool,
) -> Option<i128> {
    if prices.len() != problem.slots() {
        return None;
    }
    let mut total = 0;
    let mut opposite = Vec::with_capacity(prices.len());
    for (slot, &price) in prices.iter().enumerate() {
        let fee = fees.get(slot).copied().unwrap_or(0);
        if !(-MOST_PRICE..=MOST_PRICE).contains(&price) || !(0..=MOST_PRICE).contains(&fee) {
            return None;
        }
        if fee > 0 {
            total += i128::from(fee) * problem.capacity(slot)? as i128;
        }
        opposite.push(-price - fee);
    }

    let bid_mask = if bids_count { !0 } else { 0 };
    let mut has_override = vec![false; problem.people()];
    overrides.iter().for_each(|one| has_override[one.subject] = true);
    for (person, has_override) in has_override.into_iter().enumerate() {
        let prices = if person < problem.ladies() { prices } else { &opposite };
        let offers = problem.bids_of(person).iter().zip(prices).map(|(&bid, &price)| {
            price + select_unpredictable(bid < 0, NEVER, i64::from(bid) & bid_mask)
        });
        total += i128::from(if has_override {
            let picks = (0..).map(Some).zip(offers).chain([(None, 0)]);
            picks
                .filter(|&(pick, _)| allow(overrides, person, pick))
                .fold(i64::MIN, |best, (_, worth)| best.max(worth))
        } else {
            offers.fold(0, i64::max)
        });
    }
    Some(total)
}
