//! The steps around the search: is there a seating at all, and who else can come.

use super::guests::{Guests, occupied};
use super::nearest::nearest;
use super::search::Search;
use super::{NoSeating, Problem, Solution};
use crate::overrides::{Override, Pick, Refutation};

/// Finds the seating with the highest total liking, or says why there is none.
///
/// No seat stays empty while a child who is left out could take it.
/// Most parties need a handful of assignment problems; the worst case is exponential.
pub fn solve(problem: &Problem) -> Result<Solution, NoSeating> {
    solve_with(problem, &[], &[]).expect("a party without overrides is never refuted")
}

/// Like [`solve`], among the seatings that keep the overrides. Of the best it seeks one near
/// `earlier`, which is by child and may be empty.
#[doc(hidden)]
pub fn solve_with(
    problem: &Problem,
    overrides: &[Override],
    earlier: &[Pick],
) -> Result<Result<Solution, NoSeating>, Refutation> {
    if let Some(reason) = why_no_seating(problem) {
        return Ok(Err(reason));
    }
    if let Some(refutation) = refute(problem, overrides) {
        return Err(refutation);
    }
    let guests = Guests::new(problem, overrides);
    let mut seated = Search::best_seating(&guests);
    invite_the_indifferent(&guests.problem, &mut seated);
    if let Some(nearer) = nearest(&guests, &seated, earlier) {
        seated = nearer;
        invite_the_indifferent(&guests.problem, &mut seated);
    }
    let likings = occupied(&seated).map(|(seat, child)| problem.liking(seat, child));
    Ok(Ok(Solution { total: likings.map(|liking| u64::from(liking.unsigned_abs())).sum(), seated }))
}

/// Whether no seating keeps some overrides, which takes one assignment.
#[doc(hidden)]
pub fn refute(problem: &Problem, overrides: &[Override]) -> Option<Refutation> {
    if overrides.is_empty() {
        return None;
    }
    Guests::new(problem, overrides).refute()
}

fn why_no_seating(problem: &Problem) -> Option<NoSeating> {
    let birthday = problem.has_birthday().then_some(problem.birthday())?;
    let mut accepted = (0..problem.seats()).filter(|&seat| problem.liking(seat, birthday) >= 0);
    let Some(seat) = accepted.next() else { return Some(NoSeating::DislikesEverySeat) };
    let is_barred = problem.unlucky_cap() == 0 && problem.is_unlucky(seat, birthday);
    (is_barred && accepted.next().is_none()).then_some(NoSeating::OnlyUnluckySeat { seat })
}

/// The search has no reason to seat a child at a liking of 0, but a host has.
fn invite_the_indifferent(problem: &Problem, seated: &mut [Option<usize>]) {
    let mut left_out = vec![true; problem.children()];
    let mut spare_unlucky = problem.unlucky_cap();
    for (seat, child) in occupied(seated) {
        left_out[child] = false;
        spare_unlucky -= usize::from(problem.is_unlucky(seat, child));
    }
    for (seat, guest) in seated.iter_mut().enumerate().filter(|(_, guest)| guest.is_none()) {
        *guest = (0..problem.children()).find(|&child| {
            left_out[child]
                && problem.liking(seat, child) >= 0
                && (spare_unlucky > 0 || !problem.is_unlucky(seat, child))
        });
        if let Some(child) = *guest {
            left_out[child] = false;
            spare_unlucky -= usize::from(problem.is_unlucky(seat, child));
        }
    }
}
