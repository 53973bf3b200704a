//! The checker: the rules, the takings and the proof. It shares no code with the solver.

use super::{Pair, Problem, Solution};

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
}

/// Verifies that a solution keeps the rules and that no other brings more.
pub fn check(problem: &Problem, solution: &Solution) -> Result<(), Violation> {
    let (ladies, people) = (problem.ladies(), problem.ladies() + problem.gentlemen());
    let mut paired = vec![false; people];
    let mut actual = 0;
    for (pair, &Pair { lady, gentleman, slot }) in solution.pairs.iter().enumerate() {
        if lady >= ladies || !(ladies..people).contains(&gentleman) || slot >= problem.slots() {
            return Err(Violation::NotAPair { pair });
        }
        for person in [lady, gentleman] {
            if std::mem::replace(&mut paired[person], true) {
                return Err(Violation::PairedTwice { person });
            }
            let bid = problem.bid(person, slot).ok_or(Violation::CannotCome { person, slot })?;
            actual += u64::from(bid);
        }
    }
    if actual != solution.takings {
        return Err(Violation::Takings { claimed: solution.takings, actual });
    }
    if solution.prices.len() != problem.slots() || ceiling(problem, &solution.prices) != actual {
        return Err(Violation::Unproven);
    }
    Ok(())
}

/// No enrolment brings more than this: within a pair the price cancels, and nobody is worth
/// more than in their favourite slot.
fn ceiling(problem: &Problem, prices: &[i64]) -> u64 {
    let opposite: Vec<i64> = prices.iter().map(|price| price.saturating_neg()).collect();
    let worth = |person: usize| {
        let prices = if person < problem.ladies() { prices } else { &opposite };
        // "Cannot come" is so low a bid that only an absurd price lifts it, which raises the ceiling.
        let offers = problem.bids_of(person).iter().zip(prices);
        offers
            .fold(0, |best, (&bid, &price)| best.max(price.saturating_add(bid.into())))
            .unsigned_abs()
    };
    (0..problem.ladies() + problem.gentlemen()).map(worth).fold(0, u64::saturating_add)
}
