//! Dates of the calendar.

use std::fmt;
use std::ops::{Add, Range, Sub};

use jiff::{SignedDuration, civil};

use crate::words::quoted;

const EPOCH: civil::Date = civil::date(1970, 1, 1);
/// A Thursday.
const EPOCH_WEEKDAY: i32 = 3;
/// Years of four digits, so that dates sort as text, and with room for the longest term after them.
const YEARS: Range<i16> = 1900..9000;
const SECONDS_A_DAY: u64 = 24 * 60 * 60;

/// Days since 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(i32);

impl Date {
    pub fn read(text: &str) -> Result<Self, String> {
        let date = civil::Date::strptime("%Y-%m-%d", text.trim()).ok();
        let date = date.filter(|date| YEARS.contains(&date.year()));
        date.map(|date| Self((date.duration_since(EPOCH).as_hours() / 24) as i32))
            .ok_or_else(|| format!("{} is not a date such as 2027-01-11.", quoted(text)))
    }

    /// Nothing, for empty text.
    pub(super) fn read_if_given(text: &str) -> Result<Option<Self>, String> {
        (!text.trim().is_empty()).then(|| Self::read(text)).transpose()
    }

    /// In UTC, so many seconds after 1970 began.
    pub fn at(seconds: u64) -> Self {
        Self((seconds.min(u32::MAX.into()) / SECONDS_A_DAY) as i32)
    }

    /// With Monday as 0.
    pub fn weekday(self) -> usize {
        (self.0 + EPOCH_WEEKDAY).rem_euclid(7) as usize
    }

    /// The first date from this one on that is the given day.
    pub fn next(self, weekday: usize) -> Self {
        self + ((weekday + 7 - self.weekday()) % 7) as i32
    }

    fn civil(self) -> civil::Date {
        EPOCH.saturating_add(SignedDuration::from_hours(24 * i64::from(self.0)))
    }

    /// "11 January 2027".
    pub fn in_words(self) -> String {
        self.civil().strftime("%-d %B %Y").to_string()
    }
}

impl fmt::Display for Date {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.civil().fmt(formatter)
    }
}

impl Add<i32> for Date {
    type Output = Self;

    fn add(self, days: i32) -> Self {
        Self(self.0 + days)
    }
}

impl Sub for Date {
    type Output = i32;

    fn sub(self, other: Self) -> i32 {
        self.0 - other.0
    }
}
