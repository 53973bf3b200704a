//! A rule as the user states it: a row of the catalogue with its blanks filled in.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;
use slotwise_core::timetable::rules::Curve;

use super::Course;
use super::defaults::is_default;

/// Blanks that the rule's kind does not have are left empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Rule {
    /// The key of its row in the catalogue.
    pub kind: String,
    #[serde(skip_serializing_if = "is_default")]
    pub who: Option<People>,
    #[serde(skip_serializing_if = "is_default")]
    pub lessons: Vec<Lessons>,
    #[serde(skip_serializing_if = "is_default")]
    pub number: usize,
    /// The lower end of a range, whose upper end is `number`.
    #[serde(skip_serializing_if = "is_default")]
    pub least: usize,
    /// The lengths of the lessons in question.
    #[serde(skip_serializing_if = "is_default")]
    pub shortest: usize,
    #[serde(skip_serializing_if = "is_default")]
    pub longest: usize,
    /// Sets of periods. Without any, the days.
    #[serde(skip_serializing_if = "is_default")]
    pub windows: Vec<Vec<Slot>>,
    #[serde(skip_serializing_if = "is_default")]
    pub times: Vec<Slot>,
    /// The first of some periods of each day, and the one after their last.
    #[serde(skip_serializing_if = "is_default")]
    pub hours: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "is_default")]
    pub rooms: Vec<usize>,
    /// What a virtual room must consist of.
    #[serde(skip_serializing_if = "is_default")]
    pub real_rooms: Vec<usize>,
    /// The keys of the row's options that are on.
    #[serde(skip_serializing_if = "is_default")]
    pub options: Vec<String>,
    /// The weight of a wish, such as `0.95`. Without one it is a must.
    #[serde(skip_serializing_if = "is_default")]
    pub wish: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub curve: Curve,
    /// The weight of a must in the infeasibility of the XHSTT archive, unless that is 1.
    #[serde(skip_serializing_if = "is_default")]
    pub gravity: Option<usize>,
    /// Kept, but not applied.
    #[serde(skip_serializing_if = "is_default")]
    pub off: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
}

impl Rule {
    /// Whether the option with this key is on.
    pub fn has(&self, option: &str) -> bool {
        self.options.iter().any(|own| own == option)
    }

    /// Whether it is applied, and may not be broken.
    pub fn is_must(&self) -> bool {
        self.wish.is_none() && !self.off
    }

    /// Its hours, in a day of so many periods.
    pub fn hours_among(&self, periods: usize) -> std::ops::Range<usize> {
        self.hours.map_or(0..periods, |[first, end]| first..end)
    }

    pub fn filters(&self) -> impl Iterator<Item = &Filter> {
        self.lessons.iter().filter_map(|lessons| match lessons {
            Lessons::Matching(filter) => Some(filter),
            Lessons::Ids(_) | Lessons::CourseOf(_) => None,
        })
    }

    /// Empties the sets whose filters do not `survive`, as if their lessons had been removed. Tells
    /// whether the rule is still about any lessons, if it was.
    pub(crate) fn retain_filters(&mut self, mut survives: impl FnMut(&mut Filter) -> bool) -> bool {
        let (nothing, mut has_lost) = (Lessons::Ids(Vec::new()), false);
        for set in &mut self.lessons {
            if let Lessons::Matching(filter) = set
                && !survives(filter)
            {
                (*set, has_lost) = (nothing.clone(), true);
            }
        }
        !has_lost || self.lessons.iter().any(|set| *set != nothing)
    }

    /// The ids that it names.
    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.lessons
            .iter()
            .flat_map(|lessons| match lessons {
                Lessons::Ids(ids) => ids.as_slice(),
                Lessons::CourseOf(id) => std::slice::from_ref(id),
                Lessons::Matching(_) => &[],
            })
            .copied()
    }
}

/// Whom a rule is about. "Every" covers those who are added later too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum People {
    EveryTeacher,
    EveryGroup,
    Teacher(usize),
    /// Each of its smallest subgroups apart.
    Group(usize),
}

impl People {
    pub fn are_teachers(self) -> bool {
        matches!(self, Self::EveryTeacher | Self::Teacher(_))
    }

    pub fn are_groups(self) -> bool {
        !self.are_teachers()
    }
}

/// Which lessons a rule is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Lessons {
    /// By `ClassState::id`. Ids of lessons that have been removed are passed over.
    Ids(Vec<u32>),
    /// All lessons of the course that has the one with this id, however many it comes to have.
    CourseOf(u32),
    Matching(Filter),
}

/// The lessons that match all that is given.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Filter {
    #[serde(skip_serializing_if = "is_default")]
    pub teacher: Option<usize>,
    /// Any of its smallest subgroups attends.
    #[serde(skip_serializing_if = "is_default")]
    pub group: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub subject: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub tag: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<usize>,
    /// Which lesson of its course it is, from 1.
    #[serde(skip_serializing_if = "is_default")]
    pub part: Option<usize>,
}

impl Filter {
    /// Whether a course has its subject, tag and teacher. The rest depends on subgroups or the lesson.
    pub(crate) fn admits(&self, course: &Course) -> bool {
        self.subject.as_ref().is_none_or(|subject| *subject == course.subject)
            && self.tag.as_ref().is_none_or(|tag| course.tags.contains(tag))
            && self.teacher.is_none_or(|teacher| course.professors.contains(&teacher))
    }
}

/// A part of an imported FET file that Slotwise does not use, to be written back as it was.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Kept {
    /// The list that it stood in.
    pub list: String,
    pub xml: String,
    /// The id of an inactive activity, which no other lesson may take.
    #[serde(default, skip_serializing_if = "is_default")]
    pub id: Option<u32>,
}
