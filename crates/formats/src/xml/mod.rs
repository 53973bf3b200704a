//! XML, as several formats read and write it.

mod read;
mod write;

pub use read::{attribute, line_at, line_of, parse, root_name};
pub use write::{Xml, attribute_value};
