//! The steps around the search: is there a seating at all, and who else can come.

use super::search::Search;
use super::{NoSeating, Problem, Solution};

/// Finds the seating with the highest total liking, or says why there is none.
///
/// No seat stays empty while a child who is left out could take it.
/// Most parties need a handful of assignment problems; the worst case is exponential.
pub fn solve(problem: &Problem) -> Result<Solution, NoSeating> {
    let birthday = problem.birthday();
    let mut accepted = (0..problem.seats()).filter(|&seat| problem.liking(seat, birthday) >= 0);
    let seat = accepted.next().ok_or(NoSeating::DislikesEverySeat)?;
    if problem.unlucky_cap() == 0 && problem.is_unlucky(seat, birthday) && accepted.next().is_none()
    {
        return Err(NoSeating::OnlyUnluckySeat { seat });
    }
    let mut seated = Search::best_seating(problem);
    invite_the_indifferent(problem, &mut seated);
    let likings = occupied(&seated).map(|(seat, child)| problem.liking(seat, child));
    Ok(Solution { total: likings.map(|liking| u64::from(liking.unsigned_abs())).sum(), seated })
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

fn occupied(seated: &[Option<usize>]) -> impl Iterator<Item = (usize, usize)> {
    seated.iter().enumerate().filter_map(|(seat, &child)| Some((seat, child?)))
}
