//! The XML of aSc Timetables: read in its forms of 2008 and 2012, and written in the latter.

mod calendar;
mod classes;
mod lessons;
mod named;
mod parts;
mod read;
mod tables;
mod write;

pub use read::read;
pub use write::{caveats, write};
