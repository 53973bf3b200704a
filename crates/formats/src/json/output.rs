//! What the writers of JSON share.

use std::io::{self, BufWriter, Write};

use serde::Serialize;

pub const OPTIMAL: &str = "optimal";

/// A large answer is megabytes of tiny pieces, which go out in blocks of this size.
const BUFFER_BYTES: usize = 64 * 1024;

pub fn write_value(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    serde_json::to_writer_pretty(&mut out, value)?;
    out.write_all(b"\n")?;
    out.flush()
}
