//! A timetable problem, and how its numbers relate to the document.

use std::collections::HashMap;

use slotwise_core::timetable::{Problem, Timetable, Weeks};

use crate::content::{ClassState, School, edit};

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

/// Which class of which course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub course: usize,
    pub ordinal: usize,
    /// Its FET activity id, or else a number that no other class has.
    pub id: u32,
}

impl Lesson {
    /// A number that stays its own when the counts of other courses change.
    pub fn key(self) -> u64 {
        (self.course as u64) << u32::BITS | self.ordinal as u64
    }
}

/// A group or professor of the document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Who {
    Group(usize),
    Professor(usize),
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
        timetable.weeks(self.problem.school(), class).letter()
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
        match who {
            Who::Group(group) => self.group_name(group),
            Who::Professor(professor) => self.professor_name(professor),
        }
    }

    /// Makes `timetable` the stored timetable. `plan` must come from this school.
    pub fn store_timetable(&mut self, plan: &Plan, timetable: &Timetable) {
        let mut classes = 0..;
        for lessons in plan.lessons.chunk_by(|one, other| one.course == other.course) {
            edit(&mut self.courses[lessons[0].course], |course| {
                if course.classes.len() < lessons.len() {
                    course.classes.resize(lessons.len(), ClassState::default());
                }
                for (state, class) in course.classes[..lessons.len()].iter_mut().zip(&mut classes) {
                    let booking = timetable.booking(class);
                    (state.start, state.in_week_b) =
                        (timetable.start(class), timetable.is_in_week_b(class));
                    state.room = booking.map(|booking| booking.room);
                    state.real_rooms =
                        booking.map_or(Vec::new(), |booking| booking.real_rooms.clone());
                }
                while course.classes.last() == Some(&ClassState::default()) {
                    course.classes.pop();
                }
            });
        }
    }
}
