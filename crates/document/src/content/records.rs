//! What a school keeps while it lives by its timetable. None of it changes the timetable.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::defaults::is_default;
use crate::alignment;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Records {
    #[serde(skip_serializing_if = "is_default")]
    pub versions: Vec<Rc<KeptVersion>>,
    /// In the order of their dates.
    #[serde(skip_serializing_if = "is_default")]
    pub cover: Vec<CoverDay>,
    #[serde(skip_serializing_if = "is_default")]
    pub issued: Issued,
}

/// The whole school with its timetable, as it once was.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct KeptVersion {
    pub name: String,
    pub date: String,
    /// A document, packed as in a share link.
    pub packed: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct CoverDay {
    pub date: String,
    pub absences: Vec<Absence>,
    pub duties: Vec<Duty>,
}

/// Periods count through the date, so those of an afternoon follow the morning's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Absence {
    pub teacher: usize,
    pub first: usize,
    pub last: usize,
}

/// Who takes one period of an absent teacher's, if anyone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Duty {
    pub absent: usize,
    pub period: usize,
    pub teacher: Option<usize>,
    /// Whether the user decided it, and not Slotwise.
    pub is_chosen: bool,
}

impl Duty {
    /// Whether both are about the same period of the same absent teacher.
    pub(crate) fn is_for_same_vacancy(&self, other: &Self) -> bool {
        (self.absent, self.period) == (other.absent, other.period)
    }
}

/// What this term's calendars have held, so that later ones can update and cancel it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Issued {
    /// The start of every UID.
    pub id: String,
    pub from: String,
    pub until: String,
    pub courses: Vec<IssuedCourse>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct IssuedCourse {
    pub label: String,
    /// The most events that it has had.
    pub count: usize,
    pub groups: Vec<usize>,
    pub teachers: Vec<usize>,
}

impl Records {
    /// `moved` tells where each teacher is now. What was about one who is gone goes too.
    pub fn follow_teachers(&mut self, moved: &dyn Fn(usize) -> Option<usize>) {
        let follow = |index: &mut usize| alignment::follow(index, moved);
        for day in &mut self.cover {
            day.absences.retain_mut(|absence| follow(&mut absence.teacher));
            day.duties.retain_mut(|duty| {
                follow(&mut duty.absent) && duty.teacher.as_mut().is_none_or(follow)
            });
        }
        self.issued.courses.iter_mut().for_each(|course| course.teachers.retain_mut(follow));
    }

    pub fn follow_groups(&mut self, moved: &dyn Fn(usize) -> Option<usize>) {
        for course in &mut self.issued.courses {
            course.groups.retain_mut(|group| alignment::follow(group, moved));
        }
    }
}
