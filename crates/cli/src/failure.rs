//! Why a command gives no answer.

use slotwise_document::mistake::{Mistake, Place};

/// With more, the first would scroll off a small terminal.
const MOST_SHOWN: usize = 20;

/// Each is its exit code.
#[derive(Clone, Copy)]
pub enum Cause {
    BrokenRule = 1,
    BadInput = 2,
    Impossible = 3,
    NotFound = 4,
}

pub struct Failure {
    pub cause: Cause,
    pub message: String,
}

impl Failure {
    pub fn bad_input(message: impl Into<String>) -> Self {
        Self { cause: Cause::BadInput, message: message.into() }
    }
}

impl From<Mistake> for Failure {
    fn from(mistake: Mistake) -> Self {
        vec![mistake].into()
    }
}

impl From<Vec<Mistake>> for Failure {
    fn from(mistakes: Vec<Mistake>) -> Self {
        let describe = |mistake: Mistake| match mistake.place {
            Place::Birthday { .. } => format!("{mistake} Give --birthday NAME, or --no-birthday."),
            _ => mistake.to_string(),
        };
        Self::bad_input(first_lines(mistakes.into_iter().map(describe).collect()))
    }
}

/// A line for each of the first items, and one that counts the rest.
pub fn first_lines(items: Vec<String>) -> String {
    shortened(items, MOST_SHOWN).join("\n")
}

/// The first `most` items and a count of the rest, unless that would save no line.
pub fn shortened(mut items: Vec<String>, most: usize) -> Vec<String> {
    if items.len() > most + 1 {
        let more = items.len() - most;
        items.truncate(most);
        items.push(format!("... and {more} more."));
    }
    items
}
