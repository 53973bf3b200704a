//! The classes of a checked timetable, with all that the writers say about them.

use slotwise_core::timetable::{Slot, assign_rooms};

use crate::answer::CheckedTimetable;
use crate::content::Course;

pub struct Placed<'a> {
    pub class: usize,
    pub course: &'a Course,
    pub start: Slot,
    pub length: usize,
    /// From 1.
    pub room: usize,
}

impl CheckedTimetable<'_> {
    /// Every class, in order: the checker has seen that none is left out.
    pub fn placed(&self) -> Vec<Placed<'_>> {
        let rooms = assign_rooms(&self.plan.problem, self.starts);
        let placed = self.plan.lessons.iter().enumerate().filter_map(|(class, lesson)| {
            Some(Placed {
                class,
                course: &self.school.courses[lesson.course],
                start: self.starts[class]?,
                length: self.plan.length(class),
                room: rooms[class].map_or(0, |room| room + 1),
            })
        });
        placed.collect()
    }

    pub fn broken_wishes(&self) -> Vec<String> {
        let wishes = self.report.broken_wishes.iter();
        wishes.map(|&spread| self.plan.describe_spread(self.school, spread)).collect()
    }
}
