//! Quick proofs that a problem has no timetable.

mod counting;
mod exhaustive;
mod limits;
mod matching;
mod order;
mod pins;
mod reason;
mod rules;

pub(super) use exhaustive::is_exhausted;
pub use reason::Obstacle;

use super::Problem;

/// How many placements backtracking tries: a few milliseconds' worth.
const PATIENCE: usize = 60_000;

/// Looks for a proof that the problem has no timetable.
///
/// For a contest table `None` means that one exists. Otherwise it means only that no
/// proof was found.
pub fn find_obstacle(problem: &Problem) -> Option<Obstacle> {
    let model = problem.model();
    let exhausted =
        || (!model.is_plain && is_exhausted(model, PATIENCE)).then_some(Obstacle::Exhausted);
    by_argument(problem).or_else(exhausted)
}

/// The obstacles that take no backtracking.
pub(super) fn by_argument(problem: &Problem) -> Option<Obstacle> {
    let school = problem.school();
    let model = problem.model();
    let by_count = counting::overloaded(school, model).or_else(|| counting::too_few_rooms(school));
    if by_count.is_some() || model.is_plain {
        return by_count;
    }
    counting::overloaded_fortnight(school)
        .or_else(|| counting::too_little_in_common(school))
        .or_else(|| rules::homeless(model))
        .or_else(|| order::tied_clash(model))
        .or_else(|| order::circle(school, model))
        .or_else(|| counting::no_start(model))
        .or_else(|| pins::collision(model))
        .or_else(|| pins::beyond_rooms(model))
        .or_else(|| pins::against_spread(school, model))
        .or_else(|| counting::tight_spread(school, model))
        .or_else(|| counting::long_classes(model))
        .or_else(|| limits::beyond_limits(school, model))
        .or_else(|| rules::unmeetable(school, model))
        .or_else(|| rules::crowded_rooms(model))
        .or_else(|| matching::crowded_person(model))
        .or_else(|| matching::crowded_clique(model))
}
