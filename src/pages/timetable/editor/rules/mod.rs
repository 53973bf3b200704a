//! Rules as sentences with blanks: all of a school's, or those about one thing.

mod component;
mod fill;
mod layout;
mod message;
mod question;
mod sentence;

pub use component::Rulebook;
