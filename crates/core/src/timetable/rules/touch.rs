//! Two classes that fall in one window follow each other directly, without even a break.

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// The deviation is the number of pairs that share a window and do not touch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Touch;

impl Law for Touch {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let is_broken = |&[one, other]: &[usize; 2]| {
            let (first, second) = (case.periods(one), case.periods(other));
            let touch = case.day(one) == case.day(other)
                && (first.end == second.start || second.end == first.start);
            case.window_of(one).is_some() && case.window_of(one) == case.window_of(other) && !touch
        };
        case.scope.pairs().filter(is_broken).count()
    }

    fn wire(&self, wiring: &mut Wiring) {
        for pair in wiring.scope.pairs() {
            let frames = wiring.frames();
            wiring.watch_pair(pair, move |one, other| {
                let window = frames.window_of(one);
                usize::from(
                    window == frames.window_of(other) && window.is_some() && !one.touches(other),
                )
            });
        }
    }
}

#[cfg(test)]
impl Touch {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        dice.about_classes(Self)
    }
}
