//! How many periods a person has in each window: "4 to 7 a day", or "a free period for lunch".

use super::{Case, Ceiling, Law, Shape, outside};
use crate::timetable::model::Wiring;

/// The deviation is the number of windows outside the limits, or else of periods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Load {
    pub least: usize,
    pub most: usize,
    /// Whether a window without any class is excused from `least`.
    pub may_be_empty: bool,
    pub counts_periods: bool,
}

impl Law for Load {
    fn shape(&self) -> Shape {
        Shape::PERSON
    }

    fn survives_fewer_classes(&self) -> bool {
        self.least == 0
    }

    fn ceiling(&self) -> Option<Ceiling> {
        Some(Ceiling::Periods(self.most))
    }

    fn looser(&self) -> Option<Self> {
        Some(Self {
            least: self.least.saturating_sub(1),
            most: self.most.saturating_add(1),
            ..*self
        })
    }

    fn deviation(&self, case: &Case) -> usize {
        let loads = case.windows().map(|window| case.load(window));
        let is_excused = |load: usize| load == 0 && self.may_be_empty;
        let wrong = loads
            .filter(|&load| !is_excused(load))
            .map(|load| outside(load, self.least, self.most));
        wrong.map(|periods| if self.counts_periods { periods } else { periods.min(1) }).sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { least, most, may_be_empty, counts_periods } = *self;
        if (least, most) == (0, 0) && wiring.close_windows() {
            return;
        }
        if let Some((outline, days)) = wiring.outline_of_days() {
            return days
                .into_iter()
                .for_each(|day| outline.limit_load(day, least, most, may_be_empty));
        }
        let (track, frames, is_must) = (wiring.track(), wiring.frames(), wiring.is_must());
        // The usual case, in which nothing can be lacking.
        if least == 0 && is_must {
            return wiring.watch(move |grid| {
                frames.loads(grid.week(track)).map(|load| load.saturating_sub(most)).sum()
            });
        }
        wiring.watch(move |grid| {
            let (mut over, mut short, mut windows_over, mut windows_outside) = (0, 0, 0, 0);
            for load in frames.loads(grid.week(track)) {
                let lack = if load == 0 && may_be_empty { 0 } else { least.saturating_sub(load) };
                over += load.saturating_sub(most);
                short += lack.saturating_sub(load.saturating_sub(most));
                windows_over += usize::from(load > most);
                windows_outside += usize::from(load > most || lack > 0);
            }
            let short = short.saturating_sub(frames.relief(grid.missing(track)));
            match grid.missing(track) {
                // Counting periods shows the search which way is better.
                _ if is_must || counts_periods => over + short,
                0 => windows_outside,
                _ => windows_over.max(short.min(1)),
            }
        });
    }
}

#[cfg(test)]
impl Load {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self {
            least: dice.below(3),
            most: dice.below(4),
            may_be_empty: dice.below(4) > 0,
            counts_periods: dice.flip(),
        };
        dice.about_people(kind)
    }
}
