//! Where a class of the problem is in the document.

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
