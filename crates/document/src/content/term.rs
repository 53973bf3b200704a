//! When a timetable applies, and how it is handed out.

use serde::{Deserialize, Serialize};

use super::defaults::is_default;

/// Dates are text, such as `2027-01-11`, or empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Term {
    pub from: String,
    pub until: String,
    /// For a timetable that replaces another within the term.
    #[serde(skip_serializing_if = "is_default")]
    pub applies_from: String,
    /// Each is a date, or `FROM..TO` with both included.
    #[serde(skip_serializing_if = "is_default")]
    pub holidays: Vec<String>,
    /// Such as `Europe/Berlin`, or [`NO_TIME_ZONE`]. Empty until someone has chosen.
    #[serde(skip_serializing_if = "is_default")]
    pub time_zone: String,
    /// One for each day of the week, with Monday as 0. Without them the days' names decide.
    #[serde(skip_serializing_if = "is_default")]
    pub weekdays: Vec<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub starts_in_week_b: bool,
    /// Whether a week that is all holiday is neither A nor B.
    #[serde(skip_serializing_if = "is_default")]
    pub skips_holiday_weeks: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub paper: Paper,
}

/// Lessons are at their clock time wherever a calendar is read.
pub const NO_TIME_ZONE: &str = "none";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Paper {
    #[default]
    A4,
    A3,
    Letter,
}

impl Paper {
    pub const ALL: [Self; 3] = [Self::A4, Self::A3, Self::Letter];

    pub fn name(self) -> &'static str {
        ["A4", "A3", "Letter"][self as usize]
    }

    pub fn named(name: &str) -> Result<Self, &'static str> {
        let named = Self::ALL.into_iter().find(|paper| paper.name().eq_ignore_ascii_case(name));
        named.ok_or("Write A4, A3 or Letter.")
    }

    /// The short side and the long one, in points.
    pub fn sides(self) -> [f32; 2] {
        [[595.2, 841.8], [841.8, 1190.5], [612.0, 792.0]][self as usize]
    }
}
