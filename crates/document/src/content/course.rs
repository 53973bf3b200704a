//! A course as typed, and what is known of each of its classes.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use super::defaults::is_default;
use crate::number;

/// Classes with the same people and subject.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Course {
    #[serde(skip_serializing_if = "is_default")]
    pub subject: String,
    #[serde(skip_serializing_if = "is_default")]
    pub tags: Vec<String>,
    /// Without one, the sum of its groups'.
    #[serde(skip_serializing_if = "is_default")]
    pub head_count: Option<usize>,
    /// The id of the first lesson of the split activity in an imported FET file.
    #[serde(skip_serializing_if = "is_default")]
    pub family: Option<u32>,
    pub groups: Vec<usize>,
    pub professors: Vec<usize>,
    /// Classes a week. Empty is 0, and a half is one a fortnight.
    pub count: String,
    /// `A`, `B` or `either`, if its classes are fortnightly. Where `count` has a half, it is about
    /// that class alone.
    #[serde(skip_serializing_if = "is_default")]
    pub week: String,
    /// Periods per class. Empty is 1. `2+1` lists the classes in turn, and its last one repeats.
    /// It may end in a range: see [`Splitting`](super::Splitting).
    #[serde(skip_serializing_if = "is_default")]
    pub length: String,
    /// At most this many classes a day, or empty.
    #[serde(skip_serializing_if = "is_default")]
    pub per_day: String,
    /// At least this many days between any two classes, or empty.
    #[serde(skip_serializing_if = "is_default")]
    pub days_apart: String,
    /// Whether `per_day` and `days_apart` may be broken.
    #[serde(skip_serializing_if = "is_default")]
    pub wish: bool,
    /// What is known of each class, in turn. May be shorter or longer than `count`.
    #[serde(skip_serializing_if = "is_default")]
    pub classes: Vec<ClassState>,
    /// What the program that it was read from knows it by, to be written back.
    #[serde(skip_serializing_if = "is_default")]
    pub outside_id: String,
    /// Who teaches whom what, if it is a coupling read from Untis.
    #[serde(skip_serializing_if = "is_default")]
    pub strands: Vec<Strand>,
    /// The roles that its rooms fill, if it is an event of the XHSTT archive.
    #[serde(skip_serializing_if = "is_default")]
    pub roles: Vec<String>,
}

impl Course {
    /// With the fortnightly ones. `None` while `count` is not a number.
    pub fn classes_a_week(&self) -> Option<usize> {
        number::halves(&self.count).ok().map(|halves| halves.div_ceil(2))
    }
}

/// One line of a coupled lesson, by short names. Only its writer cares.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Strand {
    pub group: String,
    pub teacher: String,
    pub subject: String,
    pub rooms: Vec<String>,
}

/// What the document keeps of one class: its id, its place in the stored timetable and its pin.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ClassState {
    /// What rules know it by: the activity id, if it comes from a FET file.
    #[serde(skip_serializing_if = "is_default")]
    pub id: Option<u32>,
    /// Where it starts in the stored timetable.
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<Slot>,
    /// Whether that has it in week B, where it may be in either.
    #[serde(skip_serializing_if = "is_default")]
    pub in_week_b: bool,
    /// Its named room in the stored timetable.
    #[serde(skip_serializing_if = "is_default")]
    pub room: Option<usize>,
    /// The rooms that it takes there, if that one is virtual.
    #[serde(skip_serializing_if = "is_default")]
    pub real_rooms: Vec<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
    #[serde(skip_serializing_if = "is_default")]
    pub pinned_day: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub pinned_period: Option<usize>,
}
