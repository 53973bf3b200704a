//! Classes that begin or end a person's day.

use super::{Case, Law, Shape};
use crate::timetable::Slot;
use crate::timetable::model::{Spot, Wiring, low_bits};

/// The deviation is the number of the classes that have another before, or after, them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Edge {
    pub is_last: bool,
}

impl Law for Edge {
    fn shape(&self) -> Shape {
        Shape::PERSON
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let is_inside = |&class: &usize| {
            let own = case.periods(class);
            let beyond = if self.is_last { own.end..case.facts.week.periods } else { 0..own.start };
            beyond
                .into_iter()
                .any(|period| case.attends(Slot { day: case.day(class), period }).is_some())
        };
        case.own_among(case.scope.sets.first()).into_iter().filter(is_inside).count()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (is_last, classes) = (self.is_last, wiring.own_among(wiring.scope.classes()));
        if classes.is_empty() {
            return;
        }
        let (track, weeks) = (wiring.whole_track(), wiring.own_weeks());
        wiring.watch_classes(&wiring.own_classes(), move |grid| {
            let is_inside = |spot: &Spot| {
                let beyond = if is_last { !low_bits(spot.end) } else { low_bits(spot.first) };
                grid.week(track)[spot.day] & beyond != 0
            };
            grid.spots_in(weeks, &classes).filter(is_inside).count()
        });
    }
}

#[cfg(test)]
impl Edge {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let (kind, sets) = (Self { is_last: dice.flip() }, vec![dice.classes()]);
        super::Rule { sets, ..dice.about_people(kind) }
    }
}
