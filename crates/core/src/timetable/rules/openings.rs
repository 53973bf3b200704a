//! Where lessons of some lengths may start: "no double across lunch".

use std::sync::Arc;

use super::{Case, Law, Shape};
use crate::timetable::model::{Wiring, masks_of};

/// The deviation is the number of periods of such lessons that start outside the windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Openings {
    pub shortest: usize,
    pub longest: usize,
}

impl Law for Openings {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn deviation(&self, case: &Case) -> usize {
        let judged = case
            .meetings()
            .into_iter()
            .filter(|one| (self.shortest..=self.longest).contains(&one.length));
        judged
            .filter(|one| !case.windows().any(|window| window.contains(one.start)))
            .map(|one| one.length)
            .sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (Self { shortest, longest }, facts) = (*self, wiring.facts);
        let open: Arc<[u32]> = masks_of(
            wiring.scope.windows.iter().flat_map(|window| window.slots()),
            facts.week.days,
        )
        .into();
        let wrong = move |day: usize, period: usize, length: usize| {
            length
                * usize::from(
                    (shortest..=longest).contains(&length) && open[day] >> period & 1 == 0,
                )
        };
        for &class in wiring.scope.classes() {
            let (wrong, length) = (wrong.clone(), facts.classes[class].length);
            match facts.classes[class].split {
                None => wiring.watch_start(class, move |day, period| wrong(day, period, length)),
                // No lesson that starts well reaches this far.
                Some(split) if wiring.is_must() && shortest <= 1 && longest >= split.longest => {
                    wiring.watch_start(class, move |day, period| {
                        (0..=period)
                            .rev()
                            .take(split.longest)
                            .map(|start| wrong(day, start, 1))
                            .min()
                            .unwrap_or(0)
                    });
                }
                Some(_) => {}
            }
        }
        if facts.splits_any(wiring.scope.classes()) {
            let mut meetings = wiring.meetings();
            meetings.whole.clear();
            wiring.watch(move |grid| {
                let mut periods = 0;
                meetings.for_each(grid, |spot| {
                    periods += wrong(spot.day, spot.first, spot.end - spot.first)
                });
                periods
            });
        }
    }
}

#[cfg(test)]
impl Openings {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { shortest: 1 + dice.below(2), longest: 1 + dice.below(3) };
        dice.about_lessons(kind)
    }
}
