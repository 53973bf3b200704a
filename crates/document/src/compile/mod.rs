//! From what the user typed to a problem of numbers, or to the list of what is wrong with it.

mod explain;
mod obstacle;
mod people;
mod plan;
mod rooms;
mod rules;
mod sheets;
mod timetable;

pub use explain::explain_no_seating;
pub use plan::{Lesson, Plan, Who};
pub use sheets::{DancePlan, dance, seating, socks};
pub use timetable::timetable;

use crate::content::Content;
use crate::limits::Verdict;
use crate::mistake::{Mistake, Place};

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

/// The first few hundred mistakes; nobody reads more.
#[derive(Default)]
struct Findings(Vec<Mistake>);

impl Findings {
    const MOST: usize = 300;

    /// The message is only worded if it is kept.
    fn add(&mut self, place: Place, message: impl FnOnce() -> String) {
        if self.0.len() < Self::MOST {
            self.0.push(Mistake::new(place, message()));
        }
    }

    fn finish(self) -> Result<(), Vec<Mistake>> {
        if self.0.is_empty() { Ok(()) } else { Err(self.0) }
    }
}

fn within(verdict: Verdict) -> Result<(), Vec<Mistake>> {
    verdict.map_err(|refusal| vec![Mistake::new(Place::Anywhere, refusal)])
}

/// A problem that the core turned down, as a sentence.
fn refused(reason: &dyn std::fmt::Display) -> Vec<Mistake> {
    vec![Mistake::new(Place::Anywhere, crate::words::sentence(reason))]
}
