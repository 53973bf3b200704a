//! A class as the search sees it.

use super::Time;
use crate::timetable::{Split, Weeks};

/// Where a class that may be in either week shows in one of them, beside where it always does.
#[derive(Clone, Default)]
pub struct Presence {
    pub attendees: Vec<usize>,
    pub tracks: Vec<usize>,
    pub tallies: Vec<usize>,
}

pub struct Lesson {
    pub attendees: Vec<usize>,
    /// The weeks that it shows in: those of its attendees, then those that rules have asked for.
    pub tracks: Vec<usize>,
    pub tallies: Vec<usize>,
    pub weeks: Weeks,
    /// For week A and week B, if it may be in either.
    pub by_week: Vec<Presence>,
    pub length: usize,
    pub split: Option<Split>,
    pub subject: usize,
    /// The periods it covers when it starts in the first.
    pub shape: u32,
    pub unit: usize,
    /// The watches that can tell one of its rooms from another.
    pub room_watches: Vec<usize>,
    pub day_limits: Vec<usize>,
}

impl Lesson {
    /// Its people when it is at some time.
    pub fn attendees_at(&self, time: Time) -> impl Iterator<Item = usize> {
        let of_week = self.by_week.get(usize::from(time.is_in_b));
        self.attendees.iter().chain(of_week.into_iter().flat_map(|week| &week.attendees)).copied()
    }
}
