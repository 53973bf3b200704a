//! Reading and writing files. The formats are heavy, so they have a worker of their own,
//! which loads on first use.

mod client;
mod protocol;
mod serve;

pub use client::Files;
pub use protocol::{Product, Reply, Request};
pub use serve::serve;
