//! A person's classes begin in the first period of a window that is open to them.

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// The deviation is the number of windows that begin too late.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct EarlyStart {
    /// How many windows may begin in the second open period instead.
    pub most_late: usize,
}

impl Law for EarlyStart {
    fn shape(&self) -> Shape {
        Shape::PERSON_IN_ROWS
    }

    fn reads_time_off(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let attended = case.windows().filter(|window| case.load(window) > 0);
        let waits: Vec<usize> = attended
            .map(|window| {
                let before = window.slots().take_while(|&slot| !case.is_busy(slot));
                before.filter(|&slot| case.is_idle(slot)).count()
            })
            .collect();
        let second = waits.iter().filter(|&&wait| wait == 1).count();
        waits.iter().filter(|&&wait| wait > 1).count() + second.saturating_sub(self.most_late)
    }

    fn wire(&self, wiring: &mut Wiring) {
        let most_late = self.most_late;
        if let Some(outline) = wiring.outline_of_week() {
            return outline.limit_late_starts(most_late);
        }
        let (track, frames) = (wiring.track(), wiring.frames());
        let open: Vec<u64> = frames.rows(&wiring.open_periods()).collect();
        wiring.watch(move |grid| {
            let (mut second, mut later) = (0_usize, 0);
            for (row, open) in frames.rows(grid.week(track)).zip(&open).filter(|(row, _)| *row != 0)
            {
                let wait = ((row - 1) & !row & open).count_ones();
                second += usize::from(wait == 1);
                later += usize::from(wait > 1);
            }
            let late = later + second.saturating_sub(most_late);
            late.saturating_sub(frames.relief(grid.missing(track)))
        });
    }
}

#[cfg(test)]
impl EarlyStart {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { most_late: dice.below(2) };
        dice.about_people(kind)
    }
}
