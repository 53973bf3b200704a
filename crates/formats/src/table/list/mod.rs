//! A timetable as a list with a row per course, or as a table that unfolds into one.

mod amounts;
mod blanks;
mod build;
mod cross;
mod find;
mod looks;
mod names;
mod read;
mod reshape;
mod roles;
mod settings;
mod sheets;
mod table;
mod topic;

pub use find::find;
pub use read::read;
pub use sheets::{read_together, sheet_choice};
pub use topic::role_in_words;
