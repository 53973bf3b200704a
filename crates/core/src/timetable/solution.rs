//! A timetable, and the lessons that it makes of split courses.

use super::{Class, Slot, Weeks};
use crate::order::Order as _;

/// The named room of a class.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Booking {
    /// An index into the school's named rooms.
    pub room: usize,
    /// The rooms taken, if `room` is virtual.
    pub real_rooms: Vec<usize>,
}

/// One lesson of a timetable: a class, or some periods of a split course.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meeting {
    /// In order of time.
    pub classes: Vec<usize>,
    /// Where the first begins.
    pub start: Slot,
    /// The periods of all.
    pub length: usize,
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
    pub fn weeks(&self, classes: &[Class], class: usize) -> Weeks {
        classes[class].weeks.settled(self.is_in_week_b(class))
    }

    /// The room of a class.
    pub fn booking(&self, class: usize) -> Option<&Booking> {
        self.bookings.get(class)?.as_ref()
    }

    /// The lessons that the chosen classes make, as far as they are placed.
    pub fn meetings(
        &self,
        classes: &[Class],
        chosen: impl IntoIterator<Item = usize>,
    ) -> Vec<Meeting> {
        let (mut meetings, mut periods) = (Vec::new(), Vec::new());
        for class in chosen {
            match (self.start(class), classes[class].split) {
                (Some(start), Some(split)) => periods.push((split, start, class)),
                (Some(start), None) => meetings.push(Meeting {
                    classes: vec![class],
                    start,
                    length: classes[class].length,
                }),
                (None, _) => {}
            }
        }
        if periods.is_empty() {
            return meetings;
        }
        periods.order();
        let runs = periods.chunk_by(|(one, at, _), (other, next, _)| {
            (one, at.day, at.period + 1) == (other, next.day, next.period)
        });
        for mut run in runs {
            for lessons_left in (1..=run.len().div_ceil(run[0].0.longest)).rev() {
                let (own, rest) = run.split_at(run.len().div_ceil(lessons_left));
                meetings.push(Meeting {
                    classes: own.iter().map(|&(.., class)| class).collect(),
                    start: own[0].1,
                    length: own.len(),
                });
                run = rest;
            }
        }
        meetings.order_by_key(|meeting| meeting.classes[0]);
        meetings
    }
}
