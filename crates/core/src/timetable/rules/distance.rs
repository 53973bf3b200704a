//! How many periods lie between two classes that fall on one day.

use super::{Case, Law, Shape};
use crate::order::Order as _;
use crate::timetable::model::Wiring;

/// An overlap is a distance below 0. The deviation is by how many periods pairs are too close or
/// too far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Distance {
    /// 0 allows an overlap too.
    pub least: usize,
    pub most: usize,
}

impl Law for Distance {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let same_day = case.scope.pairs().filter(|&[one, other]| case.day(one) == case.day(other));
        let wrong = same_day.map(|pair| {
            let mut periods = pair.map(|class| case.periods(class));
            periods.order_by_key(|periods| periods.start);
            let (end, next) = (periods[0].end, periods[1].start);
            let short = if self.least == 0 { 0 } else { (end + self.least).saturating_sub(next) };
            short + next.saturating_sub(end).saturating_sub(self.most)
        });
        wrong.sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { least, most } = *self;
        for pair in wiring.scope.pairs() {
            wiring.watch_pair(pair, move |one, other| {
                let (end, next) = if one.first <= other.first {
                    (one.end, other.first)
                } else {
                    (other.end, one.first)
                };
                let short = (end + least).saturating_sub(next) * least.min(1);
                usize::from(one.day == other.day)
                    * (short + next.saturating_sub(end.saturating_add(most)))
            });
        }
    }
}

#[cfg(test)]
impl Distance {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { least: dice.below(3), most: [0, usize::MAX][dice.below(2)] };
        dice.about_classes(kind)
    }
}
