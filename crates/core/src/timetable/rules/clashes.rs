//! What it costs that a person has several classes at once.

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// No valid timetable has a clash, with this rule or without. It weighs those of the closest one.
/// The deviation is the number of classes too many, over all periods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Clashes;

impl Law for Clashes {
    fn shape(&self) -> Shape {
        Shape::PERSON
    }

    fn always_holds(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        case.diary.clashing.len()
    }

    fn wire(&self, _: &mut Wiring) {}
}

#[cfg(test)]
impl Clashes {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        dice.about_people(Self)
    }
}
