//! From one complete timetable to a better one.

mod anneal;
mod mend;

pub use anneal::Annealer;
pub use mend::Mender;
