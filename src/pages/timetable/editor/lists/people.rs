//! The Teachers and Groups tabs.

use slotwise_document::mistake::Place;
use slotwise_document::number::format_halves;
use slotwise_document::rulebook::About;
use slotwise_document::{Member, Owner, School, Series, limits};
use yew::prelude::*;

use super::definition::{
    Column, Facts, List, Outcome, Trimmings, count_in, set, set_colour, shown,
};
use super::roll::Roll;
use super::split::SplitForm;

pub static TEACHERS: List = List {
    label: "Teachers",
    noun: "teacher",
    columns: &[
        Column::words(
            "Teacher",
            150,
            |facts, row| teacher(facts, row).name.clone(),
            |school, row, text| set(&mut school.professors[row].name, text),
        )
        .unset(|_, row| Series::Professor.name(row)),
        Column::words(
            "Short",
            72,
            |facts, row| teacher(facts, row).short_name.clone(),
            |school, row, text| set(&mut school.professors[row].short_name, text),
        )
        .unset(|facts, row| Owner::Professor(row).short_name(facts.school())),
        Column::figure("Periods", 72, |facts, row| format_halves(facts.loads().teachers[row])),
        Column::colour(
            |facts, row| teacher(facts, row).colour.clone(),
            |school, row, text| set_colour(&mut school.professors[row].colour, text),
            |facts, row| Owner::Professor(row).colour(facts.school()),
        ),
        Column::words(
            "Home room",
            104,
            |facts, row| home(facts, Owner::Professor(row)),
            |school, row, text| set_home(school, Owner::Professor(row), &text),
        )
        .of(Roll::Rooms),
        Column::words(
            "Full name",
            160,
            |facts, row| teacher(facts, row).long_name.clone(),
            |school, row, text| set(&mut school.professors[row].long_name, text),
        ),
    ],
    count: |facts| facts.school().professors.len(),
    grow: |school, count| {
        let end = school.professors.len();
        limits::timetable(0, end + count).map(|()| school.insert_professors(end, count))
    },
    remove: |school, rows| {
        school.remove_professors(rows);
        Ok(())
    },
    locate: |place| if let Place::Professor(teacher) = place { Some((teacher, 0)) } else { None },
    tree: None,
    tab: Some(Trimmings {
        about: |_, row| About::Owner(Owner::Professor(row)),
        filters: &[
            ("with times off", |facts, row| {
                !About::Owner(Owner::Professor(row)).times(facts.school()).is_empty()
            }),
            ("without lessons", |facts, row| facts.loads().teachers[row] == 0),
        ],
        hint: "Short names stand in the master grid. A home room is for the lessons that are given no other.",
        tools: |_, _, _| Html::default(),
    }),
};

pub static GROUPS: List = List {
    label: "Groups",
    noun: "group",
    columns: &[
        Column::words(
            "Group",
            180,
            |facts, row| group(facts, row).name.clone(),
            |school, row, text| set(&mut school.groups[row].name, text),
        )
        .unset(|_, row| Series::Group.name(row)),
        Column::words(
            "Short",
            72,
            |facts, row| group(facts, row).short_name.clone(),
            |school, row, text| set(&mut school.groups[row].short_name, text),
        )
        .unset(|facts, row| Owner::Group(row).short_name(facts.school())),
        Column::figure("Periods", 72, |facts, row| format_halves(facts.loads().groups[row])),
        Column::number(
            "Pupils",
            64,
            |facts, row| shown(Some(group(facts, row).head_count).filter(|&count| count > 0)),
            |school, row, text| {
                set(&mut school.groups[row].head_count, count_in(&text)?.unwrap_or(0))
            },
        ),
        Column::colour(
            |facts, row| group(facts, row).colour.clone(),
            |school, row, text| set_colour(&mut school.groups[row].colour, text),
            |facts, row| Owner::Group(row).colour(facts.school()),
        ),
        Column::words(
            "Home room",
            104,
            |facts, row| home(facts, Owner::Group(row)),
            |school, row, text| set_home(school, Owner::Group(row), &text),
        )
        .of(Roll::Rooms),
        Column::words(
            "Made of",
            220,
            |facts, row| facts.school().group_names(&group(facts, row).parts),
            |school, row, text| {
                let parts = Roll::Groups.take(school, &text)?;
                set(&mut school.groups[row].parts, parts)
            },
        )
        .of(Roll::Groups),
        Column::words(
            "Full name",
            160,
            |facts, row| group(facts, row).long_name.clone(),
            |school, row, text| set(&mut school.groups[row].long_name, text),
        ),
    ],
    count: |facts| facts.school().groups.len(),
    grow: |school, count| {
        let end = school.groups.len();
        limits::timetable(end + count, 0).map(|()| school.insert_groups(end, count))
    },
    remove: |school, rows| {
        school.remove_groups(rows);
        Ok(())
    },
    locate: |place| if let Place::Group(group) = place { Some((group, 0)) } else { None },
    tree: Some(School::group_tree),
    tab: Some(Trimmings {
        about: |_, row| About::Owner(Owner::Group(row)),
        filters: &[
            ("with courses", |facts, row| {
                facts.school().courses.iter().any(|it| it.groups.contains(&row))
            }),
            ("that are split", |facts, row| !group(facts, row).parts.is_empty()),
            ("without lessons", |facts, row| facts.loads().groups[row] == 0),
        ],
        hint: "The parts of one split can have lessons at the same time. A year is made of its forms: 7A + 7B.",
        tools: |scene, _, row| html! { if let Some(group) = row { <SplitForm key={group} scene={scene.clone()} {group} /> } },
    }),
};

fn teacher(facts: &Facts, row: usize) -> &Member {
    &facts.school().professors[row]
}

fn group(facts: &Facts, row: usize) -> &Member {
    &facts.school().groups[row]
}

fn home(facts: &Facts, owner: Owner) -> String {
    facts.school().room_names(About::Owner(owner).rooms(facts.school()))
}

fn set_home(school: &mut School, owner: Owner, text: &str) -> Outcome {
    Roll::Rooms.take(school, text).map(|rooms| About::Owner(owner).set_rooms(school, rooms))
}
