//! A whole school as a workbook to keep it in: a sheet for each of its lists, which reads back the
//! same.

mod cells;
mod column;
mod draft;
mod each_lesson;
mod help;
mod read;
mod references;
mod rules;
mod settings;
mod sheets;
mod write;

pub use read::read;
pub use write::write;
