//! Classes of different sets never run at the same time.

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// The deviation is the number of periods that pairs have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Disjoint;

impl Law for Disjoint {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let common = |[one, other]: [usize; 2]| {
            case.slots(one).filter(|&slot| case.covers(other, slot)).count()
        };
        case.scope.pairs_across_sets().map(common).sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        wiring.scope.pairs_across_sets().for_each(|pair| wiring.watch_overlap(pair));
    }
}

#[cfg(test)]
impl Disjoint {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        super::Rule { sets: vec![dice.classes(), dice.classes()], ..super::Rule::new(Self) }
    }
}
