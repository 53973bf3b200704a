//! The way back: a timetable of the problem, written into the document.

use std::rc::Rc;

use slotwise_core::timetable::Timetable;

use super::Plan;
use crate::content::{ClassState, Course, School, edit};

impl School {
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

    /// The school with its courses split as a timetable has them, and that stored. `plan` must come
    /// from this school.
    pub fn as_split(&self, plan: &Plan, timetable: &Timetable) -> Self {
        let mut school = self.clone();
        school.store_timetable(plan, timetable);
        let meetings = timetable.meetings(&plan.problem.school().classes, 0..plan.lessons.len());
        let lesson = |class: usize| plan.lessons[class];
        for own in meetings
            .chunk_by(|one, next| lesson(one.classes[0]).course == lesson(next.classes[0]).course)
        {
            let course = &mut school.courses[lesson(own[0].classes[0]).course];
            if course.splitting().is_some() {
                let firsts = own.iter().map(|meeting| lesson(meeting.classes[0]));
                *course = Rc::new(Course {
                    count: own.len().to_string(),
                    length: Vec::from_iter(own.iter().map(|meeting| meeting.length.to_string()))
                        .join("+"),
                    classes: firsts
                        .map(|first| ClassState {
                            id: Some(first.id),
                            ..course.classes[first.ordinal].clone()
                        })
                        .collect(),
                    ..Course::clone(course)
                });
            }
        }
        school
    }
}
