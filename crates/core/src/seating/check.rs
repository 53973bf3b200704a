//! The checker: every rule, as plainly as it can be written. It shares no code with the solver.

use super::{NoSeating, Problem, Solution};
use crate::overrides::{Override, Refutation, allow};

/// What is wrong with an answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Violation {
    #[error("the seating does not list each seat once, or names a child who does not exist")]
    Shape,
    #[error("child {child} has two seats")]
    SeatedTwice { child: usize },
    #[error("child {child} dislikes seat {seat}")]
    Disliked { seat: usize, child: usize },
    #[error("{unlucky} children sit in their unlucky seat, which is too many")]
    TooManyUnlucky { unlucky: usize },
    #[error("the birthday child has no seat")]
    BirthdayLeftOut,
    #[error("the likings add up to {actual}, not {claimed}")]
    Total { claimed: u64, actual: u64 },
    #[error("the reason given for there being no seating is not true")]
    FalseReason,
    #[doc(hidden)]
    #[error("an override is broken")]
    Override { index: usize },
}

/// Verifies that a seating keeps the rules and has its total, or that there truly is none.
pub fn check(problem: &Problem, answer: &Result<Solution, NoSeating>) -> Result<(), Violation> {
    check_with(problem, &[], answer)
}

/// Like [`check`], with the overrides as further rules.
#[doc(hidden)]
pub fn check_with(
    problem: &Problem,
    overrides: &[Override],
    answer: &Result<Solution, NoSeating>,
) -> Result<(), Violation> {
    match answer {
        Ok(solution) => check_seating(problem, overrides, solution),
        Err(reason) if problem.has_birthday() && is_true(problem, *reason) => Ok(()),
        Err(_) => Err(Violation::FalseReason),
    }
}

/// Give each of `k` children who must sit `k + 1` points for a seat, or `k` for their unlucky one. A
/// refutation is a charge for each seat, by which they cannot have the points of a valid seating.
#[doc(hidden)]
pub fn is_refuted(
    problem: &Problem,
    overrides: &[Override],
    Refutation(charges): &Refutation,
) -> bool {
    let must_sit =
        |&child: &usize| problem.is_birthday_child(child) || !allow(overrides, child, None);
    let children = Vec::from_iter((0..problem.children()).filter(must_sit));
    let (count, points) = (children.len() as i64, children.len() as i64 + 1);
    let profit = |&child: &usize| {
        let own = Vec::from_iter(overrides.iter().copied().filter(|one| one.subject == child));
        let seats = (0..problem.seats())
            .filter(|&seat| problem.liking(seat, child) >= 0 && allow(&own, child, Some(seat)));
        seats
            .map(|seat| points - i64::from(problem.is_unlucky(seat, child)) - charges[seat])
            .fold(0, i64::max)
    };
    charges.len() == problem.seats()
        && charges.iter().all(|charge| (0..=points).contains(charge))
        && charges.iter().sum::<i64>() + children.iter().map(profit).sum::<i64>()
            < count * points - count.min(problem.unlucky_cap() as i64)
}

fn check_seating(
    problem: &Problem,
    overrides: &[Override],
    solution: &Solution,
) -> Result<(), Violation> {
    if solution.seated.len() != problem.seats() {
        return Err(Violation::Shape);
    }
    let mut seat_of = vec![None; problem.children()];
    let (mut actual, mut unlucky) = (0, 0);
    for (seat, &child) in solution.seated.iter().enumerate() {
        let Some(child) = child else { continue };
        if seat_of.get_mut(child).ok_or(Violation::Shape)?.replace(seat).is_some() {
            return Err(Violation::SeatedTwice { child });
        }
        let liking = u64::try_from(problem.liking(seat, child));
        actual += liking.map_err(|_| Violation::Disliked { seat, child })?;
        unlucky += usize::from(problem.is_unlucky(seat, child));
    }
    if unlucky > problem.unlucky_cap() {
        return Err(Violation::TooManyUnlucky { unlucky });
    }
    if problem.has_birthday() && seat_of[problem.birthday()].is_none() {
        return Err(Violation::BirthdayLeftOut);
    }
    if let Some(index) = overrides.iter().position(|one| !one.allows(seat_of[one.subject])) {
        return Err(Violation::Override { index });
    }
    if actual != solution.total {
        return Err(Violation::Total { claimed: solution.total, actual });
    }
    Ok(())
}

fn is_true(problem: &Problem, reason: NoSeating) -> bool {
    let child = problem.birthday();
    let accepted: Vec<_> =
        (0..problem.seats()).filter(|&seat| problem.liking(seat, child) >= 0).collect();
    match reason {
        NoSeating::DislikesEverySeat => accepted.is_empty(),
        NoSeating::OnlyUnluckySeat { seat } => {
            accepted == [seat] && problem.is_unlucky(seat, child) && problem.unlucky_cap() == 0
        }
    }
}
