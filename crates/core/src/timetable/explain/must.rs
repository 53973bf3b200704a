//! The parts of a school that could be eased, and sets of them that conflict.

use crate::order::Order as _;
use crate::timetable::{Obstacle, Report, Violation};

/// Something that every timetable has to respect, and that a school could give up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Must {
    /// The pin of a class.
    Pin(usize),
    /// When a named room is unavailable.
    RoomClosed(usize),
    /// When a person is unavailable.
    Away(usize),
    /// The breaks of the week.
    Breaks,
    /// The bare number of rooms.
    Rooms,
    /// One of the school's spreads.
    Spread(usize),
    /// One of the school's rules.
    Rule(usize),
    /// That a person has one class at a time. It is in no conflict, and is broken only when their
    /// classes cannot be placed in any other way.
    OneAtATime(usize),
}

/// Classes for which no timetable is known that meets even these few musts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Conflict {
    /// In order.
    pub musts: Vec<Must>,
    /// In order.
    pub classes: Vec<usize>,
    /// Why none exists. Without this, a search has merely failed to find one.
    pub proof: Option<Obstacle>,
}

/// The musts that a checked timetable breaks, in order and each once.
pub fn broken_musts(report: &Report) -> Vec<Must> {
    let mut musts: Vec<Must> = report.violations.iter().filter_map(Must::broken_by).collect();
    musts.order();
    musts.dedup();
    musts
}

impl Must {
    /// `None` for what not even the closest thing to a timetable does.
    pub fn broken_by(violation: &Violation) -> Option<Self> {
        Some(match *violation {
            Violation::PinMoved { class } => Self::Pin(class),
            Violation::RoomUnavailable { room, .. } => Self::RoomClosed(room),
            Violation::Unavailable { person, .. } => Self::Away(person),
            Violation::InBreak { .. } => Self::Breaks,
            Violation::TooFewRooms { .. } => Self::Rooms,
            Violation::Spread { spread } => Self::Spread(spread),
            Violation::Rule { rule, .. } => Self::Rule(rule),
            Violation::Clash { person, .. } => Self::OneAtATime(person),
            _ => return None,
        })
    }
}
