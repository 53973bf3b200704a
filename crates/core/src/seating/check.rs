//! The checker: every rule, as plainly as it can be written. It shares no code with the solver.

use super::{NoSeating, Problem, Solution};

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
}

/// Verifies that a seating keeps the rules and has its total, or that there truly is none.
pub fn check(problem: &Problem, answer: &Result<Solution, NoSeating>) -> Result<(), Violation> {
    match answer {
        Ok(solution) => check_seating(problem, solution),
        Err(reason) if is_true(problem, *reason) => Ok(()),
        Err(_) => Err(Violation::FalseReason),
    }
}

fn check_seating(problem: &Problem, solution: &Solution) -> Result<(), Violation> {
    if solution.seated.len() != problem.seats() {
        return Err(Violation::Shape);
    }
    let mut has_seat = vec![false; problem.children()];
    let (mut actual, mut unlucky) = (0, 0);
    for (seat, &child) in solution.seated.iter().enumerate() {
        let Some(child) = child else { continue };
        if std::mem::replace(has_seat.get_mut(child).ok_or(Violation::Shape)?, true) {
            return Err(Violation::SeatedTwice { child });
        }
        let liking = u64::try_from(problem.liking(seat, child));
        actual += liking.map_err(|_| Violation::Disliked { seat, child })?;
        unlucky += usize::from(problem.is_unlucky(seat, child));
    }
    if unlucky > problem.unlucky_cap() {
        return Err(Violation::TooManyUnlucky { unlucky });
    }
    if !has_seat[problem.birthday()] {
        return Err(Violation::BirthdayLeftOut);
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
