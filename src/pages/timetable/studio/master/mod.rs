//! The master grid: a row for each group, teacher or room, and a column for each period.

mod component;
mod row;
mod rows;
mod zoom;

pub use component::{Master, step};
pub use row::Held;
pub use rows::Rows;
pub use zoom::Zoom;
