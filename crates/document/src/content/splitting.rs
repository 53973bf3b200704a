//! Courses that Slotwise splits into lessons.

use std::rc::Rc;

use slotwise_core::timetable::Timetable;

use super::{ClassState, Course, School};
use crate::compile::Plan;
use crate::number::{self, is_minus};

/// A length that ends in a range, such as `1-2` or `2+1-2`. The course's count is then its periods.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Splitting {
    /// The lengths before the range, each of which some lesson has.
    pub required: Vec<usize>,
    pub shortest: usize,
    pub longest: usize,
}

impl Course {
    pub fn splitting(&self) -> Option<Splitting> {
        let (required, range) = self.length.rsplit_once('+').unwrap_or(("", &self.length));
        let (shortest, longest) = range.split_once(is_minus)?;
        let read = |text: &str| number::count(text).ok().filter(|&length| length > 0);
        let required = required.split_terminator('+').map(read).collect::<Option<_>>()?;
        Some(Splitting { required, shortest: read(shortest)?, longest: read(longest)? })
    }
}

impl School {
    /// The school with its courses split as a timetable has them, and that stored. `plan` must come
    /// from this school.
    pub fn as_split(&self, plan: &Plan, timetable: &Timetable) -> Self {
        let mut school = self.clone();
        school.store_timetable(plan, timetable);
        let meetings = timetable.meetings(plan.problem.school(), 0..plan.lessons.len());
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
