//! Bytes to documents and answers to bytes, shared by the Slotwise app and its command line.
//!
//! This crate is an implementation detail of those two and has no stable interface.
//! Programs should use `slotwise-core` or the `slotwise` command.

#![doc(hidden)]

pub mod calendar;
pub mod contest;
pub mod export;
pub mod fet;
pub mod judge;
pub mod paper;
pub mod read;
pub mod share;
pub mod versions;
pub mod website;

mod allowance;
mod asc;
mod cells;
mod forms;
mod json;
mod markup;
mod reading;
mod roster;
mod ruler;
mod table;
mod untis;
mod workbook;
mod writing;
mod xhstt;
mod xml;
