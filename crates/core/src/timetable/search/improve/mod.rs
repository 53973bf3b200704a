//! From one complete timetable to a better one.

mod anneal;
mod chain;
mod mend;

pub use anneal::{Aim, Annealer};
pub use chain::Chain;
pub use mend::Mender;
