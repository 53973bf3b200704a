//! Small pieces of interface that every page uses.

mod chooser;
mod columns;
mod controls;
mod elements;
mod long_list;
mod modal;
mod search;
mod select;

pub use chooser::{Chooser, Item};
pub use columns::{Column, columns};
pub use controls::{Field, checkbox, switcher};
pub use elements::{block, button, choice, flag, list, score, signed_number, text};
pub use long_list::LongList;
pub use modal::Modal;
pub use search::{matches_search, search_box};
pub use select::{picker, select};
