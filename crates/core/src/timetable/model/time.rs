//! Times in one word, and days as bit masks.

use crate::timetable::{Slot, Week};

/// A [`Slot`], and the week of a class that may be in either.
///
/// It is aligned, so that it is copied as one word and not in pieces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(align(4))]
pub struct Time {
    pub day: u8,
    pub period: u8,
    pub is_in_b: bool,
}

impl Time {
    pub fn new(day: usize, period: usize) -> Self {
        Self { day: day as u8, period: period as u8, is_in_b: false }
    }

    pub fn day(self) -> usize {
        self.day.into()
    }

    pub fn period(self) -> usize {
        self.period.into()
    }

    pub fn slot(self) -> Slot {
        Slot { day: self.day(), period: self.period() }
    }
}

/// The lowest `count` bits.
pub fn low_bits(count: usize) -> u32 {
    ((1_u64 << count) - 1) as u32
}

/// The positions of the set bits, lowest first.
pub fn bits(mask: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut mask: u64 = mask.into();
    std::iter::from_fn(move || {
        let position = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        position
    })
}

/// The bits from the lowest that is set to the highest.
pub fn first_to_last(row: u64) -> u64 {
    let up_to_last = u64::MAX.checked_shr(row.leading_zeros()).unwrap_or(0);
    up_to_last & (row | row.wrapping_neg())
}

/// One mask per day.
pub fn masks_of(slots: impl IntoIterator<Item = Slot>, days: usize) -> Vec<u32> {
    let mut masks = vec![0; days];
    for slot in slots {
        masks[slot.day] |= 1 << slot.period;
    }
    masks
}

/// One mask per day, of the periods that are not among `closed`.
pub fn masks_without(closed: impl IntoIterator<Item = Slot>, week: &Week) -> Vec<u32> {
    masks_of(closed, week.days).into_iter().map(|mask| low_bits(week.periods) & !mask).collect()
}

/// The periods in some masks together.
pub fn period_count(masks: impl IntoIterator<Item = u32>) -> usize {
    masks.into_iter().map(|mask| mask.count_ones() as usize).sum()
}

/// The starts from which `length` periods in a row are `open`.
pub fn fitting_starts(open: u32, length: usize) -> u32 {
    (0..length).fold(open, |fits, shift| fits & open >> shift)
}

/// The periods that a placed class covers.
#[derive(Clone, Copy)]
pub struct Spot {
    pub day: usize,
    pub first: usize,
    /// The period after its last.
    pub end: usize,
}

impl Spot {
    pub fn mask(self) -> u32 {
        low_bits(self.end) ^ low_bits(self.first)
    }

    pub fn touches(self, other: Self) -> bool {
        self.day == other.day && (self.end == other.first || other.end == self.first)
    }

    /// How many periods they would share if they were on one day.
    pub fn common_periods(self, other: Self) -> usize {
        self.end.min(other.end).saturating_sub(self.first.max(other.first))
    }
}
