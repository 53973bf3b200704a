//! What the checker finds.

use crate::timetable::Slot;

/// A rule that a timetable breaks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)] // Fields are indices into the school's lists of the same name.
pub enum Violation {
    /// The class has no place.
    Unplaced { class: usize },
    /// The class does not lie within one day of the week.
    OutsideDay { class: usize },
    /// The class is not where it is pinned.
    PinMoved { class: usize },
    /// The class covers a break.
    InBreak { class: usize, slot: Slot },
    /// The class covers a period in which one of its people is unavailable.
    Unavailable { class: usize, person: usize, slot: Slot },
    /// A person has two classes at once.
    Clash { person: usize, slot: Slot, classes: [usize; 2] },
    /// A period holds more classes than there are rooms.
    TooFewRooms { slot: Slot, classes: usize },
    /// A spread rule that is a must is not met.
    Spread { spread: usize },
    /// A must is not met; for `person`, if it is about a person's week.
    #[doc(hidden)]
    Rule { rule: usize, person: Option<usize> },
    /// None of the rooms that the class may have is free. Only a move by hand finds this.
    #[doc(hidden)]
    NoFreeRoom { class: usize },
    /// No rule lets the class use this room.
    #[doc(hidden)]
    RoomNotOffered { class: usize, room: usize },
    #[doc(hidden)]
    RoomTooSmall { class: usize, room: usize },
    /// The real rooms of the class are not one from each set of its room.
    #[doc(hidden)]
    WrongRealRooms { class: usize, room: usize },
    #[doc(hidden)]
    RoomUnavailable { class: usize, room: usize, slot: Slot },
    #[doc(hidden)]
    RoomClash { room: usize, slot: Slot, classes: [usize; 2] },
}

/// What [`check`](super::check) found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// Every broken rule. The timetable is valid when there is none.
    pub violations: Vec<Violation>,
    /// The wishes that are not met, as indices into the school's spreads.
    pub broken_wishes: Vec<usize>,
    /// The other wishes that are not met, as indices into the school's rules.
    #[doc(hidden)]
    pub broken_rules: Vec<usize>,
    /// For the broken wishes about people's weeks, each rule with each person, in order.
    #[doc(hidden)]
    pub broken_for: Vec<(usize, usize)>,
    /// What all broken wishes cost, in millionths.
    #[doc(hidden)]
    pub penalty: u64,
    /// What the broken musts among the school's rules weigh.
    #[doc(hidden)]
    pub infeasibility: u64,
    /// The fatigue of everyone on all days.
    pub fatigue: u64,
    /// Free periods between two classes of a day, not counting breaks and unavailable ones.
    pub idle: u64,
    /// Each person's share of those.
    #[doc(hidden)]
    pub idle_by_person: Vec<usize>,
    /// The fatigue of each person on each day.
    pub fatigue_by_day: Vec<Vec<u32>>,
}
