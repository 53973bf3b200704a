//! From how many of the sets a person has classes in one window.

use super::{Case, Law, MOST_WINDOWS, Shape};
use crate::timetable::model::Wiring;

/// The deviation is the number of sets too many, over all windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Variety {
    pub most: usize,
}

impl Law for Variety {
    fn shape(&self) -> Shape {
        Shape { most_windows: MOST_WINDOWS, ..Shape::PERSON }
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let over = case.windows().map(|window| {
            let own: Vec<usize> = window.slots().flat_map(|slot| case.all_attended(slot)).collect();
            let present =
                case.scope.sets.iter().filter(|set| own.iter().any(|class| set.contains(class)));
            present.count().saturating_sub(self.most)
        });
        over.sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (most, frames, windows) = (self.most, wiring.frames(), wiring.scope.windows.len());
        let tracks: Vec<usize> =
            wiring.scope.sets.iter().map(|set| wiring.track_within(set)).collect();
        wiring.watch(move |grid| {
            let mut present = [0_usize; MOST_WINDOWS];
            for &track in &tracks {
                let attended = frames.attended(grid.week(track));
                (0..windows)
                    .for_each(|window| present[window] += (attended >> window & 1) as usize);
            }
            present[..windows].iter().map(|present| present.saturating_sub(most)).sum()
        });
    }
}

#[cfg(test)]
impl Variety {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let sets = vec![dice.classes(), dice.classes()];
        super::Rule { sets, ..dice.about_people(Self { most: 1 }) }
    }
}
