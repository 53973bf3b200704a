//! What a school that was read from the XHSTT archive keeps of that.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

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
