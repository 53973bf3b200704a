//! The one spreadsheet component. All but `component` and `paint` is plain Rust.

mod clipboard;
mod component;
mod keys;
mod layout;
mod paint;
mod selection;
mod table;

pub use component::Grid;
pub use selection::Cell;
pub use table::{Axis, Change, Table, Totals, width_for};
