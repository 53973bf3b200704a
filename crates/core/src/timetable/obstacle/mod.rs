//! Quick proofs that a problem has no timetable.

mod counting;
mod exhaustive;
mod limits;
mod matching;
mod order;
mod pins;
mod rules;

pub(super) use exhaustive::is_exhausted;

use super::{Problem, Slot};

/// How many placements backtracking tries: a few milliseconds' worth.
const PATIENCE: usize = 60_000;

/// Why no timetable exists. Amounts called `needed` and `free` are periods a week.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
#[allow(missing_docs)] // Other fields are indices into the school's lists of the same name.
pub enum Obstacle {
    /// A person has more to attend than periods that are neither breaks nor unavailable.
    Overloaded { person: usize, needed: usize, free: usize },
    /// All classes together last `needed` periods, which takes `rooms_needed` rooms.
    TooFewRooms { needed: usize, rooms_needed: usize },
    /// Two people have more classes together than periods in which both are free.
    TooLittleInCommon { people: [usize; 2], classes: Vec<usize>, needed: usize, free: usize },
    /// A class fits nowhere, given its length, its pin and when its people are free.
    NoStart { class: usize },
    /// Two classes that cannot move overlap at `slot`, and `person` is in both.
    PinsCollide { classes: [usize; 2], person: usize, slot: Slot },
    /// More classes are fixed at `slot` than there are rooms.
    PinsExceedRooms { classes: Vec<usize>, slot: Slot },
    /// A spread that is a must has more classes than the `fit` that its usable days allow.
    SpreadTooTight { spread: usize, fit: usize },
    /// These classes, all fixed to a day, break a spread that is a must.
    PinsBreakSpread { spread: usize, classes: Vec<usize> },
    /// A person has `count` classes of `length` periods or more, and space for `fit`.
    LongClasses { person: usize, length: usize, count: usize, fit: usize },
    /// No two of these classes can overlap, and they can use too few periods between them.
    /// `person` is in all of them, if anybody is.
    Crowded { person: Option<usize>, classes: Vec<usize>, needed: usize, free: usize },
    /// These musts cannot be met together; for `person`, if they are about a person's week.
    #[doc(hidden)]
    Unmeetable { rules: Vec<usize>, person: Option<usize> },
    /// A person, who is the next one too, has more periods in a fortnight than free ones.
    #[doc(hidden)]
    OverloadedFortnight { person: usize, needed: usize, free: usize },
    /// A class must have a room, and none that its rules agree on is large enough.
    #[doc(hidden)]
    NoRoom { class: usize },
    /// The classes that can have only these rooms need more periods than they can get in them.
    #[doc(hidden)]
    RoomsOverloaded { rooms: Vec<usize>, classes: Vec<usize>, needed: usize, free: usize },
    /// A person has more periods, of all classes or `of_some`, than their limits allow.
    #[doc(hidden)]
    BeyondLimits { person: usize, needed: usize, allowed: usize, of_some: bool },
    /// Two classes must start together, and `person` is in both.
    #[doc(hidden)]
    TiedClash { classes: [usize; 2], person: usize },
    /// Each class must come before the next or start with it, and the last before the first.
    #[doc(hidden)]
    Circle { classes: Vec<usize> },
    /// Every arrangement was tried, and each breaks a rule.
    Exhausted,
}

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
        .or_else(|| matching::crowded_circle(model))
}
