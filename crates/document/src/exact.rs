//! The three exact solvers, each followed by its checker, so that no caller can forget it.

use slotwise_core::{dance, seating, socks};

use crate::answer::SeatingAnswer;

pub fn dance(problem: &dance::Problem) -> Result<dance::Solution, dance::Violation> {
    let solution = dance::solve(problem);
    dance::check(problem, &solution)?;
    Ok(solution)
}

/// An answer for each case. That a case has no seating is an answer too, and is checked like one.
pub fn seating(cases: &[seating::Problem]) -> Result<Vec<SeatingAnswer>, seating::Violation> {
    let checked = |problem| {
        let answer = seating::solve(problem);
        seating::check(problem, &answer)?;
        Ok(answer)
    };
    cases.iter().map(checked).collect()
}

pub fn socks(problem: &socks::Problem) -> Result<socks::Solution, socks::Violation> {
    let solution = socks::solve(problem);
    socks::check(problem, &solution)?;
    Ok(solution)
}
