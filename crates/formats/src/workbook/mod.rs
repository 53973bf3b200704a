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

pub use read::{is_workbook, read, read_flat};
pub use write::write;
