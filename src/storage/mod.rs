//! Autosave: every document in IndexedDB, and which of them this tab has open.

mod autosave;
mod database;
mod stored;

pub use autosave::Autosave;
pub use database::{Listing, delete, list};
pub use stored::{Stored, Trouble, is_example, read, restore};
