//! What a school that was read from the XHSTT archive keeps of that.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use super::School;

/// With this, the weights of the rules are the whole aim, and fatigue does not count.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Archive {
    /// The id of the instance.
    pub instance: String,
    /// The id of each time.
    pub times: Vec<(Slot, String)>,
    /// Whether the instance has solutions that are no timetables of the school, such as those with
    /// a lesson that runs into the next day. What is proved of the school may not hold for them.
    pub is_narrowed: bool,
}

impl School {
    /// Whether a proof that no timetable exists, or none with less penalty, holds for what was read.
    pub fn is_as_wide_as_its_file(&self) -> bool {
        self.archive.as_ref().is_none_or(|archive| !archive.is_narrowed)
    }

    /// Whether a timetable that is proven best for the problem is so for what was read.
    pub fn stands_by_proof(&self, penalty: u64) -> bool {
        self.not_applied.is_empty() && (penalty == 0 || self.is_as_wide_as_its_file())
    }
}
