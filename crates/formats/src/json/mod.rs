//! Answers as JSON, for programs.

mod exact;
mod output;
mod read;
mod write;

pub use exact::write_dance;
pub use read::read_timetable_json;
pub use write::write;
