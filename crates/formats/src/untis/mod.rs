//! The text files of Untis: GPU002 and its companions to read, and GPU001 to write.

mod companions;
mod courses;
mod fields;
mod files;
mod lines;
mod read;
mod write;

pub use read::read;
pub use write::{caveats, write};
