//! Classes of an earlier set end before those of a later set begin.

use std::cmp::Ordering;

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// The deviation is the number of pairs out of order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Order {
    /// Whether pairs on different days are free.
    pub only_within_a_day: bool,
}

impl Law for Order {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn orders_its_sets(&self) -> bool {
        !self.only_within_a_day
    }

    fn deviation(&self, case: &Case) -> usize {
        let is_wrong = |&[one, other]: &[usize; 2]| match case.day(one).cmp(&case.day(other)) {
            Ordering::Less => false,
            Ordering::Equal => case.periods(one).end > case.periods(other).start,
            Ordering::Greater => !self.only_within_a_day,
        };
        case.scope.pairs_across_sets().filter(is_wrong).count()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let across_days = !self.only_within_a_day;
        for pair in wiring.scope.pairs_across_sets() {
            wiring.watch_pair(pair, move |one, other| {
                let is_judged = across_days || one.day == other.day;
                usize::from(is_judged && (one.day, one.end) > (other.day, other.first))
            });
        }
    }
}

#[cfg(test)]
impl Order {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { only_within_a_day: dice.flip() };
        super::Rule { sets: dice.singles(), ..super::Rule::new(kind) }
    }
}
