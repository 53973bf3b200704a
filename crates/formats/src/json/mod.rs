//! Answers as JSON, for programs.

mod exact;
mod read;
mod write;

use std::io::{self, BufWriter, Write};

pub use exact::write_dance;
pub use read::read_timetable_json;
use serde::Serialize;
pub use write::write;

const OPTIMAL: &str = "optimal";
const BUFFER_BYTES: usize = 64 * 1024;

fn write_value(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    serde_json::to_writer_pretty(&mut out, value)?;
    out.write_all(b"\n")?;
    out.flush()
}
