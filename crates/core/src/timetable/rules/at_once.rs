//! How many of the classes run in each period of the windows: "there are two sports halls".

use rustc_hash::FxHashSet;

use super::{Case, Law, Shape};
use crate::timetable::Weeks;
use crate::timetable::model::Wiring;

/// The deviation is the number of classes too many or too few, over all those periods. Of weeks A
/// and B, the fuller one counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct AtOnce {
    pub least: usize,
    pub most: usize,
    /// Whether a period without any of them is excused from `least`.
    pub may_be_empty: bool,
}

impl Law for AtOnce {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn survives_fewer_classes(&self) -> bool {
        self.least == 0
    }

    fn deviation(&self, case: &Case) -> usize {
        let slots: FxHashSet<_> = case.windows().flat_map(|window| window.slots()).collect();
        let wrong = slots.into_iter().map(|slot| {
            let running = || case.scope.classes().iter().filter(|&&class| case.covers(class, slot));
            let [a, b] = Weeks::BOTH
                .map(|week| running().filter(|&&class| case.meets_in(class, week)).count());
            match a.max(b) {
                0 if self.may_be_empty => 0,
                count => count.saturating_sub(self.most) + self.least.saturating_sub(count),
            }
        });
        wrong.sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { least, most, may_be_empty } = *self;
        let periods = wiring.facts.week.periods;
        let slots = wiring.scope.windows.iter().flat_map(|window| window.slots());
        let mut indices: Vec<usize> = slots.map(|slot| slot.day * periods + slot.period).collect();
        indices.sort_unstable();
        indices.dedup();
        let tallies = Weeks::BOTH.map(|week| wiring.tally(wiring.scope.classes(), week));
        wiring.watch_tallies(wiring.scope.classes(), move |grid| {
            let [(in_a, missing_in_a), (in_b, missing_in_b)] =
                tallies.map(|tally| grid.tally(tally));
            let missing = missing_in_a + if tallies[0] == tallies[1] { 0 } else { missing_in_b };
            let (mut over, mut short) = (0, 0);
            for count in indices.iter().map(|&index| in_a[index].max(in_b[index]) as usize) {
                over += count.saturating_sub(most);
                short += if count == 0 && may_be_empty { 0 } else { least.saturating_sub(count) };
            }
            over + short.saturating_sub(missing)
        });
    }
}

#[cfg(test)]
impl AtOnce {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self {
            least: dice.below(4).saturating_sub(1),
            most: dice.below(3),
            may_be_empty: dice.flip(),
        };
        super::Rule { windows: [dice.scattered()].into(), ..dice.about_classes(kind) }
    }
}
