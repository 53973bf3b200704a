//! The timetable document: a school as typed, with its timetable and pins.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use super::defaults::is_default;
use super::{Archive, Course, Kept, Label, Records, Room, Rule, Term, Week};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct School {
    pub week: Week,
    /// How many lessons fit in one period. Empty when that is not limited.
    pub rooms: String,
    pub groups: Vec<Member>,
    pub professors: Vec<Member>,
    /// Shared, so that an undo step costs only the courses it changed.
    pub courses: Vec<Rc<Course>>,
    /// Wishes that every course without a rule of its own is spread evenly over the days.
    pub spread_evenly: bool,
    /// Edits repair the stored timetable instead of optimising afresh.
    pub keep: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub subjects: Vec<Label>,
    #[serde(skip_serializing_if = "is_default")]
    pub tags: Vec<Label>,
    #[serde(skip_serializing_if = "is_default")]
    pub buildings: Vec<Label>,
    /// A lesson gets one only if a rule offers it.
    #[serde(skip_serializing_if = "is_default")]
    pub named_rooms: Vec<Room>,
    #[serde(skip_serializing_if = "is_default")]
    pub rules: Vec<Rc<Rule>>,
    /// Rules of an imported file that the timetable does not have to meet.
    pub not_applied: Vec<NotApplied>,
    #[serde(skip_serializing_if = "is_default")]
    pub kept: Vec<Kept>,
    #[serde(skip_serializing_if = "is_default")]
    pub archive: Option<Archive>,
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
    #[serde(skip_serializing_if = "is_default")]
    pub term: Term,
    #[serde(skip_serializing_if = "is_default")]
    pub records: Rc<Records>,
}

impl School {
    /// Whether someone may live by its timetable, as nobody does by a contest's.
    pub fn is_in_use(&self) -> bool {
        self.keep || !is_default(&self.records) || !self.is_contest_table()
    }

    /// Whether a proof that no timetable exists, or none with less penalty, holds for what was read.
    pub fn is_as_wide_as_its_file(&self) -> bool {
        self.archive.as_ref().is_none_or(|archive| !archive.is_narrowed)
    }

    /// Whether a timetable that is proven best for the problem is so for what was read.
    pub fn stands_by_proof(&self, penalty: u64) -> bool {
        self.not_applied.is_empty() && (penalty == 0 || self.is_as_wide_as_its_file())
    }
}

/// A group or a professor.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Member {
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
    /// A group's pupils. It is not worked out from its parts.
    #[serde(skip_serializing_if = "is_default")]
    pub head_count: usize,
    /// The groups that this group is split into. One may be a part of several.
    #[serde(skip_serializing_if = "is_default")]
    pub parts: Vec<usize>,
    /// Holds for all of its parts too.
    #[serde(skip_serializing_if = "is_default")]
    pub unavailable: Vec<Slot>,
    /// What the program that it was read from knows it by, to be written back.
    #[serde(skip_serializing_if = "is_default")]
    pub outside_id: String,
}

impl Member {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

/// So many rules of one kind in an imported file, which Slotwise does not apply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NotApplied {
    pub kind: String,
    pub count: usize,
}
