//! Documents and file formats, shared by the Slotwise app and its command line.
//!
//! This crate is an implementation detail of those two and has no stable interface.
//! Programs should use `slotwise-core` or the `slotwise` command.

#[doc(hidden)]
pub mod agenda;
#[doc(hidden)]
pub mod answer;
#[doc(hidden)]
pub mod compile;
#[doc(hidden)]
pub mod contest;
#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod mistake;
#[doc(hidden)]
pub mod number;
#[doc(hidden)]
pub mod read;
#[doc(hidden)]
pub mod saved;
#[doc(hidden)]
pub mod share;
#[doc(hidden)]
pub mod words;

mod formula;
