//! Days and periods.

/// One period of one day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Slot {
    /// The day, from 0.
    pub day: usize,
    /// The period of that day, from 0.
    pub period: usize,
}

/// The shape of the week. The default is the contest's: 6 days of 7 periods, day cost 2.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Week {
    /// Days in the week.
    pub days: usize,
    /// Periods in each day.
    pub periods: usize,
    /// The fixed cost of coming in: a day spanning `s` periods tires by `(day_cost + s)²`.
    pub day_cost: u32,
    /// Periods in which nobody has a class.
    pub breaks: Vec<Slot>,
    /// Whether the days run side by side for groups and named rooms, so that neither can use
    /// one period on two days. Block planning lists teachers as days in this way.
    #[doc(hidden)]
    pub days_are_parallel: bool,
}

impl Week {
    /// A week without breaks, with the contest's day cost.
    pub fn new(days: usize, periods: usize) -> Self {
        Self { days, periods, day_cost: 2, breaks: Vec::new(), days_are_parallel: false }
    }
}

impl Default for Week {
    fn default() -> Self {
        Self::new(6, 7)
    }
}
