//! The classes of a checked timetable, with all that the writers say about them.

use slotwise_core::timetable::{Meeting, Slot};

use crate::answer::CheckedTimetable;
use crate::content::{Course, School};
use crate::why::unmet_wishes;

pub struct Placed<'a> {
    pub class: usize,
    pub course: &'a Course,
    pub start: Slot,
    pub length: usize,
    /// `A` or `B`, if it is fortnightly.
    pub week: Option<&'static str>,
    /// A named room if the school names any, and otherwise a number. From 0.
    pub room: Option<usize>,
    pub real_rooms: &'a [usize],
}

impl Placed<'_> {
    /// The rooms that it takes, if they have names. A virtual room is none of them.
    pub fn real_named_rooms(&self, school: &School) -> Vec<usize> {
        let is_real =
            |&room: &usize| school.named_rooms.get(room).is_some_and(|room| room.sets.is_empty());
        self.room.into_iter().chain(self.real_rooms.iter().copied()).filter(is_real).collect()
    }
}

impl CheckedTimetable<'_> {
    /// Every lesson, in order: the checker has seen that none is left out. One of a split course goes
    /// by its first class.
    pub fn placed(&self) -> Vec<Placed<'_>> {
        let (rooms, lessons) = (self.plan.rooms(self.timetable), &self.plan.lessons);
        let placed = |Meeting { classes, start, length }| {
            let class = classes[0];
            Placed {
                class,
                course: &self.school.courses[lessons[class].course],
                start,
                length,
                week: self.plan.week_of(self.timetable, class),
                room: rooms[class],
                real_rooms: self
                    .timetable
                    .booking(class)
                    .map_or(&[], |booking| &booking.real_rooms),
            }
        };
        self.timetable
            .meetings(&self.plan.problem.school().classes, 0..lessons.len())
            .into_iter()
            .map(placed)
            .collect()
    }

    pub fn broken_wishes(&self) -> Vec<String> {
        let unmet = unmet_wishes(self.school, &self.plan, &self.report);
        unmet.into_iter().map(|wish| wish.sentence).collect()
    }
}
