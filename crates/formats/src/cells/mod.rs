//! The cells of a delimited text or a workbook, before anything is known of their meaning.

mod errors;
pub mod formula;
mod grid;
mod spelling;

pub use errors::{UNCALCULATED, error_at, is_error};
pub use grid::{Grid, column_letters};
pub use spelling::{is_empty_or_dash, is_numeric, number_text, respell_number, shown_number};
