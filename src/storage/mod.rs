//! Autosave: every document in IndexedDB, and which of them this tab has open.

mod autosave;
mod database;

pub use autosave::{Autosave, Stored, Trouble, is_example, read, restore};
pub use database::{Listing, delete, list};
