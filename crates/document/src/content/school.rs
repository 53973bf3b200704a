//! The timetable document: a school as typed, with its timetable and pins.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use super::{Archive, Kept, Label, Records, Room, Rule, Term, is_default};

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

    /// Shares what is the same with an earlier state, so that an undo step costs only the rest.
    pub fn share_with(&mut self, earlier: &Self) {
        fn share<T: PartialEq>(own: &mut [Rc<T>], earlier: &[Rc<T>]) {
            own.iter_mut()
                .zip(earlier)
                .filter(|(own, earlier)| **own == **earlier)
                .for_each(|(own, earlier)| *own = earlier.clone());
        }
        share(&mut self.courses, &earlier.courses);
        share(&mut self.rules, &earlier.rules);
        share(&mut Rc::make_mut(&mut self.records).versions, &earlier.records.versions);
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Week {
    pub days: Vec<String>,
    pub periods: Vec<Period>,
    pub breaks: Vec<Slot>,
    pub day_cost: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub layout: Layout,
}

/// What the days of the week stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    #[default]
    Days,
    /// Mornings and afternoons in turn.
    HalfDays,
    /// Several terms in a row, each of so many days.
    Terms { days: usize },
    /// Block planning: the days stand for teachers and the periods for blocks of time. No group or
    /// room can use one period on two days.
    Blocks,
}

impl Default for Week {
    /// The contest's week.
    fn default() -> Self {
        Self {
            days: ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"].map(String::from).into(),
            periods: (1..=7).map(|number| Period::named(number.to_string())).collect(),
            breaks: Vec::new(),
            day_cost: "2".into(),
            layout: Layout::Days,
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

/// One line of a coupled lesson, by short names. Only its writer cares.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Strand {
    pub group: String,
    pub teacher: String,
    pub subject: String,
    pub rooms: Vec<String>,
}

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

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NotApplied {
    pub kind: String,
    pub count: usize,
}
