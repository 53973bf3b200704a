//! The one spreadsheet component. All but `component`, `completion` and `paint` is plain Rust.

mod clipboard;
mod completion;
mod component;
mod keys;
mod layout;
mod paint;
mod selection;
mod table;

pub use completion::Completion;
pub use component::Grid;
pub use selection::Cell;
pub use table::{Axis, Change, Table, Totals, width_for};
