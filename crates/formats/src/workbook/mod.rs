//! Workbooks: xlsx both ways, and ods to read.

mod book;
mod ods;
mod outline;
mod read;
pub mod school;
mod sheets;
mod write;
mod xlsx;
mod xlsx_markup;

pub use ods::read as read_flat;
pub use read::{is_workbook, read};
pub use write::write;
