//! Classes that share a day, a starting period, or both: "the options run side by side".

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// The deviation is the number of pairs that differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Together {
    pub day: bool,
    pub period: bool,
}

impl Law for Together {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let differ = |&[one, other]: &[usize; 2]| {
            (self.day && case.day(one) != case.day(other))
                || (self.period && case.periods(one).start != case.periods(other).start)
        };
        case.scope.pairs().filter(differ).count()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { day, period } = *self;
        if day && period && wiring.is_must() && wiring.can_tie() {
            return wiring.tie(wiring.scope.classes());
        }
        if day && period && wiring.can_tie() {
            wiring.suggest_tie(wiring.scope.classes());
        }
        for pair in wiring.scope.pairs() {
            wiring.watch_pair(pair, move |one, other| {
                usize::from((day && one.day != other.day) || (period && one.first != other.first))
            });
        }
    }
}

#[cfg(test)]
impl Together {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let (day, period) = [(true, true), (true, false), (false, true)][dice.below(3)];
        dice.about_classes(Self { day, period })
    }
}
