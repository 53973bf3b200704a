//! The Rooms tab.

use slotwise_core::timetable::limits::NAMED_ROOMS;
use slotwise_document::mistake::Place;
use slotwise_document::number::format_halves;
use slotwise_document::rulebook::About;
use slotwise_document::{Owner, Room, School, Series, limits};

use super::definition::{
    Column, Facts, List, Outcome, Trimmings, count_in, set, set_colour, shown,
};
use super::roll::Roll;
use crate::pages::timetable::editor::controls::bare_rooms;
use crate::widgets::block;

pub static ROOMS: List = List {
    label: "Rooms",
    noun: "room",
    columns: &[
        Column::words(
            "Room",
            130,
            |facts, row| room(facts, row).name.clone(),
            |school, row, text| set(&mut school.named_rooms[row].name, text),
        )
        .unset(|_, row| Series::Room.name(row)),
        Column::words(
            "Short",
            72,
            |facts, row| room(facts, row).short_name.clone(),
            |school, row, text| set(&mut school.named_rooms[row].short_name, text),
        )
        .unset(|facts, row| Owner::Room(row).short_name(facts.school())),
        Column::figure("Periods", 72, |facts, row| format_halves(facts.loads().rooms[row])),
        Column::number(
            "Seats",
            64,
            |facts, row| shown(room(facts, row).capacity),
            |school, row, text| set(&mut school.named_rooms[row].capacity, count_in(&text)?),
        )
        .unset(|_, _| "any".into()),
        Column::colour(
            |facts, row| room(facts, row).colour.clone(),
            |school, row, text| set_colour(&mut school.named_rooms[row].colour, text),
            |facts, row| Owner::Room(row).colour(facts.school()),
        ),
        Column::words(
            "Building",
            100,
            |facts, row| room(facts, row).building.clone(),
            |school, row, text| {
                let building = Roll::Buildings.spell(school, &text).concat();
                set(&mut school.named_rooms[row].building, building)
            },
        )
        .of(Roll::Buildings),
        Column::words("Made of", 180, sets, set_sets).of(Roll::Rooms),
        Column::words(
            "Full name",
            160,
            |facts, row| room(facts, row).long_name.clone(),
            |school, row, text| set(&mut school.named_rooms[row].long_name, text),
        ),
    ],
    count: |facts| facts.school().named_rooms.len(),
    grow: |school, count| {
        limits::at_most(school.named_rooms.len() + count, NAMED_ROOMS, "room")
            .map(|()| school.add_rooms(count))
    },
    remove: |school, rows| {
        school.remove_rooms(rows);
        Ok(())
    },
    locate: |place| if let Place::Room(room) = place { Some((room, 0)) } else { None },
    tree: None,
    tab: Some(Trimmings {
        about: |_, row| About::Owner(Owner::Room(row)),
        filters: &[
            ("with times off", |facts, row| {
                !About::Owner(Owner::Room(row)).times(facts.school()).is_empty()
            }),
            ("without lessons", |facts, row| facts.loads().rooms[row] == 0),
        ],
        hint: "A lesson gets a room once one is named for its course, subject, group or teacher. A room made of “Lab 1 + Lab 2; Store” takes one of the labs and the store.",
        tools: |scene, school, _| {
            block("div", "toolbar", [bare_rooms(scene, school, "Most lessons at once")])
        },
    }),
};

fn room(facts: &Facts, row: usize) -> &Room {
    &facts.school().named_rooms[row]
}

fn sets(facts: &Facts, row: usize) -> String {
    Vec::from_iter(room(facts, row).sets.iter().map(|set| facts.school().room_names(set)))
        .join("; ")
}

fn set_sets(school: &mut School, row: usize, text: String) -> Outcome {
    let sets = text.split(';').filter(|set| !set.trim().is_empty());
    let sets = sets.map(|set| Roll::Rooms.take(school, set)).collect::<Result<_, _>>()?;
    set(&mut school.named_rooms[row].sets, sets)
}
