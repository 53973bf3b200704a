//! The master grid: a row for each group, teacher or room, and a column for each period.

mod component;
mod row;
mod rows;

pub use component::{Master, step};
pub use row::Held;
pub use rows::Rows;
