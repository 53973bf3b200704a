//! Every rule that a user can state: its sentence, its blanks, its names in FET, and the general
//! rules that it comes to. Reading, writing, compiling and messages all go by these rows.

mod entry;
mod half_days;
mod lessons;
mod people;
mod ranges;
mod rooms;
mod scope;
mod sentence;

use std::collections::HashMap;
use std::sync::LazyLock;

pub use entry::{Choice, Entry, FetTimes, Form, MAY_BE_EMPTY, Needs, Side};
pub use half_days::{
    LEAST_A_MORNING, LEAST_A_REAL_DAY, LEAST_AN_AFTERNOON, LEAST_REAL_DAYS, SPLIT_DAYS,
};
pub use lessons::{
    ADJACENT, AT_ONCE, DAYS_APART, HALF_DAYS_APART, IN_PARALLEL, LIES_IN, NEVER_THREE, NOT_IN,
    SAME_START, STARTS_IN,
};
pub use people::{
    AWAY, FREE_IN_HOURS, GAPS_A_WEEK, LEAST_A_DAY, LEAST_DAYS, MOST_IN_HOURS, START_EARLY,
};
pub use ranges::{
    ALONGSIDE, COMES_BETWEEN, GAPS_BETWEEN, LAG, LONG_STARTS_IN, ONE_AT_A_TIME, PERIODS_BETWEEN,
    SPLIT_INTO, SPLIT_WITH, STARTS_BETWEEN,
};
pub use rooms::{HOME_ROOM, ROOM, ROOM_CLOSED};
pub(crate) use scope::{Calendar, Scope};
pub use sentence::{Blank, Part, Wording, times_in_words};

pub fn entries() -> impl Iterator<Item = &'static Entry> {
    [people::ENTRIES, half_days::ENTRIES, lessons::ENTRIES, rooms::ENTRIES, ranges::ENTRIES]
        .into_iter()
        .flatten()
}

pub fn entry(key: &str) -> Option<&'static Entry> {
    static BY_KEY: LazyLock<HashMap<&str, &Entry>> =
        LazyLock::new(|| entries().map(|entry| (entry.key, entry)).collect());
    BY_KEY.get(key).copied()
}
