//! The timetable document: a school as typed, with its timetable and pins.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct School {
    pub week: Week,
    /// Empty when rooms are not limited.
    pub rooms: String,
    pub groups: Vec<Member>,
    pub professors: Vec<Member>,
    /// Shared, so that an undo step costs only the courses it changed.
    pub courses: Vec<Rc<Course>>,
    /// Wishes that every course without a rule of its own is spread evenly over the days.
    pub spread_evenly: bool,
    /// Edits repair the stored timetable instead of optimising afresh.
    pub keep: bool,
    pub links: Vec<Link>,
    /// Rules of an imported file that the timetable does not have to meet.
    pub not_applied: Vec<NotApplied>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Week {
    pub days: Vec<String>,
    pub periods: Vec<Period>,
    pub breaks: Vec<Slot>,
    pub day_cost: String,
}

impl Default for Week {
    /// The contest's week.
    fn default() -> Self {
        Self {
            days: ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"].map(String::from).into(),
            periods: (1..=7).map(|number| Period::named(number.to_string())).collect(),
            breaks: Vec::new(),
            day_cost: "2".into(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Period {
    pub name: String,
    /// A clock time such as `9:00`, or empty.
    pub start: String,
    pub end: String,
}

impl Period {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

/// A group or a professor.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Member {
    pub name: String,
    /// The groups that this group is split into. One may be a part of several.
    #[serde(skip_serializing_if = "is_default")]
    pub parts: Vec<usize>,
    /// Holds for all of its parts too.
    #[serde(skip_serializing_if = "is_default")]
    pub unavailable: Vec<Slot>,
}

impl Member {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

/// Classes with the same people and subject.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Course {
    #[serde(skip_serializing_if = "is_default")]
    pub subject: String,
    pub groups: Vec<usize>,
    pub professors: Vec<usize>,
    /// Classes a week. Empty is 0.
    pub count: String,
    /// Periods per class. Empty is 1. `2+1` lists the classes in turn, and its last one repeats.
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
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ClassState {
    /// The activity id in an imported FET file.
    #[serde(skip_serializing_if = "is_default")]
    pub id: Option<u32>,
    /// Where it starts in the stored timetable.
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub pinned_day: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub pinned_period: Option<usize>,
}

/// A least distance in days between classes that are not exactly one course.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    /// By `ClassState::id`. Ids of classes that have been removed are passed over.
    pub classes: Vec<u32>,
    pub days_apart: usize,
    pub wish: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NotApplied {
    pub kind: String,
    pub count: usize,
}
