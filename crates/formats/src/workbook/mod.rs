//! Workbooks: xlsx both ways, and ods to read.

mod ods;
mod read;
mod sheets;
mod write;

pub use read::{is_workbook, read};
pub use write::write;
