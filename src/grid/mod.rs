//! The one spreadsheet component. `clipboard`, `keys`, `layout` and `selection` are plain Rust.

mod changes;
mod clipboard;
mod completion;
mod component;
mod editor;
mod events;
mod keys;
mod layout;
mod paint;
mod selection;
mod table;

pub use completion::Completion;
pub use component::Grid;
pub use selection::Cell;
pub use table::{Axis, Change, Question, Table, Totals, width_for};
