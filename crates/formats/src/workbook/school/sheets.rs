//! The sheets that list things, in the order of their tabs. Both directions go by these.

use slotwise_core::timetable::limits::{CLASSES, DAYS, GROUPS, NAMED_ROOMS, PERIODS, PROFESSORS};
use slotwise_document::{Kept, NotApplied, limits};

use super::cells::{read_number, read_text, write_lines, write_list};
use super::column::{
    Column, Sheet, count, field, list, names, optional_number, rooms, switch, text, times,
};
use super::draft::Roll;
use super::each_lesson;
use super::rules::RULES;

/// A sheet of named things, with some columns of their own among those that all have.
macro_rules! named {
    ($name:literal, $limit:expr, $list:ident, [$($own:expr),*]) => {
        Sheet {
            name: $name,
            limit: $limit,
            count: |draft| draft.school.$list.len(),
            resize: |draft, count| draft.school.$list.resize_with(count, Default::default),
            columns: &[
                text!("Name", 24, school.$list[name]),
                text!("Short name", 11, school.$list[short_name]),
                $($own,)*
                text!("Full name", 22, school.$list[long_name]),
                text!("Colour", 10, school.$list[colour]),
                text!("Note", 24, school.$list[note]),
                text!("Outside id", 12, school.$list[outside_id]),
            ],
        }
    };
}

pub const LESSONS: Sheet = Sheet {
    name: "Lessons",
    limit: ("course", CLASSES),
    count: |draft| draft.courses.len(),
    resize: |draft, count| draft.courses.resize_with(count, Default::default),
    columns: &[
        text!("Subject", 20, courses[subject]),
        names!("Groups", Group, courses[groups]),
        names!("Teachers", Teacher, courses[professors]),
        text!("Lessons", 9, courses[count]).of_numbers(),
        text!("Length", 9, courses[length]),
        text!("Week", 8, courses[week]),
        rooms!("Rooms", Course),
        text!("Most a day", 9, courses[per_day]).of_numbers(),
        text!("Days apart", 9, courses[days_apart]).of_numbers(),
        switch!("Only a wish", 9, courses[wish]),
        list!("Tags", 14, courses[tags]),
        optional_number!("Pupils", courses[head_count]),
        each_lesson::PINS,
        each_lesson::IDS,
        each_lesson::STARTS,
        each_lesson::WEEKS,
        each_lesson::ROOMS,
        each_lesson::REAL_ROOMS,
        each_lesson::NOTES,
        optional_number!("FET group id", courses[family]),
        text!("Outside id", 12, courses[outside_id]),
        each_lesson::STRANDS,
        list!("XHSTT roles", 12, courses[roles]),
    ],
};

/// In the order of the workbook's tabs, after the settings.
pub const LISTS: [Sheet; 12] = [
    LESSONS,
    named!(
        "Teachers",
        ("teacher", PROFESSORS),
        professors,
        [times!("Unavailable", school.professors[unavailable]), rooms!("Home rooms", Teacher)]
    ),
    named!(
        "Groups",
        ("group", GROUPS),
        groups,
        [
            names!("Made of", Group, school.groups[parts]),
            count!("Pupils", school.groups[head_count]),
            times!("Unavailable", school.groups[unavailable]),
            rooms!("Home rooms", Group)
        ]
    ),
    named!(
        "Rooms",
        ("room", NAMED_ROOMS),
        named_rooms,
        [
            optional_number!("Seats", school.named_rooms[capacity]),
            text!("Building", 14, school.named_rooms[building]),
            times!("Unavailable", school.named_rooms[unavailable]),
            field!(
                "One of each line",
                18,
                |draft, row| draft.school.named_rooms[row].sets,
                |sets| write_lines(sets.iter().map(|set| draft.write_names(Roll::Room, set))),
                |cell| cell
                    .lines()
                    .map(|line| draft.read_names(Roll::Room, line))
                    .collect::<Result<_, _>>()?
            )
        ]
    ),
    named!("Subjects", ("subject", CLASSES), subjects, [rooms!("Rooms", Subject)]),
    RULES,
    Sheet {
        name: "Days",
        limit: ("day", DAYS),
        count: |draft| draft.school.week.days.len(),
        resize: |draft, count| draft.school.week.days = vec![String::new(); count],
        columns: &[field!(
            "Name",
            18,
            |draft, row| draft.school.week.days[row],
            |name| write_list([name]),
            |cell| read_text(cell)
        )],
    },
    Sheet {
        name: "Periods",
        limit: ("period", PERIODS),
        count: |draft| draft.school.week.periods.len(),
        resize: |draft, count| draft.school.week.periods = vec![Default::default(); count],
        columns: &[
            text!("Name", 14, school.week.periods[name]),
            text!("Starts", 9, school.week.periods[start]),
            text!("Ends", 9, school.week.periods[end]),
            Column::new(
                "Number in times (not read)",
                14,
                |_, row| (row + 1).to_string(),
                |_, _, _| Ok(()),
            )
            .of_numbers(),
        ],
    },
    named!("Tags", ("tag", CLASSES), tags, []),
    named!("Buildings", ("building", NAMED_ROOMS), buildings, []),
    Sheet {
        name: "Not applied",
        limit: ("rule", limits::RULES),
        count: |draft| draft.school.not_applied.len(),
        resize: |draft, count| {
            draft.school.not_applied.resize(count, NotApplied { kind: String::new(), count: 0 })
        },
        columns: &[
            text!("Rule", 50, school.not_applied[kind]),
            field!(
                "Count",
                9,
                |draft, row| draft.school.not_applied[row].count,
                |count| count.to_string(),
                |cell| read_number(cell)?
            )
            .of_numbers(),
        ],
    },
    Sheet {
        name: "Kept for FET",
        limit: ("rule", limits::RULES),
        count: |draft| draft.school.kept.len(),
        resize: |draft, count| {
            draft
                .school
                .kept
                .resize(count, Kept { list: String::new(), xml: String::new(), id: None })
        },
        columns: &[
            text!("List", 24, school.kept[list]),
            optional_number!("Id", school.kept[id]),
            text!("XML", 80, school.kept[xml]),
        ],
    },
];

/// So many of [`LISTS`] are written even when they are empty.
pub const ALWAYS_WRITTEN: usize = 8;
