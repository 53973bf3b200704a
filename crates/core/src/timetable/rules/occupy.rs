//! In how many windows any of the classes falls: "within two terms".

use super::{Law, Shape};
use crate::timetable::check::Case;
use crate::timetable::limits;
use crate::timetable::model::Wiring;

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

    fn deviation(&self, case: &Case) -> usize {
        let covered: Vec<_> =
            case.rule.classes().iter().flat_map(|&class| case.slots(class)).collect();
        let occupied = case
            .windows()
            .filter(|window| covered.iter().any(|&slot| window.contains(slot)))
            .count();
        occupied.saturating_sub(self.most) + self.least.saturating_sub(occupied)
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (Self { least, most }, frames) = (*self, wiring.frames());
        let classes = wiring.rule.classes().to_vec();
        let length: usize = classes.iter().map(|&class| wiring.school.classes[class].length).sum();
        wiring.watch_classes(wiring.rule.classes(), move |grid| {
            let (mut week, mut missing) = ([0; limits::DAYS], length);
            for spot in grid.spots(&classes) {
                week[spot.day] |= spot.mask();
                missing -= spot.end - spot.first;
            }
            let occupied = frames.attended_count(&week);
            occupied.saturating_sub(most) + least.saturating_sub(occupied + frames.relief(missing))
        });
    }
}

#[cfg(test)]
impl Occupy {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { least: dice.below(3), most: 1 + dice.below(2) };
        dice.about_classes(kind)
    }
}
