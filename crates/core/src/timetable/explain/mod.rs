//! Why there is no timetable, and the closest thing to one.
//!
//! An [`excerpt`] of a school has some of its classes and musts, and is never harder than the
//! whole. So a small excerpt without a timetable explains why the school has none.

mod closest;
mod excerpt;
mod forcing;
mod inquiry;
mod must;
mod neighbourhood;
mod quest;
mod seeker;
mod softening;
mod trial;

use closest::Closest;
#[cfg(test)]
pub(super) use excerpt::Excerpt;
pub use forcing::force_in;
pub use inquiry::explain;
pub use must::{Conflict, Must, broken_musts};
use quest::Quest;
pub use seeker::Seeker;

use super::{Options, Problem};

/// What a [`Seeker`] is after.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Errand {
    /// The best timetable.
    #[default]
    Best,
    /// The same. While it has none, this share of the work, in percent, goes into asking why.
    BestOrWhyNot(u8),
    /// Every class placed with as few broken musts as can be found, given what is known to conflict.
    Closest(Option<Conflict>),
}

/// Prepares the work on an errand.
pub fn seeker(problem: &Problem, options: Options, errand: Errand) -> Box<dyn Seeker> {
    match errand {
        Errand::Best => Box::new(Quest::new(problem, options, 0)),
        Errand::BestOrWhyNot(share) => Box::new(Quest::new(problem, options, share)),
        Errand::Closest(conflict) => Box::new(Closest::new(problem, options.seed, conflict)),
    }
}
