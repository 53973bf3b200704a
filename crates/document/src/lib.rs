//! What a user of Slotwise typed: documents, their edits, what is wrong with them, and the
//! problems that they compile to.
//!
//! This crate is an implementation detail of the app and the command line, and has no stable
//! interface. Programs should use `slotwise-core` or the `slotwise` command.

#![doc(hidden)]

pub mod agenda;
pub mod alignment;
pub mod almanac;
pub mod answer;
pub mod bidi;
pub mod bulletin;
pub mod catalogue;
pub mod comparison;
pub mod compile;
pub mod cover;
pub mod exact;
pub mod limits;
pub mod master;
pub mod mistake;
pub mod number;
pub mod placed;
pub mod rehouse;
pub mod rulebook;
pub mod saved;
pub mod weight;
pub mod why;
pub mod words;

mod content;
mod lesson;

pub use content::*;
