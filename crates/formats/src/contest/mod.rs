//! The plain-text formats of the four contests.

mod answer;
mod matching;
mod numbers;
pub(crate) mod recognise;
mod reread;
mod scan;
mod stream;
mod table;
mod timetable_answer;
mod write;

pub use answer::{answer_text, dance_text, seating_text, socks_text};
pub use numbers::{Numbers, read};
pub use reread::reread;
pub use stream::stream_dance;
pub use table::{ABSENT, Table};
pub use timetable_answer::{claimed_fatigue, read_timetable_answer, write_timetable_answer};
pub use write::write;
