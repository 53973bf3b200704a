//! The classes of a checked timetable, with all that the writers say about them.

use slotwise_core::timetable::Slot;

use crate::answer::CheckedTimetable;
use crate::content::Course;
use crate::why::unmet_wishes;

pub struct Placed<'a> {
    pub class: usize,
    pub course: &'a Course,
    pub start: Slot,
    pub length: usize,
    /// A named room if the school names any, and otherwise a number. From 0.
    pub room: Option<usize>,
    pub real_rooms: &'a [usize],
}

impl CheckedTimetable<'_> {
    /// Every class, in order: the checker has seen that none is left out.
    pub fn placed(&self) -> Vec<Placed<'_>> {
        let rooms = self.plan.rooms(self.timetable);
        let placed = self.plan.lessons.iter().enumerate().filter_map(|(class, lesson)| {
            Some(Placed {
                class,
                course: &self.school.courses[lesson.course],
                start: self.timetable.start(class)?,
                length: self.plan.length(class),
                room: rooms[class],
                real_rooms: self
                    .timetable
                    .booking(class)
                    .map_or(&[], |booking| &booking.real_rooms),
            })
        });
        placed.collect()
    }

    pub fn broken_wishes(&self) -> Vec<String> {
        let unmet = unmet_wishes(self.school, &self.plan, &self.report);
        unmet.into_iter().map(|wish| wish.sentence).collect()
    }
}
