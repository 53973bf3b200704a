//! How much lighter than a person's fullest window their others may be: "days of even length".

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// Empty windows do not count. The deviation is the number of periods that the others lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Balance {
    pub most: usize,
}

impl Law for Balance {
    fn shape(&self) -> Shape {
        Shape::PERSON
    }

    fn deviation(&self, case: &Case) -> usize {
        let loads = case.windows().map(|window| case.load(window)).filter(|&load| load > 0);
        let fullest = loads.clone().max().unwrap_or(0);
        loads.map(|load| (fullest - load).saturating_sub(self.most)).sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (most, track, frames) = (self.most, wiring.track(), wiring.frames());
        wiring.watch(move |grid| {
            let loads = || frames.loads(grid.week(track)).filter(|&load| load > 0);
            let least = loads().max().unwrap_or(0).saturating_sub(most);
            let lacking: usize = loads().map(|load| least.saturating_sub(load)).sum();
            lacking.saturating_sub(frames.relief(grid.missing(track)))
        });
    }
}

#[cfg(test)]
impl Balance {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { most: dice.below(2) };
        dice.about_people(kind)
    }
}
