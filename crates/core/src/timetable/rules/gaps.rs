//! Idle periods between a person's first and last class of a window.

use super::{Case, Law, Shape};
use crate::timetable::model::{Wiring, first_to_last};

/// Breaks and unavailable periods are not idle. The deviation is the number of gaps too many, or too few.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Gaps {
    /// For all windows together.
    pub least: usize,
    pub most: usize,
    /// Whether `most` is for all windows together, and not for each.
    pub in_all: bool,
    /// Whether one window may have one more.
    pub one_spare: bool,
}

impl Law for Gaps {
    fn shape(&self) -> Shape {
        Shape::PERSON_IN_ROWS
    }

    fn reads_time_off(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let gaps = case.windows().map(|window| {
            case.first_to_last(window).into_iter().filter(|&slot| case.is_idle(slot)).count()
        });
        let short = self.least.saturating_sub(gaps.clone().sum());
        let over: usize = match self.in_all {
            true => gaps.sum::<usize>().saturating_sub(self.most),
            false => gaps.map(|gaps| gaps.saturating_sub(self.most)).sum(),
        };
        over.saturating_sub(self.one_spare.into()).max(short)
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { least, most, in_all, one_spare } = *self;
        if !one_spare && least == 0 {
            if in_all && let Some(outline) = wiring.outline_of_week() {
                return outline.limit_gaps_a_week(most);
            }
            if (!in_all || most == 0)
                && let Some((outline, days)) = wiring.outline_of_days()
            {
                return days.into_iter().for_each(|day| outline.limit_gaps(day, most));
            }
        }
        let (track, frames) = (wiring.track(), wiring.frames());
        let open: Vec<u64> = frames.rows(&wiring.open_periods()).collect();
        let (each, all) = if in_all { (0, most) } else { (most, 0) };
        wiring.watch(move |grid| {
            let rows = frames.rows(grid.week(track)).zip(&open);
            let gaps =
                rows.map(|(row, open)| (first_to_last(row) & !row & open).count_ones() as usize);
            let (sum, over) = gaps
                .fold((0, 0), |(sum, over), gaps| (sum + gaps, over + gaps.saturating_sub(each)));
            let short = if grid.missing(track) == 0 { least.saturating_sub(sum) } else { 0 };
            over.saturating_sub(all + usize::from(one_spare) + frames.relief(grid.missing(track)))
                .max(short)
        });
    }
}

#[cfg(test)]
impl Gaps {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self {
            least: dice.below(6) / 5,
            most: dice.below(3) / 2,
            in_all: dice.flip(),
            one_spare: dice.below(4) == 0,
        };
        dice.about_people(kind)
    }
}
