//! The rooms that classes should have: "chemistry in a lab", or "1A's home is room 12".

use std::sync::Arc;

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;

/// A class can have only a room that is offered to it: one that any of its preferences lists, or
/// that all of its homes list. The deviation is the number of classes in another room or none. A
/// home counts only classes without any room, and so gives way to every preference.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rooms {
    pub is_home: bool,
    /// If not empty, the real rooms that a virtual room must consist of.
    pub real_rooms: Vec<usize>,
}

impl Law for Rooms {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let is_content = |class: usize| {
            case.timetable.booking(class).is_some_and(|booking| {
                let has_parts = self.real_rooms.is_empty()
                    || booking.real_rooms.iter().all(|room| self.real_rooms.contains(room));
                self.is_home || (case.scope.rooms.contains(&booking.room) && has_parts)
            })
        };
        case.scope.classes().iter().filter(|&&class| !is_content(class)).count()
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (is_home, scope) = (self.is_home, wiring.scope);
        let rooms: Arc<[usize]> = scope.rooms.into();
        for &class in scope.classes() {
            wiring.offer_rooms(class, is_home, &self.real_rooms);
            if wiring.is_must() {
                continue;
            }
            let (rooms, real_rooms) = (rooms.clone(), self.real_rooms.clone());
            wiring.watch_rooms(&[class], move |grid| {
                let has_parts = real_rooms.is_empty()
                    || grid.rooms_taken(class).skip(1).all(|room| real_rooms.contains(&room));
                let is_content = grid
                    .room(class)
                    .is_some_and(|room| is_home || (rooms.contains(&room) && has_parts));
                usize::from(!is_content && grid.start(class).is_some())
            });
        }
    }
}

#[cfg(test)]
impl Rooms {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let real_rooms = if dice.below(4) == 0 { vec![0, 1] } else { Vec::new() };
        let kind = Self { is_home: dice.flip(), real_rooms };
        super::Rule { rooms: dice.rooms(), ..dice.about_classes(kind) }
    }
}
