//! What all work on a timetable looks like to its caller.

use super::Conflict;
use crate::timetable::{Progress, Timetable};

/// Work on a timetable, which the caller steps for as long as it likes.
pub trait Seeker {
    /// Does about this many moves' worth of work.
    fn step(&mut self, moves: u64);

    /// Says that about so many moves are left.
    fn expect_moves(&mut self, _moves: u64) {}

    /// How good the best timetable is.
    fn progress(&self) -> Progress;

    /// The best timetable so far, which may leave classes out.
    fn best_timetable(&self) -> Timetable;

    /// What seems to stand in the way of a timetable, or is proved to.
    fn conflict(&self) -> Option<Conflict> {
        None
    }

    /// Whether the conflict is as small as it will get.
    fn has_inquired(&self) -> bool {
        false
    }
}
