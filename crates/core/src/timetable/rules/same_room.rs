//! A class that starts as another ends stays in its room.

use super::{Case, Law, Shape};
use crate::timetable::limits;
use crate::timetable::model::Wiring;

/// Classes without a room are passed over. The deviation is the number of pairs that change room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct SameRoom;

impl Law for SameRoom {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let changes_room = |&[one, other]: &[usize; 2]| {
            let (first, second) = (case.periods(one), case.periods(other));
            let rooms = case.room(one).zip(case.room(other));
            case.day(one) == case.day(other)
                && (first.end == second.start || second.end == first.start)
                && rooms.is_some_and(|(one, other)| one != other)
        };
        case.scope.pairs().filter(changes_room).count()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let classes = wiring.scope.classes().to_vec();
        wiring.watch_rooms(wiring.scope.classes(), move |grid| {
            let housed =
                || classes.iter().filter_map(|&class| grid.spot(class).zip(grid.room(class)));
            let mut firsts = [0_u32; limits::DAYS];
            housed().for_each(|(spot, _)| firsts[spot.day] |= 1 << spot.first);
            let followed =
                housed().filter(|(spot, _)| u64::from(firsts[spot.day]) >> spot.end & 1 == 1);
            let changes = followed.map(|(spot, room)| {
                housed()
                    .filter(|&(next, other)| {
                        (next.day, next.first) == (spot.day, spot.end) && other != room
                    })
                    .count()
            });
            changes.sum()
        });
    }
}

#[cfg(test)]
impl SameRoom {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        dice.about_classes(Self)
    }
}
