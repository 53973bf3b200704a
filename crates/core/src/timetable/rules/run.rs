//! The most periods that a person has in a row.

use super::{Case, Ceiling, Law, Shape};
use crate::timetable::Window;
use crate::timetable::model::Wiring;

/// Any other period ends a run, a break too. The deviation is the number of runs too long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Run {
    pub most: usize,
}

impl Law for Run {
    fn shape(&self) -> Shape {
        Shape::PERSON_IN_ROWS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn ceiling(&self) -> Option<Ceiling> {
        Some(Ceiling::InARow(self.most))
    }

    fn looser(&self) -> Option<Self> {
        Some(Self { most: self.most.saturating_add(1) })
    }

    fn deviation(&self, case: &Case) -> usize {
        let too_long = |window| {
            let slots: Vec<_> = Window::slots(window).collect();
            slots.split(|&slot| !case.is_busy(slot)).filter(|run| run.len() > self.most).count()
        };
        case.windows().map(too_long).sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (most, is_must) = (self.most.min(u64::BITS as usize), wiring.is_must());
        let (track, frames) = (wiring.track(), wiring.frames());
        wiring.watch(move |grid| {
            let too_long = |row: u64| {
                let surplus = (0..most).fold(row, |surplus, _| surplus & surplus >> 1);
                match grid.missing(track) {
                    _ if surplus == 0 => 0,
                    _ if is_must => surplus.count_ones() as usize,
                    0 => (surplus & !(surplus << 1)).count_ones() as usize,
                    // Further classes may join two long runs into one.
                    _ => 1,
                }
            };
            frames.rows(grid.week(track)).map(too_long).sum()
        });
    }
}

#[cfg(test)]
impl Run {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { most: 1 + dice.below(2) };
        dice.about_people(kind)
    }
}
