//! Sets of periods: a day, a morning, a term, or the lunch hours of Tuesday.

use std::ops::Range;

use super::Slot;
use crate::order::Order as _;

/// Neighbouring periods of one day.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Stretch {
    /// The day, from 0.
    pub day: usize,
    /// The periods, from 0.
    pub periods: Range<usize>,
}

/// Periods in order of time. Rules that care about order read them as one row.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Window(pub Vec<Stretch>);

impl Window {
    /// The same periods on each of some days.
    pub fn across(days: impl IntoIterator<Item = usize>, periods: Range<usize>) -> Self {
        Self(days.into_iter().map(|day| Stretch { day, periods: periods.clone() }).collect())
    }

    /// Exactly these periods, given in any order.
    pub fn of(slots: &[Slot]) -> Self {
        let mut slots = slots.to_vec();
        slots.order();
        slots.dedup();
        let runs = slots.chunk_by(|one, next| one.day == next.day && one.period + 1 == next.period);
        let stretch = |run: &[Slot]| Stretch {
            day: run[0].day,
            periods: run[0].period..run[0].period + run.len(),
        };
        Self(runs.map(stretch).collect())
    }

    /// Its periods, in order.
    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        self.0.iter().flat_map(|stretch| {
            stretch.periods.clone().map(|period| Slot { day: stretch.day, period })
        })
    }

    /// Whether it holds this period.
    pub fn contains(&self, slot: Slot) -> bool {
        self.0
            .iter()
            .any(|stretch| stretch.day == slot.day && stretch.periods.contains(&slot.period))
    }
}
