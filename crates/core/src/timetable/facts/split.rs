//! Courses that the timetable splits into lessons.
//!
//! Such a course is a class for each of its periods. Those that follow one another are one lesson,
//! so moving a class is all that splitting or merging takes.

/// What makes a class one period of such a course. All its periods have the same people.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Split {
    /// Any number that tells its course from others.
    pub course: usize,
    /// More periods in a row are several lessons, as even as can be and the longer ones first.
    pub longest: usize,
}
