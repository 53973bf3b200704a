//! How many of the classes each window gets: "at most 2 a day", or "at least 1 a term".

use super::{Case, Law, MOST_WINDOWS, Shape};
use crate::timetable::model::{Frames, Model, Wiring, bits};
use crate::timetable::scope::Scope;

/// With more classes, a watch for each pair would cost more than it tells.
const MOST_PAIRED: usize = 64;

/// A class counts in every window that it touches. The deviation is the number of classes too many
/// or too few.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Share {
    pub least: usize,
    pub most: usize,
    /// Whether a window without any of them is excused from `least`.
    pub may_be_empty: bool,
}

impl Law for Share {
    fn shape(&self) -> Shape {
        Shape { most_windows: MOST_WINDOWS, ..Shape::CLASSES }
    }

    fn survives_fewer_classes(&self) -> bool {
        self.least == 0
    }

    fn deviation(&self, case: &Case) -> usize {
        let wrong = case.windows().map(|window| {
            let touches = |&&class: &&usize| case.slots(class).any(|slot| window.contains(slot));
            match case.scope.classes().iter().filter(touches).count() {
                0 if self.may_be_empty => 0,
                count => count.saturating_sub(self.most) + self.least.saturating_sub(count),
            }
        });
        wrong.sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { least, most, may_be_empty } = *self;
        let (classes, frames) = (wiring.scope.classes().to_vec(), wiring.frames());
        if least == 0 && classes.len() <= most {
            return;
        }
        if frames.covers_every_day() {
            wiring.limit_classes_a_day(most);
        }
        // A pair tells the search exactly who is in the way.
        if (least, most) == (0, 1) && wiring.is_must() && classes.len() <= MOST_PAIRED {
            for pair in wiring.scope.pairs() {
                let frames = frames.clone();
                wiring.watch_pair(pair, move |one, other| {
                    usize::from(frames.touched(one) & frames.touched(other) != 0)
                });
            }
            return;
        }
        let windows = wiring.scope.windows.len();
        wiring.watch_classes(wiring.scope.classes(), move |grid| {
            let (mut counts, mut unplaced) = ([0_u32; MOST_WINDOWS], classes.len());
            for spot in grid.spots(&classes) {
                unplaced -= 1;
                bits(frames.touched(spot)).for_each(|window| counts[window] += 1);
            }
            let (mut over, mut short) = (0, 0);
            for count in counts[..windows].iter().map(|&count| count as usize) {
                over += count.saturating_sub(most);
                short += if count == 0 && may_be_empty { 0 } else { least.saturating_sub(count) };
            }
            over + short.saturating_sub(unplaced * frames.most_on_a_day())
        });
    }

    /// The classes beyond what all usable windows can take.
    fn least_deviation(&self, scope: Scope, model: &Model) -> usize {
        let frames = Frames::new(scope.windows, model.days, model.periods);
        if !frames.holds_every_day_whole() {
            return 0;
        }
        let usable = frames.attended_count(&model.reach_of(scope.classes()));
        scope.classes().len().saturating_sub(usable.saturating_mul(self.most))
    }
}

#[cfg(test)]
impl Share {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self {
            least: dice.below(4).saturating_sub(1),
            most: 1 + dice.below(2),
            may_be_empty: dice.flip(),
        };
        dice.about_classes(kind)
    }
}
