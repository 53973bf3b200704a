//! Tables: what their cells mean, and CSV in both directions.

mod bare;
mod block;
mod course_list;
pub mod csv;
pub mod delimited;
mod frame;
mod headings;
mod input;
pub mod listing;
mod marks;
mod matrix;
mod read;
mod settle;
mod sign_ups;
mod totals;

pub use input::input_csv;
pub use read::{read, read_workbook};
