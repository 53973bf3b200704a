//! Windows attended one after another: "both halves of a day", or "three mornings in a row".

use super::{Case, Law, MOST_WINDOWS, Shape};
use crate::timetable::model::{Wiring, bits, lightest};

/// A streak is `length` windows in a row, each with a class of the person. One can begin at every
/// `step`th window. The deviation is the number of streaks too many.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Streak {
    pub length: usize,
    pub step: usize,
    pub most: usize,
}

impl Law for Streak {
    fn shape(&self) -> Shape {
        Shape { most_windows: MOST_WINDOWS, ..Shape::PERSON }
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let runs = case.scope.windows.windows(self.length.max(1)).step_by(self.step.max(1));
        let streaks = runs.filter(|run| run.iter().all(|window| case.load(window) > 0));
        streaks.count().saturating_sub(self.most)
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (length, most) = (self.length.clamp(1, MOST_WINDOWS + 1), self.most);
        let firsts =
            (0..MOST_WINDOWS).step_by(self.step.max(1)).fold(0_u64, |firsts, at| firsts | 1 << at);
        let (track, frames, is_must) = (wiring.track(), wiring.frames(), wiring.is_must());
        wiring.watch(move |grid| {
            let week = grid.week(track);
            let attended = frames.attended(week);
            let streaks = (1..length).fold(attended, |streaks, _| streaks & streaks >> 1) & firsts;
            let over = (streaks.count_ones() as usize).saturating_sub(most);
            if over == 0 || !is_must {
                return over;
            }
            // The periods that must go show the search which way is better.
            let firsts = bits(streaks);
            lightest(firsts.filter_map(|at| frames.loads(week).skip(at).take(length).min()), over)
        });
    }
}

#[cfg(test)]
impl Streak {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { length: 2, step: 1 + dice.below(2), most: dice.below(3) / 2 };
        dice.about_people(kind)
    }
}
