//! From one complete timetable to a better one.

mod anneal;
mod mend;

pub use anneal::{Aim, Annealer};
pub use mend::Mender;
