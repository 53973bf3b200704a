//! What the writers are told beside the answer.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// The group or professor whose calendar it is. Without one it is everyone's.
    pub for_name: Option<String>,
    /// The calendar's first day, as `YYYY-MM-DD`. Without one it is the coming Monday.
    pub from: Option<String>,
    /// How many weeks the calendar runs. Without a number, [`DEFAULT_WEEKS`].
    pub weeks: Option<u32>,
    /// The time of writing, in seconds since 1970.
    pub now: u64,
    /// What the search took, for a timetable's JSON.
    pub effort: Option<Effort>,
}

pub const DEFAULT_WEEKS: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort {
    pub moves: u64,
    pub microseconds: u64,
}
