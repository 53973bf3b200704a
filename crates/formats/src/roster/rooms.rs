//! The rooms that a file names for its courses, as rules.

use std::rc::Rc;

use slotwise_core::timetable::limits::{NAMED_ROOMS, REAL_ROOMS};
use slotwise_document::rulebook::{About, STRONG};
use slotwise_document::{Room, Rule, School, limits};

/// The rooms of which each lesson of a course gets one.
pub struct Wanted {
    pub course: usize,
    pub rooms: Vec<usize>,
    pub is_must: bool,
}

pub fn give_rooms(school: &mut School, mut wanted: Vec<Wanted>) {
    wanted.retain(|one| !one.rooms.is_empty());
    if wanted.iter().any(|one| school.courses[one.course].ids().next().is_none()) {
        school.number_lessons();
    }
    for Wanted { course, rooms, is_must } in wanted {
        let wish = (!is_must).then(|| STRONG.into());
        school.rules.push(Rc::new(Rule { rooms, wish, ..About::Course(course).room_rule(school) }));
    }
}

/// The virtual room in which a lesson takes one room of each set. It is added if it is new.
pub fn room_made_of(school: &mut School, mut sets: Vec<Vec<usize>>) -> Result<usize, String> {
    sets.sort();
    if let Some(known) = school.named_rooms.iter().position(|room| room.sets == sets) {
        return Ok(known);
    }
    limits::at_most(school.named_rooms.len() + 1, NAMED_ROOMS, "room")?;
    limits::at_most(sets.len(), REAL_ROOMS, "room")
        .map_err(|why| format!("In one lesson, {why}"))?;
    let either =
        |set: &Vec<usize>| Vec::from_iter(set.iter().map(|&room| school.room_name(room))).join("/");
    let mut name = Vec::from_iter(sets.iter().map(either)).join(" & ");
    while school.named_rooms.iter().any(|room| room.name == name) {
        name.push('\'');
    }
    school.named_rooms.push(Room { name, sets, ..Room::default() });
    Ok(school.named_rooms.len() - 1)
}
