//! Named rooms.

use super::Slot;

/// A room that holds one class at a time, or a virtual room that stands for several.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Room {
    /// `None` when any class fits.
    pub capacity: Option<usize>,
    /// Any number that tells its building from others.
    pub building: Option<usize>,
    /// Periods in which it cannot be used.
    pub unavailable: Vec<Slot>,
    /// For a virtual room: a class in it takes one real room of each set, all different. The
    /// virtual room itself is never occupied.
    pub sets: Vec<Vec<usize>>,
}
