//! XHSTT, the format of the high-school timetabling archive: instances to read, solutions to write.

mod instance;
mod pieces;
mod read;
mod rooms;
mod rules;
mod strength;
mod week;
mod write;

pub use read::read;
pub use write::write;
