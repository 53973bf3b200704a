//! The reasons for which a problem can have no timetable.

use crate::timetable::Slot;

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

impl Obstacle {
    /// The person whose own week has no place for their classes, if that is the reason.
    pub(crate) fn overtaxed_person(&self) -> Option<usize> {
        match *self {
            Self::Overloaded { person, .. }
            | Self::OverloadedFortnight { person, .. }
            | Self::LongClasses { person, .. }
            | Self::BeyondLimits { person, .. } => Some(person),
            Self::Unmeetable { person, .. } => person,
            _ => None,
        }
    }
}
