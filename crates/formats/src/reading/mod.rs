//! What every reader shares: its settings, its result, and the decoding of text.

mod decode;
mod found;
mod request;

pub use decode::decode;
pub use found::{Found, Stop, unmarked};
pub use request::{Choice, Options, Reading};
