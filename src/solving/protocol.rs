//! What the page and a solver worker say to each other. Every request gets one reply.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::{Obstacle, Options, Progress, School, Slot};
use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::SeatingAnswer;

#[derive(Serialize, Deserialize)]
pub enum Request {
    Dance(dance::Problem),
    Seating(Vec<seating::Problem>),
    Socks(socks::Problem),
    /// Begins a search, in place of any other.
    Search(School, Options),
    /// Searches on for a moment, up to this many moves in all. Between two of these a worker
    /// is idle, so cancelling a search is just not asking again.
    Continue(Option<u64>),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Dance(dance::Solution),
    Seating(Vec<SeatingAnswer>),
    Socks(socks::Solution),
    Impossible(Obstacle),
    /// How the search stands, and the better timetables that it has passed through since.
    Searched(Progress, Vec<Frame>),
    /// The checker turned the answer down.
    Faulty(String),
}

/// One timetable that the search passed through.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    /// The day and period of each class in turn, with 255 for a class that is left out.
    #[serde(with = "serde_bytes")]
    times: Vec<u8>,
    pub progress: Progress,
}

impl Frame {
    pub fn new(starts: &[Option<Slot>], progress: Progress) -> Self {
        let bytes = |start: &Option<Slot>| {
            start.map_or([u8::MAX; 2], |slot| [slot.day as u8, slot.period as u8])
        };
        Self { times: starts.iter().flat_map(bytes).collect(), progress }
    }

    pub fn starts(&self) -> Vec<Option<Slot>> {
        let start = |time: &[u8]| {
            (time[0] != u8::MAX).then(|| Slot { day: time[0].into(), period: time[1].into() })
        };
        self.times.chunks_exact(2).map(start).collect()
    }
}
