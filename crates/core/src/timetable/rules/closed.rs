//! Periods in which classes keep out of some rooms.

use std::sync::Arc;

use super::{Case, Law, Shape};
use crate::timetable::model::{Wiring, masks_of};

/// It sees a virtual room and the real rooms taken for it. The deviation is the number of periods
/// for which such a room is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Closed;

impl Law for Closed {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let used = |&class: &usize| {
            let Some(booking) = case.timetable.booking(class) else { return 0 };
            let taken = booking.real_rooms.iter().chain([&booking.room]);
            let closed = case
                .slots(class)
                .filter(|&slot| case.windows().any(|window| window.contains(slot)));
            taken.filter(|room| case.scope.rooms.contains(room)).count() * closed.count()
        };
        case.scope.classes().iter().map(used).sum()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let scope = wiring.scope;
        let slots = scope.windows.iter().flat_map(|window| window.slots());
        let shared = Arc::new((masks_of(slots, wiring.facts.week.days), scope.rooms.to_vec()));
        for &class in scope.classes() {
            let shared = shared.clone();
            wiring.watch_rooms(&[class], move |grid| {
                let (closed, rooms) = &*shared;
                let periods = grid
                    .spot(class)
                    .map_or(0, |spot| (spot.mask() & closed[spot.day]).count_ones());
                grid.rooms_taken(class).filter(|room| rooms.contains(room)).count()
                    * periods as usize
            });
        }
    }
}

#[cfg(test)]
impl Closed {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let (rooms, windows) = (dice.rooms(), [dice.scattered()].into());
        super::Rule { rooms, windows, ..dice.about_classes(Self) }
    }
}
