//! Weekly timetables with the least fatigue, and bounds that prove it.

mod check;
mod problem;
mod school;

pub use check::{Report, Violation, check};
pub use problem::{Invalid, Problem, limits};
pub use school::{Class, Person, Role, School, Slot, Spread, SpreadRule, Week};
