//! In how many windows any of the classes falls: "within two terms".

use super::{Case, Law, Shape};
use crate::timetable::model::{Wiring, masks_of};
use crate::timetable::{Weeks, Window};

/// The deviation is the number of windows too many or too few.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Occupy {
    pub least: usize,
    pub most: usize,
}

impl Law for Occupy {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn survives_fewer_classes(&self) -> bool {
        self.least == 0
    }

    fn deviation(&self, case: &Case) -> usize {
        let covered: Vec<_> =
            case.scope.classes().iter().flat_map(|&class| case.slots(class)).collect();
        let occupied = case
            .windows()
            .filter(|window| covered.iter().any(|&slot| window.contains(slot)))
            .count();
        occupied.saturating_sub(self.most) + self.least.saturating_sub(occupied)
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (Self { least, most }, frames) = (*self, wiring.frames());
        let (tally, windows) =
            (wiring.tally(wiring.scope.classes(), Weeks::Every), wiring.scope.windows);
        let selected = masks_of(windows.iter().flat_map(Window::slots), wiring.facts.week.days);
        // Windows of one period each, which is the usual case, are counted a day at a time.
        let are_periods =
            windows.iter().all(|window| window.slots().count() == 1) && frames.relief(1) == 1;
        wiring.watch_tallies(wiring.scope.classes(), move |grid| {
            let (week, (_, missing)) = (grid.covered(tally), grid.tally(tally));
            let occupied = match are_periods {
                true => week
                    .iter()
                    .zip(&selected)
                    .map(|(day, mask)| (day & mask).count_ones() as usize)
                    .sum(),
                false => frames.attended_count(week),
            };
            occupied.saturating_sub(most) + least.saturating_sub(occupied + frames.relief(missing))
        });
    }
}

#[cfg(test)]
impl Occupy {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { least: dice.below(3), most: 1 + dice.below(2) };
        let rule = dice.about_classes(kind);
        let periods = dice.scattered().slots().map(|slot| Window::of(&[slot])).collect();
        super::Rule { windows: if dice.flip() { periods } else { rule.windows }, ..rule }
    }
}
