//! What every reader shares: its settings, its result, and the decoding of text.

mod decode;
mod encodings;
mod found;
mod request;
mod review;

pub use decode::{Decoded, decode};
pub use encodings::CHOICE as ENCODING_CHOICE;
pub use found::{Found, Stop, unmarked};
pub use request::{Choice, Companion, Options, Reading};
pub use review::{ColumnReview, Review, Role, Setting, position_key};
