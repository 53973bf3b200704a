//! A timetable problem, and how its numbers relate to the document.

use std::collections::HashMap;

use slotwise_core::timetable::{Problem, Timetable, Weeks};

use crate::content::{Owner, School};
use crate::lesson::Lesson;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    pub problem: Problem,
    /// One per class of the problem, in the order of the courses.
    pub lessons: Vec<Lesson>,
    /// One per person of the problem: smallest subgroups, then professors. With fortnightly
    /// lessons, each is two in a row.
    pub people: Vec<Who>,
    /// For each group of the document, the people who are its smallest subgroups, in order.
    pub group_people: Vec<Vec<usize>>,
    pub professor_people: Vec<Vec<usize>>,
    /// The course behind each spread of the problem.
    pub spreads: Vec<usize>,
    /// The rule of the document behind each rule of the problem.
    pub rules: Vec<usize>,
    /// The document's stored timetable.
    pub stored: Timetable,
    pub(super) by_id: HashMap<u32, usize>,
}

/// A group or professor of the document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Who {
    Group(usize),
    Professor(usize),
}

impl From<Who> for Owner {
    fn from(who: Who) -> Self {
        match who {
            Who::Group(group) => Self::Group(group),
            Who::Professor(professor) => Self::Professor(professor),
        }
    }
}

impl Owner {
    /// The people of the problem whose week this is.
    pub fn people(self, plan: &Plan) -> &[usize] {
        match self {
            Self::Group(group) => plan.people_of(Who::Group(group)),
            Self::Professor(professor) => plan.people_of(Who::Professor(professor)),
            Self::Room(_) => &[],
        }
    }
}

impl Plan {
    /// With their week, if their two weeks can differ.
    pub fn person_name(&self, school: &School, person: usize) -> String {
        let (model, name) = (self.problem.school(), school.name_of(self.people[person]));
        let selves = self.people_of(self.people[person]);
        let differ = || {
            let mut fortnightly = model.classes.iter().filter(|class| class.weeks != Weeks::Every);
            fortnightly.any(|class| selves.iter().any(|one| class.people.contains(one)))
        };
        match model.people[person].weeks.letter().filter(|_| differ()) {
            Some(week) => format!("{name} (week {week})"),
            None => name,
        }
    }

    /// `A` or `B`, if a timetable has a class in only that week.
    pub fn week_of(&self, timetable: &Timetable, class: usize) -> Option<&'static str> {
        timetable.weeks(&self.problem.school().classes, class).letter()
    }

    /// The people of the problem who make up a group or professor.
    pub fn people_of(&self, who: Who) -> &[usize] {
        match who {
            Who::Group(group) => &self.group_people[group],
            Who::Professor(professor) => &self.professor_people[professor],
        }
    }

    /// The classes of each person of the problem, in order.
    pub fn diaries(&self) -> Vec<Vec<usize>> {
        let mut diaries = vec![Vec::new(); self.people.len()];
        for (index, class) in self.problem.school().classes.iter().enumerate() {
            class.people.iter().for_each(|&person| diaries[person].push(index));
        }
        diaries
    }

    pub fn class_with_id(&self, id: u32) -> Option<usize> {
        self.by_id.get(&id).copied()
    }

    /// How many periods a class lasts.
    pub fn length(&self, class: usize) -> usize {
        self.problem.school().classes[class].length
    }
}

impl School {
    /// All groups, then all professors.
    pub fn everyone(&self) -> impl Iterator<Item = Who> {
        (0..self.groups.len()).map(Who::Group).chain((0..self.professors.len()).map(Who::Professor))
    }

    pub fn name_of(&self, who: Who) -> String {
        Owner::from(who).name(self)
    }
}
