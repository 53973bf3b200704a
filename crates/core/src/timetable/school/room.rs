//! Named rooms, and timetables that use them.

use super::{School, Slot, Weeks};

/// A room that holds one class at a time, or a virtual room that stands for several.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Room {
    /// `None` when any class fits.
    pub capacity: Option<usize>,
    /// Any number that tells its building from others.
    pub building: Option<usize>,
    /// Periods in which it cannot be used.
    pub unavailable: Vec<Slot>,
    /// For a virtual room: a class in it takes one real room of each set, all different. The
    /// virtual room itself is never occupied.
    pub sets: Vec<Vec<usize>>,
}

/// The named room of a class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Booking {
    /// An index into the school's named rooms.
    pub room: usize,
    /// The rooms taken, if `room` is virtual.
    pub real_rooms: Vec<usize>,
}

/// When and where each class is, in the order of the classes. Either list may end early.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Timetable {
    /// `None` for a class that is left out.
    pub starts: Vec<Option<Slot>>,
    /// `None` for a class without a named room.
    pub bookings: Vec<Option<Booking>>,
    /// Of the classes that may be in either week, those in week B. In order.
    pub in_week_b: Vec<usize>,
}

impl Timetable {
    /// A timetable that uses no named room.
    pub fn without_rooms(starts: Vec<Option<Slot>>) -> Self {
        Self { bookings: vec![None; starts.len()], starts, in_week_b: Vec::new() }
    }

    /// Where a class starts.
    pub fn start(&self, class: usize) -> Option<Slot> {
        self.starts.get(class).copied().flatten()
    }

    /// The classes placed here that another timetable has at another time, or in another week or room.
    pub fn moved_in(&self, other: &Self) -> impl Iterator<Item = usize> {
        (0..self.starts.len()).filter(move |&class| {
            let [was, now] =
                [self, other].map(|timetable| timetable.booking(class).map(|booking| booking.room));
            self.start(class).is_some()
                && (self.start(class) != other.start(class)
                    || self.is_in_week_b(class) != other.is_in_week_b(class)
                    || (was.is_some() && was != now))
        })
    }

    /// Whether week B has been chosen for a class.
    pub fn is_in_week_b(&self, class: usize) -> bool {
        self.in_week_b.binary_search(&class).is_ok()
    }

    /// The weeks in which a class meets.
    pub fn weeks(&self, school: &School, class: usize) -> Weeks {
        school.classes[class].weeks.settled(self.is_in_week_b(class))
    }

    /// The room of a class.
    pub fn booking(&self, class: usize) -> Option<&Booking> {
        self.bookings.get(class)?.as_ref()
    }
}
