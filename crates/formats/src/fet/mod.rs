//! Schools of the timetabling program FET: read from versions 5 to 7, written for 6.8.5.

mod activities_csv;
mod names;
mod read;
mod write;

pub use activities_csv::read as read_activities_csv;
pub use read::read;
pub use write::{caveats, write};
