//! Building a school from a file that knows people and rooms only by their names.

mod divisions;
mod lengths;
mod lookalikes;
mod nesting;
mod placing;
mod register;
mod rooms;
mod week;

pub use divisions::divide;
pub use lengths::{spell_lengths, split_total};
pub use lookalikes::lookalikes;
pub use nesting::{nest_by_name, outermost_groups};
pub use placing::{Cards, keep_timetable};
pub use register::Register;
pub use rooms::{Wanted, give_rooms, room_made_of};
pub use week::{USUAL_DAYS, USUAL_PERIODS, assume_week, week_in_words};
