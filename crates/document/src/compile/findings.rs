//! The mistakes that compiling collects.

use crate::limits::Verdict;
use crate::mistake::{Mistake, Place};
use crate::number;
use crate::words::sentence;

#[derive(Default)]
pub struct Findings(Vec<Mistake>);

impl Findings {
    /// Nobody reads more, and a large table can have a mistake in every cell.
    const MOST: usize = 300;

    /// The message is only worded if it is kept.
    pub fn add(&mut self, place: Place, message: impl FnOnce() -> String) {
        if self.0.len() < Self::MOST {
            self.0.push(Mistake::new(place, message()));
        }
    }

    /// A whole number from 0. After a mistake it is 1, so that reading can go on.
    pub fn count(&mut self, text: &str, place: Place, name: &dyn Fn() -> String) -> usize {
        number::count(text).unwrap_or_else(|fault| {
            self.add(place, || format!("{}: {}", name(), fault.explain(text)));
            1
        })
    }

    /// A limit that may be left empty.
    pub fn limit(&mut self, text: &str, place: Place, name: &dyn Fn() -> String) -> Option<usize> {
        (!number::is_blank(text)).then(|| self.count(text, place, name))
    }

    pub fn finish(self) -> Result<(), Vec<Mistake>> {
        if self.0.is_empty() { Ok(()) } else { Err(self.0) }
    }
}

/// A size past its limit, as the only mistake.
pub fn within(verdict: Verdict) -> Result<(), Vec<Mistake>> {
    verdict.map_err(|refusal| vec![Mistake::new(Place::Anywhere, refusal)])
}

/// A problem that the core turned down, as a sentence.
pub fn refused(reason: &dyn std::fmt::Display) -> Vec<Mistake> {
    vec![Mistake::new(Place::Anywhere, sentence(reason))]
}

pub fn cell(sheet: usize, row: usize, column: usize) -> Place {
    Place::Cell { sheet, row: Some(row), column: Some(column) }
}
