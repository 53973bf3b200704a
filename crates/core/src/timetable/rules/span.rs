//! The most periods from a person's first class of a window to their last.

use super::{Case, Ceiling, Law, Shape};
use crate::timetable::model::Wiring;

/// Breaks count. The deviation is the number of periods too many.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Span {
    pub most: usize,
    /// Whether one window may have one more.
    pub one_spare: bool,
}

impl Law for Span {
    fn shape(&self) -> Shape {
        Shape::PERSON_IN_ROWS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn ceiling(&self) -> Option<Ceiling> {
        Some(Ceiling::Periods(self.most.saturating_add(self.one_spare.into())))
    }

    fn deviation(&self, case: &Case) -> usize {
        let spans = case.windows().map(|window| case.first_to_last(window).len());
        let over: usize = spans.map(|span| span.saturating_sub(self.most)).sum();
        over.saturating_sub(self.one_spare.into())
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { most, one_spare } = *self;
        let (track, frames) = (wiring.track(), wiring.frames());
        wiring.watch(move |grid| {
            let span = |row: u64| {
                (u64::BITS - row.leading_zeros()).saturating_sub(row.trailing_zeros()) as usize
            };
            let over = frames.rows(grid.week(track)).map(|row| span(row).saturating_sub(most));
            over.sum::<usize>().saturating_sub(one_spare.into())
        });
    }
}

#[cfg(test)]
impl Span {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { most: 1 + dice.below(3), one_spare: dice.flip() };
        dice.about_people(kind)
    }
}
