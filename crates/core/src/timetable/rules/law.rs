//! What every kind of rule provides.

use super::Rule;
use crate::timetable::check::Case;
use crate::timetable::model::{Model, Wiring};

pub trait Law {
    fn shape(&self) -> Shape;

    /// By how much a finished timetable breaks the rule, as plainly as it can be written. This is
    /// the rule's definition, and all that the checker uses.
    fn deviation(&self, case: &Case) -> usize;

    /// Tells the search of the rule, mostly by giving it a monitor.
    fn wire(&self, wiring: &mut Wiring);

    /// A deviation that no timetable gets below, where the monitors cannot see that.
    fn least_deviation(&self, _rule: &Rule, _model: &Model) -> usize {
        0
    }
}

/// The scope that a kind takes.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Whether it is judged, and wired, once for each of the rule's people.
    pub is_personal: bool,
    /// Whether its work grows with the square of its classes.
    pub is_pairwise: bool,
    /// The most periods in one window.
    pub longest_window: usize,
    pub most_windows: usize,
}

impl Shape {
    pub const CLASSES: Self = Self {
        is_personal: false,
        is_pairwise: false,
        longest_window: usize::MAX,
        most_windows: usize::MAX,
    };
    pub const PAIRS: Self = Self { is_pairwise: true, ..Self::CLASSES };
    pub const PERSON: Self = Self { is_personal: true, ..Self::CLASSES };
    /// Reads each of a person's windows as the bits of one word. Two whole days fit.
    pub const PERSON_IN_ROWS: Self = Self { longest_window: 64, ..Self::PERSON };
}
