//! A fault in the input, in plain words and with its position as data.

use serde::{Deserialize, Serialize};

use crate::content::Owner;

/// The typed fields of a course.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CourseField {
    Subject,
    Groups,
    Professors,
    Count,
    Week,
    Length,
    PerDay,
    DaysApart,
}

/// Where a mistake is. Lines count from 1, everything else from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Place {
    /// The input as a whole.
    Anywhere,
    /// A line of text, or a row of a file being read.
    Line(usize),
    /// A cell of a sheet, or a name when one coordinate is missing.
    /// `sheet` is the seating case, and 0 elsewhere.
    Cell {
        sheet: usize,
        row: Option<usize>,
        column: Option<usize>,
    },
    /// The birthday child of a seating case.
    Birthday {
        sheet: usize,
    },
    /// The capacity of a dance's slot.
    Capacity(usize),
    UnluckyLimit {
        sheet: usize,
    },
    Course {
        course: usize,
        field: CourseField,
    },
    Group(usize),
    Professor(usize),
    /// A named room.
    Room(usize),
    Rule(usize),
    /// When a group, professor or room is unavailable.
    TimesOf(Owner),
    Breaks,
    Period(usize),
    Rooms,
    DayCost,
}

impl Place {
    /// The row of a group, professor or room in its list.
    pub(crate) fn of_owner(owner: Owner) -> Self {
        match owner {
            Owner::Group(group) => Self::Group(group),
            Owner::Professor(professor) => Self::Professor(professor),
            Owner::Room(room) => Self::Room(room),
        }
    }
}

/// What is wrong and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mistake {
    /// A whole sentence or two. It names people and cells, but leaves the line to `place`.
    pub message: String,
    pub place: Place,
    /// Whether contest text was refused for a size or a number that is too large, and not for a
    /// slip that is worth mending.
    pub is_past_limit: bool,
}

impl Mistake {
    pub fn new(place: Place, message: impl Into<String>) -> Self {
        Self { message: message.into(), place, is_past_limit: false }
    }

    pub fn past_limit(place: Place, message: impl Into<String>) -> Self {
        Self { is_past_limit: true, ..Self::new(place, message) }
    }
}

impl std::fmt::Display for Mistake {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if let Place::Line(line) = self.place {
            write!(formatter, "line {line}: ")?;
        }
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Mistake {}
