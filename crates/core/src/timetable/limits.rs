//! The largest timetable that is accepted.

/// Groups, counting smallest subgroups.
pub const GROUPS: usize = 5_000;
/// Professors.
pub const PROFESSORS: usize = 2_000;
/// Classes in a week.
pub const CLASSES: usize = 100_000;
/// Days in a week.
pub const DAYS: usize = 40;
/// Periods in a day.
pub const PERIODS: usize = 32;
/// The fixed cost of coming in for a day.
pub const DAY_COST: u32 = 100;
/// Named rooms, virtual ones included.
#[doc(hidden)]
pub const NAMED_ROOMS: usize = 2_000;
/// The real rooms that one virtual room takes.
#[doc(hidden)]
pub const REAL_ROOMS: usize = 64;
/// Pairs of classes that rules compare.
#[doc(hidden)]
pub const PAIRS: usize = 2_000_000;
/// One rule's hold on one class, through a person or directly, or on one room for it.
#[doc(hidden)]
pub const HOLDS: usize = 20_000_000;
/// The weight of a wish, in millionths: a million points.
#[doc(hidden)]
pub const WEIGHT: u64 = 1_000_000_000_000;
