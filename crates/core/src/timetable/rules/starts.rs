//! How many lessons start in each window: "a single or a double a day, but not both".

use super::{Case, Law, MOST_WINDOWS, Shape, Share, outside};
use crate::timetable::model::{Spot, Wiring, low_bits};

/// The deviation is the number of lessons too many or too few, over all windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Starts {
    pub least: usize,
    pub most: usize,
}

impl Law for Starts {
    fn shape(&self) -> Shape {
        Shape { most_windows: MOST_WINDOWS, ..Shape::CLASSES }
    }

    fn deviation(&self, case: &Case) -> usize {
        let meetings = case.meetings();
        let counts = case
            .windows()
            .map(|window| meetings.iter().filter(|one| window.contains(one.start)).count());
        counts.map(|count| outside(count, self.least, self.most)).sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (Self { least, most }, frames) = (*self, wiring.frames());
        if frames.whole_days().is_some() && !wiring.facts.splits_any(wiring.scope.classes()) {
            return Share { least, most, may_be_empty: false }.wire(wiring);
        }
        let (meetings, windows) = (wiring.meetings(), wiring.scope.windows.len());
        let whole_day = low_bits(wiring.facts.week.periods);
        wiring.watch(move |grid| {
            let mut counts = [0_u32; MOST_WINDOWS];
            meetings.for_each(grid, |Spot { day, first, .. }| {
                frames.holding(day, 1 << first).for_each(|window| counts[window] += 1);
            });
            let uncertain = meetings.uncertain(grid);
            let short: usize =
                counts[..windows].iter().map(|&count| least.saturating_sub(count as usize)).sum();
            // The periods that a day has already make at least so many lessons.
            for &(track, longest) in
                meetings.split.iter().filter(|(track, _)| grid.missing(*track) > 0)
            {
                for (day, busy) in grid.week(track).iter().enumerate() {
                    let lessons = busy.count_ones().div_ceil(longest as u32);
                    frames.holding(day, whole_day).for_each(|window| counts[window] += lessons);
                }
            }
            let over: usize =
                counts[..windows].iter().map(|&count| (count as usize).saturating_sub(most)).sum();
            over + short.saturating_sub(frames.relief(uncertain))
        });
    }
}

#[cfg(test)]
impl Starts {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { least: dice.below(4) / 3, most: 1 };
        dice.about_lessons(kind)
    }
}
