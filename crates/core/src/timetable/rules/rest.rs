//! Time off between two windows, such as one day and the next.

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// Windows are taken two by two. The rest is the periods after a person's last class in the one,
/// and before their first in the other. The deviation is the number of periods too few.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rest {
    pub least: usize,
}

impl Law for Rest {
    fn shape(&self) -> Shape {
        Shape::PERSON_IN_ROWS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let short = case.scope.windows.chunks_exact(2).map(|pair| {
            let evening: Vec<_> = pair[0].slots().collect();
            let after = evening.iter().rev().take_while(|&&slot| !case.is_busy(slot)).count();
            let before = pair[1].slots().take_while(|&slot| !case.is_busy(slot)).count();
            self.least.saturating_sub(after + before)
        });
        short.sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (least, track, frames) = (self.least, wiring.track(), wiring.frames());
        let lengths: Vec<u32> =
            wiring.scope.windows.iter().map(|window| window.slots().count() as u32).collect();
        wiring.watch(move |grid| {
            let mut rows = frames.rows(grid.week(track)).zip(&lengths);
            let mut short = 0;
            while let Some(((one, &first), (other, &second))) = rows.next().zip(rows.next()) {
                let rest =
                    first + one.leading_zeros() - u64::BITS + other.trailing_zeros().min(second);
                short += least.saturating_sub(rest as usize);
            }
            short
        });
    }
}

#[cfg(test)]
impl Rest {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { least: 1 + dice.below(3) };
        dice.about_people(kind)
    }
}
