//! Answers as JSON, for programs.

mod read;
mod write;

pub use read::read_timetable_json;
pub use write::write;
