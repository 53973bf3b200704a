//! The cells of a delimited text or a workbook, before anything is known of their meaning.

pub mod formula;
mod grid;
mod spelling;

pub use grid::{Grid, column_letters};
pub use spelling::{is_numeric, number_text};
