//! In how many windows a person has a class: "at most 3 days", or "at most 2 afternoons".

use super::{Case, Ceiling, Law, Shape};
use crate::timetable::model::{Wiring, lightest};

/// The deviation is the number of windows too many or too few.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Attendance {
    pub least: usize,
    pub most: usize,
}

impl Law for Attendance {
    fn shape(&self) -> Shape {
        Shape::PERSON
    }

    fn survives_fewer_classes(&self) -> bool {
        self.least == 0
    }

    fn ceiling(&self) -> Option<Ceiling> {
        Some(Ceiling::Windows(self.most))
    }

    fn deviation(&self, case: &Case) -> usize {
        let attended = case.windows().filter(|window| case.load(window) > 0).count();
        attended.saturating_sub(self.most) + self.least.saturating_sub(attended)
    }

    fn wire(&self, wiring: &mut Wiring) {
        let Self { least, most } = *self;
        if let Some(outline) = wiring.outline_of_week() {
            return outline.limit_days(least, most);
        }
        let (track, frames, is_must) = (wiring.track(), wiring.frames(), wiring.is_must());
        wiring.watch(move |grid| {
            let week = grid.week(track);
            let attended = frames.attended_count(week);
            let over = attended.saturating_sub(most);
            let over = if is_must { lightest(frames.loads(week), over) } else { over };
            over + least.saturating_sub(attended + frames.relief(grid.missing(track)))
        });
    }
}

#[cfg(test)]
impl Attendance {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { least: dice.below(3), most: 1 + dice.below(2) };
        dice.about_people(kind)
    }
}
