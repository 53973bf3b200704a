//! Tables: what their cells mean, and CSV in both directions.

mod bare;
mod block;
pub mod csv;
pub mod delimited;
mod frame;
mod headings;
mod input;
mod list;
pub mod listing;
mod marks;
mod matrix;
mod phrases;
mod read;
mod settle;
mod sign_ups;
mod totals;
mod vocabulary;

pub use input::input_csv;
pub use list::role_in_words;
pub use read::{read, read_workbook};
