//! The named rooms of a timetable problem.

use std::collections::{HashMap, HashSet};

use slotwise_core::timetable::{self as core, Timetable, number_rooms};

use super::Plan;
use super::findings::Findings;
use crate::content::{Room, School};
use crate::mistake::Place;
use crate::words::quoted;

pub(super) fn named_rooms<'a>(school: &'a School, findings: &mut Findings) -> Vec<core::Room> {
    let (mut buildings, mut names) = (HashMap::new(), HashSet::new());
    let room = |(index, room): (usize, &'a Room)| {
        let name = school.room_name(index);
        if !names.insert(name.clone()) {
            findings.add(Place::Room(index), || {
                format!("Two rooms are called {}. Rename one.", quoted(&name))
            });
        }
        if room.sets.iter().flatten().any(|&part| !school.named_rooms[part].sets.is_empty()) {
            findings.add(Place::Room(index), || {
                format!("{name} is made of another virtual room. List only real rooms in it.")
            });
        }
        let fresh = buildings.len();
        core::Room {
            capacity: room.capacity,
            building: (!room.building.is_empty())
                .then(|| *buildings.entry(&room.building).or_insert(fresh)),
            unavailable: room.unavailable.clone(),
            sets: room.sets.clone(),
        }
    };
    school.named_rooms.iter().enumerate().map(room).collect()
}

impl Plan {
    /// Whether any class can have a named room.
    pub fn offers_rooms(&self) -> bool {
        let mut rules = self.problem.school().rules.iter();
        rules.any(|rule| {
            matches!(rule.kind, core::rules::Kind::Rooms(_)) && !rule.classes().is_empty()
        })
    }

    /// The room of each class: a named one if the school names any, and otherwise a number.
    pub fn rooms(&self, timetable: &Timetable) -> Vec<Option<usize>> {
        if self.problem.school().named_rooms.is_empty() {
            return number_rooms(&self.problem, timetable);
        }
        (0..self.lessons.len()).map(|class| Some(timetable.booking(class)?.room)).collect()
    }
}
