//! The plain-text formats of the four contests.

mod answer;
mod numbers;
pub(crate) mod recognise;
mod reread;
mod scan;
mod stream;
mod table;
mod timetable_answer;
mod write;

pub use answer::{answer_text, dance_text, seating_text, socks_text};
pub use numbers::Numbers;
pub use reread::reread;
use scan::Scanner;
pub use stream::stream_dance;
pub use table::{ABSENT, Table};
pub use timetable_answer::{claimed_fatigue, read_timetable_answer, write_timetable_answer};
pub use write::write;

use slotwise_document::mistake::Mistake;
use slotwise_document::{Content, Kind};

/// Reads a contest's input, however it was copied, and gives everything its default name.
pub fn read(kind: Kind, text: &str) -> Result<Content, Mistake> {
    Ok(Numbers::read(kind, text)?.content())
}
