//! Courses that the timetable splits into lessons.
//!
//! Such a course is a class for each of its periods. Those that follow one another are one lesson,
//! so moving a class is all that splitting or merging takes.

use super::{School, Slot, Timetable};
use crate::order::Order as _;

/// What makes a class one period of such a course. All its periods have the same people.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Split {
    /// Any number that tells its course from others.
    pub course: usize,
    /// More periods in a row are several lessons, as even as can be and the longer ones first.
    pub longest: usize,
}

/// One lesson of a timetable: a class, or some periods of a split course.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Meeting {
    /// In order of time.
    pub classes: Vec<usize>,
    /// Where the first begins.
    pub start: Slot,
    /// The periods of all.
    pub length: usize,
}

impl Timetable {
    /// The lessons that those of some classes make that are placed.
    pub fn meetings(
        &self,
        school: &School,
        classes: impl IntoIterator<Item = usize>,
    ) -> Vec<Meeting> {
        let (mut meetings, mut periods) = (Vec::new(), Vec::new());
        for class in classes {
            match (self.start(class), school.classes[class].split) {
                (Some(start), Some(split)) => periods.push((split, start, class)),
                (Some(start), None) => meetings.push(Meeting {
                    classes: vec![class],
                    start,
                    length: school.classes[class].length,
                }),
                (None, _) => {}
            }
        }
        if periods.is_empty() {
            return meetings;
        }
        periods.order();
        let runs = periods.chunk_by(|(one, at, _), (other, next, _)| {
            (one, at.day, at.period + 1) == (other, next.day, next.period)
        });
        for mut run in runs {
            for lessons_left in (1..=run.len().div_ceil(run[0].0.longest)).rev() {
                let (own, rest) = run.split_at(run.len().div_ceil(lessons_left));
                meetings.push(Meeting {
                    classes: own.iter().map(|&(.., class)| class).collect(),
                    start: own[0].1,
                    length: own.len(),
                });
                run = rest;
            }
        }
        meetings.order_by_key(|meeting| meeting.classes[0]);
        meetings
    }
}
