//! A whole school as a workbook to keep it in: a sheet for each of its lists, which reads back the
//! same.

mod cells;
mod columns;
mod draft;
mod read;
mod references;
mod sheets;
mod write;

pub use read::read;
pub use write::write;
