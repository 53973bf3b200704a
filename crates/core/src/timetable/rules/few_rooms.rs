//! How many different rooms some classes use.

use rustc_hash::FxHashSet;

use super::{Case, Law, Shape};
use crate::timetable::limits;
use crate::timetable::model::Wiring;

/// The deviation is the number of rooms too many.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct FewRooms {
    pub most: usize,
}

impl Law for FewRooms {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let rooms: FxHashSet<usize> =
            case.scope.classes().iter().filter_map(|&class| case.room(class)).collect();
        rooms.len().saturating_sub(self.most)
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (most, classes) = (self.most, wiring.scope.classes().to_vec());
        wiring.watch_rooms(wiring.scope.classes(), move |grid| {
            let (mut seen, mut count) = ([0_u64; limits::NAMED_ROOMS.div_ceil(64)], 0_usize);
            for room in classes.iter().filter_map(|&class| grid.room(class)) {
                count += usize::from(seen[room / 64] >> (room % 64) & 1 == 0);
                seen[room / 64] |= 1 << (room % 64);
            }
            count.saturating_sub(most)
        });
    }
}

#[cfg(test)]
impl FewRooms {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        dice.about_classes(Self { most: 1 })
    }
}
