//! What every kind of rule provides.

use super::Case;
use crate::timetable::model::{Model, Wiring};
use crate::timetable::scope::Scope;

/// For the kinds that read windows as the bits of one word.
pub const MOST_WINDOWS: usize = u64::BITS as usize;

pub trait Law {
    fn shape(&self) -> Shape;

    /// By how much a finished timetable breaks the rule, as plainly as it can be written. This is
    /// the rule's definition, and all that the checker uses.
    fn deviation(&self, case: &Case) -> usize;

    /// Tells the search of the rule, mostly by giving it a monitor.
    fn wire(&self, wiring: &mut Wiring);

    /// A deviation that no timetable gets below, where the monitors cannot see that.
    fn least_deviation(&self, _scope: Scope, _model: &Model) -> usize {
        0
    }

    /// Whether a timetable that meets the rule still does without some of its classes. Saying so
    /// lets an explanation get by with fewer classes.
    fn survives_fewer_classes(&self) -> bool {
        false
    }

    /// Whether every valid timetable meets it anyway, so that it only weighs a fault.
    fn always_holds(&self) -> bool {
        false
    }

    /// Whether breaks or absences can excuse what would otherwise break the rule.
    fn reads_time_off(&self) -> bool {
        false
    }

    /// Whether every class of a set must end before those of later sets begin.
    fn orders_its_sets(&self) -> bool {
        false
    }

    /// How it limits a person's busy periods, for counting them against the person's load.
    fn ceiling(&self) -> Option<Ceiling> {
        None
    }

    /// The rule with its limits one step wider, for a kind whose deviation does not tell a near
    /// miss from a wide one.
    fn looser(&self) -> Option<Self>
    where
        Self: Sized,
    {
        None
    }
}

/// How far a count lies outside some limits.
pub fn outside(count: usize, least: usize, most: usize) -> usize {
    count.saturating_sub(most).max(least.saturating_sub(count))
}

#[derive(Clone, Copy)]
pub enum Ceiling {
    /// At most so many in each window.
    Periods(usize),
    /// At most so many in a row.
    InARow(usize),
    /// In at most so many windows.
    Windows(usize),
}

impl Ceiling {
    /// The most busy periods among some of one window, given as a mask for each day.
    pub fn most_among(self, open: impl Iterator<Item = u32>) -> Option<usize> {
        match self {
            Self::Periods(most) => {
                Some(open.map(|mask| mask.count_ones() as usize).sum::<usize>().min(most))
            }
            Self::InARow(most) => Some(open.map(|mask| most_with_short_runs(mask, most)).sum()),
            Self::Windows(_) => None,
        }
    }
}

/// Taking every period that does not make a run too long takes the most.
fn most_with_short_runs(open: u32, longest: usize) -> usize {
    let (mut run, mut taken) = (0, 0);
    for period in 0..u32::BITS - open.leading_zeros() {
        run = if open >> period & 1 == 1 && run < longest { run + 1 } else { 0 };
        taken += usize::from(run > 0);
    }
    taken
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
    pub const PERSON_IN_ROWS: Self = Self { longest_window: u64::BITS as usize, ..Self::PERSON };
}
