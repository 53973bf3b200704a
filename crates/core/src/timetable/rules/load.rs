//! How many periods a person has in each window: "4 to 7 a day", or "a free period for lunch".

use super::{Ceiling, Law, Shape};
use crate::timetable::check::Case;
use crate::timetable::model::Wiring;

/// The deviation is the number of windows outside the limits, however far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Load {
    pub least: usize,
    pub most: usize,
    /// Whether a window without any class is excused from `least`.
    pub may_be_empty: bool,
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

    fn looser(&self) -> Option<super::Kind> {
        Some(
            Self {
                least: self.least.saturating_sub(1),
                most: self.most.saturating_add(1),
                ..*self
            }
            .into(),
        )
    }

    fn deviation(&self, case: &Case) -> usize {
        let loads = case.windows().map(|window| case.load(window));
        let is_excused = |load: usize| load == 0 && self.may_be_empty;
        loads.filter(|&load| load > self.most || (load < self.least && !is_excused(load))).count()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { least, most, may_be_empty } = *self;
        if let Some((outline, days)) = wiring.outline_of_days() {
            return days
                .into_iter()
                .for_each(|day| outline.limit_load(day, least, most, may_be_empty));
        }
        let (track, frames, is_must) = (wiring.track(), wiring.frames(), wiring.is_must());
        wiring.watch(move |grid| {
            let (mut over, mut short, mut windows_over, mut windows_outside) = (0, 0, 0, 0);
            for load in frames.loads(grid.week(track)) {
                let lack = if load == 0 && may_be_empty { 0 } else { least.saturating_sub(load) };
                over += load.saturating_sub(most);
                short += lack;
                windows_over += usize::from(load > most);
                windows_outside += usize::from(load > most || lack > 0);
            }
            let short = short.saturating_sub(frames.relief(grid.missing(track)));
            match grid.missing(track) {
                // Counting periods shows the search which way is better.
                _ if is_must => over + short,
                0 => windows_outside,
                _ => windows_over.max(short.min(1)),
            }
        });
    }
}

#[cfg(test)]
impl Load {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind =
            Self { least: dice.below(3), most: 1 + dice.below(3), may_be_empty: dice.below(4) > 0 };
        dice.about_people(kind)
    }
}
