//! A timetable without clashes, perhaps partial, as monitors see it.

use super::occupancy::{Occupancy, Stay};
use super::{Spot, Time};
use crate::timetable::Weeks;

pub(super) const NO_ROOM: u16 = u16::MAX;

#[derive(Clone, Copy)]
pub(super) struct Placement {
    pub(super) start: Option<Time>,
    /// Here too, since every clash asks for it, and a `Lesson` is large.
    pub(super) unit: u32,
    pub(super) length: u8,
    pub(super) weeks: Weeks,
    /// Its places in `keys`: one for its room, then one for each real room of a virtual one.
    pub(super) first_key: u32,
    pub(super) key_count: u16,
}

#[derive(Clone)]
pub struct Grid {
    pub(super) days: usize,
    pub(super) periods: usize,
    pub(super) slots: usize,
    pub(super) placements: Vec<Placement>,
    /// The rooms that each class has taken. A key is one place for a room.
    pub(super) keys: Vec<u16>,
    /// Busy periods per track and day.
    pub(super) masks: Vec<u32>,
    /// Per track, how many periods of its classes are not placed.
    pub(super) missing: Vec<u32>,
    /// The class per attendee and period of the week, wherever `masks` says that there is one.
    pub(super) occupants: Vec<u32>,
    pub(super) occupancy: Occupancy,
    /// Classes per tally and period of the week.
    pub(super) counts: Vec<u32>,
    pub(super) uncounted: Vec<u32>,
    /// Per tally and day, the periods with any class.
    pub(super) covered: Vec<u32>,
    pub(super) fatigue: i64,
    pub(super) keeps_fatigue: bool,
    pub(super) knows_occupants: bool,
}

impl Grid {
    pub fn start(&self, class: usize) -> Option<Time> {
        self.placements[class].start
    }

    pub fn spot(&self, class: usize) -> Option<Spot> {
        let Placement { start, length, .. } = self.placements[class];
        start.map(|time| {
            let (day, first) = (time.day(), time.period());
            Spot { day, first, end: first + usize::from(length) }
        })
    }

    /// Those of some classes that are placed.
    pub fn spots(&self, classes: &[usize]) -> impl Iterator<Item = Spot> {
        classes.iter().filter_map(|&class| self.spot(class))
    }

    /// Those of them that meet in some weeks.
    pub fn spots_in(&self, weeks: Weeks, classes: &[usize]) -> impl Iterator<Item = Spot> {
        classes.iter().filter_map(move |&class| {
            let Placement { start, weeks: own, .. } = self.placements[class];
            self.spot(class)
                .filter(|_| start.is_some_and(|time| own.settled(time.is_in_b).meets(weeks)))
        })
    }

    /// A track's busy periods, day by day.
    pub fn week(&self, track: usize) -> &[u32] {
        &self.masks[track * self.days..][..self.days]
    }

    pub fn busy(&self, track: usize, day: usize) -> u32 {
        self.masks[track * self.days + day]
    }

    pub fn missing(&self, track: usize) -> usize {
        self.missing[track] as usize
    }

    /// A tally's classes in each period of the week, and their periods that are not placed.
    pub fn tally(&self, tally: usize) -> (&[u32], usize) {
        (&self.counts[tally * self.slots..][..self.slots], self.uncounted[tally] as usize)
    }

    pub fn occupant(&self, attendee: usize, day: usize, period: usize) -> Option<usize> {
        (self.busy(attendee, day) >> period & 1 == 1)
            .then(|| self.occupants[attendee * self.slots + day * self.periods + period] as usize)
    }

    /// Like [`Self::occupant`], for a monitor. The attendee is there in `weeks`, with the classes `own`.
    pub fn class_at(
        &self,
        attendee: usize,
        day: usize,
        period: usize,
        weeks: Weeks,
        own: &[usize],
    ) -> Option<usize> {
        let covers = |&&class: &&usize| {
            self.spots_in(weeks, &[class])
                .any(|spot| spot.day == day && (spot.first..spot.end).contains(&period))
        };
        if self.knows_occupants {
            self.occupant(attendee, day, period)
        } else {
            own.iter().find(covers).copied()
        }
    }

    /// Who is in a room while a class that starts at `time` lasts.
    pub fn holders(&self, room: usize, class: usize, time: Time) -> impl Iterator<Item = usize> {
        self.occupancy.holders(room, self.stay(class, time))
    }

    pub(super) fn stay(&self, class: usize, time: Time) -> Stay {
        let Placement { length, weeks, .. } = self.placements[class];
        self.occupancy.stay(time, length.into(), weeks)
    }

    pub fn room(&self, class: usize) -> Option<usize> {
        let Placement { first_key, key_count, .. } = self.placements[class];
        let room = if key_count > 0 { self.keys[first_key as usize] } else { NO_ROOM };
        (room != NO_ROOM).then_some(room.into())
    }

    /// The room of a class, then the real rooms that it takes if that is virtual.
    pub fn rooms_taken(&self, class: usize) -> impl Iterator<Item = usize> {
        let Placement { first_key, key_count, .. } = self.placements[class];
        let keys = &self.keys[first_key as usize..][..key_count.into()];
        keys.iter().take_while(|&&room| room != NO_ROOM).map(|&room| room.into())
    }

    /// The periods in which a tally has any class, day by day.
    pub fn covered(&self, tally: usize) -> &[u32] {
        &self.covered[tally * self.days..][..self.days]
    }

    pub fn fatigue(&self) -> i64 {
        self.fatigue
    }
}
