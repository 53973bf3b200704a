//! When classes may be: "no sport in period 1", or "Sato would rather not teach on Friday".

use std::sync::Arc;

use super::{Case, Law, Shape};
use crate::timetable::model::{Model, Wiring, low_bits, masks_of};
use crate::timetable::scope::Scope;

/// The deviation is the number of periods, or of starts, on the wrong side of the windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Times {
    /// Whether only the first period of a class matters.
    pub only_starts: bool,
    /// Whether the classes keep out of the windows, and not in them.
    pub keeps_out: bool,
}

impl Law for Times {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let wrong = |&class: &usize| {
            let judged = case.slots(class).take(if self.only_starts { 1 } else { usize::MAX });
            judged
                .filter(|&slot| {
                    case.windows().any(|window| window.contains(slot)) == self.keeps_out
                })
                .count()
        };
        case.scope.classes().iter().map(wrong).sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let wrong: Arc<[u32]> = self.wrong_periods(wiring.scope, wiring.facts.week.days).into();
        for &class in wiring.scope.classes() {
            let (wrong, judged) = (wrong.clone(), self.judged(wiring.facts.classes[class].length));
            wiring.watch_start(class, move |day, period| {
                (wrong[day] >> period & judged).count_ones() as usize
            });
        }
    }

    fn least_deviation(&self, scope: Scope, model: &Model) -> usize {
        let wrong = self.wrong_periods(scope, model.days);
        let least = |&class: &usize| {
            let judged = self.judged(model.lessons[class].length);
            let counts = model
                .times(class)
                .map(|time| (wrong[time.day()] >> time.period & judged).count_ones());
            counts.min().unwrap_or(0) as usize
        };
        scope.classes().iter().map(least).sum()
    }
}

impl Times {
    fn wrong_periods(self, scope: Scope, days: usize) -> Vec<u32> {
        let inside = masks_of(scope.windows.iter().flat_map(|window| window.slots()), days);
        inside.into_iter().map(|mask| if self.keeps_out { mask } else { !mask }).collect()
    }

    fn judged(self, length: usize) -> u32 {
        if self.only_starts { 1 } else { low_bits(length) }
    }
}

#[cfg(test)]
impl Times {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { only_starts: dice.flip(), keeps_out: dice.flip() };
        super::Rule { windows: [dice.scattered()].into(), ..dice.about_classes(kind) }
    }
}
