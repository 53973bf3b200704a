//! What a timetable places.

use super::{Split, Weeks};

/// One meeting a week. It takes one room for each of its periods.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Class {
    /// Everyone who attends, as indices into [`School::people`](crate::timetable::School::people). May be empty.
    pub people: Vec<usize>,
    /// How many consecutive periods it lasts.
    pub length: usize,
    /// The day it must be on, if any.
    pub pinned_day: Option<usize>,
    /// The period it must start in, if any.
    pub pinned_period: Option<usize>,
    /// Any number that tells its subject from others. Classes that are alike in this and all
    /// else are interchangeable, and come back in order of time.
    pub subject: usize,
    /// How many seats it needs in a named room.
    #[doc(hidden)]
    pub head_count: usize,
    /// The weeks in which it meets.
    #[doc(hidden)]
    pub weeks: Weeks,
    /// Whether it is one period of a course that the timetable splits.
    #[doc(hidden)]
    pub split: Option<Split>,
}

impl Class {
    /// An unpinned class of one period.
    pub fn new(people: impl Into<Vec<usize>>) -> Self {
        Self {
            people: people.into(),
            length: 1,
            pinned_day: None,
            pinned_period: None,
            subject: 0,
            head_count: 0,
            split: None,
            weeks: Weeks::Every,
        }
    }
}
