//! What every reader shares: its settings, its result, and the decoding of text.

mod birthday;
mod decode;
mod encodings;
mod found;
mod request;
mod review;
mod summary;

pub use birthday::unmarked;
pub use decode::{Decoded, decode};
pub use encodings::CHOICE as ENCODING_CHOICE;
pub use found::{Found, Stop};
pub use request::{Companion, Options, Reading, base_name};
pub use review::{Choice, ColumnReview, Review, Role, Setting, position_key};
