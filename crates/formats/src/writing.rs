//! What the writers are told beside the answer.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// The group or teacher whose calendar it is. Without one it is everyone's.
    pub for_name: Option<String>,
    /// An earlier calendar of the same term, whose lessons are cancelled where they are gone.
    pub earlier: Option<String>,
    /// The time of writing, in seconds since 1970.
    pub now: u64,
    /// What the search took, for a timetable's JSON.
    pub effort: Option<Effort>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort {
    pub moves: u64,
    pub microseconds: u64,
}
