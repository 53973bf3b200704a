//! Which class is in which real room when.

use super::{Housing, Time, bits, low_bits};
use crate::timetable::Weeks;

/// A day is one word, with week B in its upper half.
const WEEK_B: usize = u32::BITS as usize;

/// The periods for which a class takes a room.
#[derive(Clone, Copy)]
pub struct Stay {
    day: usize,
    periods: u64,
}

#[derive(Clone)]
pub struct Occupancy {
    /// 1 if the days are parallel, as they then share their rooms.
    days: usize,
    periods: usize,
    /// 2 if any class is fortnightly, and otherwise 1.
    weeks: usize,
    /// Per room and day.
    taken: Vec<u64>,
    /// The class per room, day, week and period, wherever `taken` says that there is one.
    classes: Vec<u32>,
}

impl Occupancy {
    pub fn new(housing: &Housing, periods: usize, has_fortnights: bool) -> Self {
        let (days, weeks) = (housing.separate_days(), 1 + usize::from(has_fortnights));
        let rows = housing.room_count() * days;
        Self {
            days,
            periods,
            weeks,
            taken: vec![0; rows],
            classes: vec![0; rows * weeks * periods],
        }
    }

    pub fn stay(&self, time: Time, length: usize, weeks: Weeks) -> Stay {
        let periods = u64::from(low_bits(length) << time.period);
        let periods = match weeks {
            _ if self.weeks == 1 => periods,
            Weeks::Every => periods | periods << WEEK_B,
            _ if weeks.settled(time.is_in_b) == Weeks::B => periods << WEEK_B,
            _ => periods,
        };
        Stay { day: time.day().min(self.days - 1), periods }
    }

    pub fn is_free(&self, room: usize, stay: Stay) -> bool {
        self.taken[room * self.days + stay.day] & stay.periods == 0
    }

    /// Each class that a stay would meet, once.
    pub fn holders(&self, room: usize, stay: Stay) -> impl Iterator<Item = usize> {
        let row = room * self.days + stay.day;
        let mut left = self.taken[row] & stay.periods;
        let class_at = move |bit: usize| self.classes[self.place(row, bit)];
        std::iter::from_fn(move || {
            let class = class_at(bits(left).next()?);
            left &= left - 1;
            bits(left).filter(|&bit| class_at(bit) == class).for_each(|bit| left ^= 1 << bit);
            Some(class as usize)
        })
    }

    pub fn enter(&mut self, room: usize, stay: Stay, class: usize) {
        let row = room * self.days + stay.day;
        self.taken[row] |= stay.periods;
        for bit in bits(stay.periods) {
            let place = self.place(row, bit);
            self.classes[place] = class as u32;
        }
    }

    pub fn leave(&mut self, room: usize, stay: Stay) {
        self.taken[room * self.days + stay.day] &= !stay.periods;
    }

    fn place(&self, row: usize, bit: usize) -> usize {
        (row * self.weeks + bit / WEEK_B) * self.periods + bit % WEEK_B
    }
}
