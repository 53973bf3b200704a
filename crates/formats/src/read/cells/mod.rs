//! The cells of a delimited text or a workbook, before anything is known of their meaning.

pub mod delimited;
mod grid;
mod ods;
mod spelling;
pub mod workbook;

pub use grid::{Grid, column_letters};
pub use spelling::is_numeric;
