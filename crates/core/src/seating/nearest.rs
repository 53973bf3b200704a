//! Of the best seatings, one that is near an earlier one, as far as a short search finds it.

use std::borrow::Cow;

use super::guests::{Guests, occupied};
use super::limits;
use super::search::Search;
use crate::overrides::Pick;

/// `earlier` is by child. `None` when there is nothing to gain, or the likings are too large to scale.
pub(super) fn nearest(
    guests: &Guests,
    best: &[Option<usize>],
    earlier: &[Pick],
) -> Option<Vec<Option<usize>>> {
    let problem = &*guests.problem;
    let mut before = vec![None; problem.seats()];
    for (child, &pick) in earlier.iter().enumerate().take(problem.children()) {
        if let Some(seat) =
            pick.filter(|&seat| seat < problem.seats() && problem.liking(seat, child) >= 0)
        {
            before[seat] = Some(child);
        }
    }
    if earlier.is_empty() || before == best {
        return None;
    }

    // One unit of liking outweighs every child's staying put.
    let (mut leaning, scale) = (problem.clone(), problem.children() as i32 + 1);
    for (seat, child) in (0..problem.seats())
        .flat_map(|seat| (0..problem.children()).map(move |child| (seat, child)))
    {
        if let liking @ 0.. = problem.liking(seat, child) {
            let scaled = liking.checked_mul(scale).filter(|&scaled| scaled < limits::LIKING)?;
            let lean =
                earlier.get(child).copied().flatten().map_or(-1, |old| i32::from(old == seat));
            leaning.set_liking(seat, child, (scaled + lean).max(0));
        }
    }
    let leaning = Guests { problem: Cow::Owned(leaning), must_sit: guests.must_sit.clone() };
    let found = Search::better_seating(&leaning, [best.to_vec(), before]);
    let required_seated = occupied(&found).filter(|&(_, child)| guests.must_sit[child]).count();
    (required_seated == guests.required()).then_some(found)
}
