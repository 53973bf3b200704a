//! Named rooms, and the other things that have only names.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use super::defaults::is_default;

/// A subject, a tag or a building. Courses, rooms and rules refer to it by `name`, and need no
/// entry to do so.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Label {
    pub name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub long_name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub short_name: String,
    /// A name such as `teal`, or `#1a8f7c`. Without one, Slotwise picks.
    #[serde(skip_serializing_if = "is_default")]
    pub colour: String,
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
    /// What the program that it was read from knows it by, to be written back.
    #[serde(skip_serializing_if = "is_default")]
    pub outside_id: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Room {
    pub name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub long_name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub short_name: String,
    /// A name such as `teal`, or `#1a8f7c`. Without one, Slotwise picks.
    #[serde(skip_serializing_if = "is_default")]
    pub colour: String,
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
    /// Empty when it is in no building.
    #[serde(skip_serializing_if = "is_default")]
    pub building: String,
    #[serde(skip_serializing_if = "is_default")]
    pub capacity: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub unavailable: Vec<Slot>,
    /// For a virtual room: a lesson in it takes one real room of each set.
    #[serde(skip_serializing_if = "is_default")]
    pub sets: Vec<Vec<usize>>,
    /// What the program that it was read from knows it by, to be written back.
    #[serde(skip_serializing_if = "is_default")]
    pub outside_id: String,
}
