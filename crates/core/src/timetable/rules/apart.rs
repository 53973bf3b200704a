//! How many windows lie between any two classes: "maths on different days".

use super::{Case, Law, Shape};
use crate::timetable::model::{Frames, Model, Wiring};
use crate::timetable::scope::Scope;

/// A class belongs to the first window that holds its start. The deviation is by how many windows
/// pairs are too close or too far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Apart {
    pub least: usize,
    pub most: usize,
}

impl Law for Apart {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let distances = case
            .scope
            .pairs()
            .filter_map(|[one, other]| Some(case.window_of(one)?.abs_diff(case.window_of(other)?)));
        distances
            .map(|apart| self.least.saturating_sub(apart) + apart.saturating_sub(self.most))
            .sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (Self { least, most }, frames) = (*self, wiring.frames());
        if least > 0 && frames.holds_every_day_whole() {
            wiring.limit_classes_a_day(1);
        }
        for pair in wiring.scope.pairs() {
            let frames = frames.clone();
            wiring.watch_pair(pair, move |one, other| {
                let windows = frames.window_of(one).zip(frames.window_of(other));
                let apart = windows.map(|(one, other)| one.abs_diff(other));
                apart.map_or(0, |apart| least.saturating_sub(apart) + apart.saturating_sub(most))
            });
        }
    }

    /// With more classes than windows to put them in, some must share one.
    fn least_deviation(&self, scope: Scope, model: &Model) -> usize {
        let frames = Frames::new(scope.windows, model.days, model.periods);
        let classes = scope.classes().len();
        let usable = frames.attended_count(&model.reach_of(scope.classes()));
        if !frames.holds_every_day_whole() || usable == 0 {
            return 0;
        }
        let (each, fuller) = (classes / usable, classes % usable);
        let pairs = usable * (each * each.saturating_sub(1) / 2) + fuller * each;
        pairs.saturating_mul(self.least)
    }
}

#[cfg(test)]
impl Apart {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind =
            Self { least: dice.below(3), most: [0, 1, usize::MAX, usize::MAX][dice.below(4)] };
        dice.about_classes(kind)
    }
}
