//! Groups and professors.

use super::{Slot, Weeks};

/// Which side of the desk a person is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Role {
    /// Students who always attend together: a group, or its smallest subgroup.
    Group,
    /// A teacher.
    Professor,
}

/// Anyone who gets tired and cannot be in two classes at once.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Person {
    /// Group or professor.
    pub role: Role,
    /// Periods in which this person cannot have a class.
    pub unavailable: Vec<Slot>,
    /// The week in which they are there.
    #[doc(hidden)]
    pub weeks: Weeks,
}

impl Person {
    /// Someone who is available all week.
    pub fn new(role: Role) -> Self {
        Self { role, unavailable: Vec::new(), weeks: Weeks::Every }
    }
}
