//! What the page and a solver worker say to each other. Every request gets one reply, after any
//! number of [`Reply::Progress`].

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::{Booking, Conflict, Options, Progress, School, Slot, Timetable};
use slotwise_document::Choice;
use slotwise_document::exact::{Allocation, Case, Settled, Unsolved, WhatIf};

use crate::browser::packed;

/// The name by which `worker.js` knows a solver worker.
pub const WORKER_NAME: &str = "solver";

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// With the earlier answer to each case, if there is one.
    Settle(#[serde(with = "packed")] (Vec<Case>, Vec<Allocation>)),
    /// Without a case and its answer, it is about the last that was given.
    WhatIf(
        #[serde(with = "packed")] Option<Box<(Case, Allocation)>>,
        #[serde(with = "packed")] Choice,
    ),
    /// Begins a search, in place of any other.
    Search(#[serde(with = "packed")] School, Options),
    /// Likewise for the closest thing to a timetable.
    Closest(#[serde(with = "packed")] School, Options, #[serde(with = "packed")] Option<Conflict>),
    /// Searches on for a moment. Between two of these a worker is idle, so cancelling a search is
    /// just not asking again. The browser tests limit the moves in all, to make a search repeatable.
    Continue(Option<u64>),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// In percent.
    Progress(u8),
    Settled(#[serde(with = "packed")] Result<Settled, Unsolved>),
    WhatIf(#[serde(with = "packed")] WhatIf),
    Impossible(#[serde(with = "packed")] Conflict),
    /// How the search stands, and the better timetables that it has passed through since.
    Searched(Progress, Vec<Frame>, #[serde(with = "packed")] Inquest),
    /// The checker turned the answer down.
    Faulty(String),
}

/// How far a worker has come in asking why it finds no timetable.
#[derive(Serialize, Deserialize)]
pub enum Inquest {
    NotItsJob,
    Open,
    /// With the conflict that it suspects, if any.
    Closed(Option<Conflict>),
}

/// Both are beyond the limits on days and on rooms.
const NO_TIME: u8 = u8::MAX;
const END_OF_ROOMS: u16 = u16::MAX;

/// One timetable that the search passed through.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    /// The day and period of each class in turn, with [`NO_TIME`] for a class that is left out.
    #[serde(with = "serde_bytes")]
    times: Vec<u8>,
    /// The rooms of each class in turn, in two bytes each, and then [`END_OF_ROOMS`].
    #[serde(with = "serde_bytes")]
    rooms: Vec<u8>,
    in_week_b: Vec<usize>,
    pub progress: Progress,
}

impl Frame {
    pub fn new(timetable: &Timetable, progress: Progress) -> Self {
        let bytes = |start: &Option<Slot>| {
            start.map_or([NO_TIME; 2], |slot| [slot.day as u8, slot.period as u8])
        };
        let mut rooms = Vec::new();
        for booking in &timetable.bookings {
            let taken = booking
                .iter()
                .flat_map(|booking| [&booking.room].into_iter().chain(&booking.real_rooms));
            rooms.extend(
                taken.map(|&room| room as u16).chain([END_OF_ROOMS]).flat_map(u16::to_le_bytes),
            );
        }
        Self {
            times: timetable.starts.iter().flat_map(bytes).collect(),
            rooms,
            in_week_b: timetable.in_week_b.clone(),
            progress,
        }
    }

    pub fn timetable(&self) -> Timetable {
        let start = |time: &[u8]| {
            (time[0] != NO_TIME).then(|| Slot { day: time[0].into(), period: time[1].into() })
        };
        let rooms: Vec<u16> =
            self.rooms.chunks_exact(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]])).collect();
        let booking = |taken: &[u16]| {
            let mut taken = taken[..taken.len() - 1].iter().map(|&room| room.into());
            Some(Booking { room: taken.next()?, real_rooms: taken.collect() })
        };
        Timetable {
            starts: self.times.chunks_exact(2).map(start).collect(),
            bookings: rooms.split_inclusive(|&room| room == END_OF_ROOMS).map(booking).collect(),
            in_week_b: self.in_week_b.clone(),
        }
    }
}
