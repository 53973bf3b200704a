//! Courses that Slotwise splits into lessons.

use super::Course;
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
