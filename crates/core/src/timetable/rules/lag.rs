//! How many periods lie between one set of classes and the next, through the week.

use super::{Case, Law, Shape};
use crate::timetable::model::{Spot, Wiring, low_bits, masks_without, period_count};
use crate::timetable::{Slot, Window};

/// The lag runs from the last end in the first set to the first start in the last set. Breaks do
/// not count, and it may be below 0. The deviation is by how much it is too short or too long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Lag {
    pub least: usize,
    pub most: usize,
}

impl Lag {
    fn between(self, end: Option<usize>, start: Option<usize>) -> usize {
        let wrong = |(end, start): (usize, usize)| {
            (end + self.least)
                .saturating_sub(start)
                .max(start.saturating_sub(end.saturating_add(self.most)))
        };
        end.zip(start).map_or(0, wrong)
    }
}

impl Law for Lag {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn reads_time_off(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let (week, sets) = (case.facts.week, case.scope.sets);
        let before = |day, period| {
            let all = Window::across(0..week.days, 0..week.periods);
            all.slots()
                .filter(|slot| *slot < Slot { day, period } && !week.breaks.contains(slot))
                .count()
        };
        let ends = sets
            .first()
            .into_iter()
            .flatten()
            .map(|&class| before(case.day(class), case.periods(class).end));
        let starts = sets
            .last()
            .into_iter()
            .flatten()
            .map(|&class| before(case.day(class), case.periods(class).start));
        self.between(ends.max(), starts.min())
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (lag, week, sets) = (*self, wiring.facts.week, wiring.scope.sets);
        let open = masks_without(week.breaks.iter().copied(), week);
        let [first, then] = [sets.first(), sets.last()].map(|set| set.cloned().unwrap_or_default());
        let all = [&first[..], &then].concat();
        let watched = all.clone();
        wiring.watch_classes(&watched, move |grid| {
            let before = |day: usize, period: usize| {
                period_count(open[..day].iter().copied().chain([open[day] & low_bits(period)]))
            };
            let end = grid.spots(&first).map(|Spot { day, end, .. }| before(day, end)).max();
            let start = grid.spots(&then).map(|Spot { day, first, .. }| before(day, first)).min();
            // Further classes can only shorten it.
            let most = if grid.spots(&all).count() == all.len() { lag.most } else { usize::MAX };
            Self { most, ..lag }.between(end, start)
        });
    }
}

#[cfg(test)]
impl Lag {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { least: dice.below(2), most: [1, 3, usize::MAX][dice.below(3)] };
        super::Rule { sets: dice.singles(), ..super::Rule::new(kind) }
    }
}
