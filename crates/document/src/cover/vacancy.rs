//! A period that wants cover, and who could give it.

use slotwise_core::timetable::Slot;

use crate::content::Duty;

/// One period of an absent teacher's.
pub struct Vacancy {
    pub duty: Duty,
    pub slot: Slot,
    pub lesson: usize,
    pub why: String,
    /// Whether it wants someone and has nobody.
    pub is_open: bool,
    /// Everyone who could be chosen, the best first.
    pub offers: Vec<Offer>,
}

pub struct Offer {
    pub teacher: usize,
    /// None for someone who is unavailable then, and so never proposed.
    pub cost: Option<u32>,
    pub why: String,
}
