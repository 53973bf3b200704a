//! From what the user typed to a problem of numbers, or to the list of what is wrong with it.

mod course;
mod dance;
mod explain;
mod findings;
mod obstacle;
mod persons;
mod plan;
mod rooms;
mod rules;
mod seating;
mod sizes;
mod socks;
mod store;
mod timetable;
mod vet;
mod week;

pub use dance::{DancePlan, dance};
pub use explain::explain_no_seating;
pub use plan::{Plan, Who};
pub use seating::seating;
pub use socks::socks;
pub use timetable::timetable;

use crate::content::Content;
pub use crate::lesson::Lesson;
use crate::mistake::Mistake;

/// Everything that keeps `content` from being solved.
pub fn mistakes(content: &Content) -> Vec<Mistake> {
    let mistakes = match content {
        Content::Timetable(school) => timetable(school).err(),
        Content::Dance(sheet) => dance(sheet).err(),
        Content::Seating(parties) => seating(parties).err(),
        Content::Socks(sheet) => socks(sheet).err(),
    };
    mistakes.unwrap_or_default()
}
