//! The sheets of a school's workbook and their columns, which both directions go by.

use slotwise_core::timetable::limits::{CLASSES, DAYS, GROUPS, NAMED_ROOMS, PERIODS, PROFESSORS};
use slotwise_core::timetable::rules::Curve;
use slotwise_document::almanac::WEEKDAYS;
use slotwise_document::words::quoted;
use slotwise_document::{Kept, Layout, NotApplied, Paper, catalogue, limits};

use super::cells::{
    read_list, read_number, read_numbers, read_switch, read_text, write_lines, write_list,
    write_switch, write_text,
};
use super::columns::{self, Column};
use super::draft::{Draft, Roll, Tenant};

pub struct Sheet {
    pub name: &'static str,
    /// What one row is called, and how many there may be.
    pub limit: (&'static str, usize),
    pub count: fn(&Draft) -> usize,
    pub resize: fn(&mut Draft, usize),
    /// The first names the row, if anything does.
    pub columns: &'static [Column],
}

/// A column for one field of the items of a list, or of the draft itself.
macro_rules! field {
    ($heading:literal, $width:literal, |$draft:ident, $row:pat_param| $field:expr, |$value:ident| $write:expr, |$cell:ident| $read:expr) => {
        Column::new(
            $heading,
            $width,
            |$draft, $row| {
                let $value = &$field;
                $write
            },
            |$draft, $row, $cell| {
                $field = $read;
                Ok(())
            },
        )
    };
}

macro_rules! text {
    ($heading:literal, $width:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, $width, |draft, row| draft.$($list).+[row].$field, |text| write_text(text), |cell| read_text(cell))
    };
}

macro_rules! optional_number {
    ($heading:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, 9, |draft, row| draft.$($list).+[row].$field, |number| number.map_or(String::new(), |number| number.to_string()), |cell| read_number(cell)?.try_into().ok()).of_numbers()
    };
}

/// An empty cell is 0.
macro_rules! count {
    ($heading:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, 9, |draft, row| draft.$($list).+[row].$field,
            |count| if *count > 0 { count.to_string() } else { String::new() },
            |cell| read_number(cell)?).of_numbers()
    };
}

macro_rules! names {
    ($heading:literal, $roll:ident, $($list:ident).+ [$field:ident]) => {
        field!($heading, 18, |draft, row| draft.$($list).+[row].$field, |indices| draft.write_names(Roll::$roll, indices), |cell| draft.read_names(Roll::$roll, cell)?)
    };
}

macro_rules! times {
    ($heading:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, 30, |draft, row| draft.$($list).+[row].$field, |slots| draft.write_times(slots), |cell| draft.read_times(cell)?)
    };
}

/// The rooms that a row has of its own.
macro_rules! rooms {
    ($heading:literal, $tenant:ident) => {
        Column::new(
            $heading,
            16,
            |draft, row| {
                draft
                    .rooms
                    .get(&(Tenant::$tenant, row))
                    .map_or(String::new(), |rooms| draft.write_names(Roll::Room, rooms))
            },
            |draft, row, cell| {
                let rooms = draft.read_names(Roll::Room, cell)?;
                draft.rooms.extend((!rooms.is_empty()).then_some(((Tenant::$tenant, row), rooms)));
                Ok(())
            },
        )
    };
}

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

/// Its one row stands on its side: a heading and a value in each line.
pub const SETTINGS: Sheet = Sheet {
    name: "School",
    limit: ("school", 1),
    count: |_| 1,
    resize: |_, _| {},
    columns: &[
        field!("Title", 0, |draft, _| draft.title, |text| write_text(text), |cell| read_text(cell)),
        field!(
            "Breaks",
            0,
            |draft, _| draft.school.week.breaks,
            |slots| draft.write_times(slots),
            |cell| draft.read_times(cell)?
        ),
        field!(
            "Spread subjects over the week",
            0,
            |draft, _| draft.school.spread_evenly,
            |is_on| write_switch(*is_on),
            |cell| read_switch(cell)?
        ),
        field!(
            "Keep the timetable",
            0,
            |draft, _| draft.school.keep,
            |is_on| write_switch(*is_on),
            |cell| read_switch(cell)?
        ),
        field!(
            "Most lessons at once",
            0,
            |draft, _| draft.school.rooms,
            |text| write_text(text),
            |cell| read_text(cell)
        ),
        field!(
            "Cost of a day",
            0,
            |draft, _| draft.school.week.day_cost,
            |text| write_text(text),
            |cell| read_text(cell)
        ),
        field!(
            "The days are",
            0,
            |draft, _| draft.school.week.layout,
            |layout| write_layout(*layout),
            |cell| read_layout(cell)?
        ),
        field!(
            "First day of term",
            0,
            |draft, _| draft.school.term.from,
            |text| write_text(text),
            |cell| read_text(cell)
        ),
        field!(
            "Last day of term",
            0,
            |draft, _| draft.school.term.until,
            |text| write_text(text),
            |cell| read_text(cell)
        ),
        field!(
            "Applies from",
            0,
            |draft, _| draft.school.term.applies_from,
            |text| write_text(text),
            |cell| read_text(cell)
        ),
        field!(
            "Holidays",
            0,
            |draft, _| draft.school.term.holidays,
            |dates| write_list(dates),
            |cell| read_list(cell)
        ),
        field!(
            "Time zone",
            0,
            |draft, _| draft.school.term.time_zone,
            |text| write_text(text),
            |cell| read_text(cell)
        ),
        field!(
            "Weekdays",
            0,
            |draft, _| draft.school.term.weekdays,
            |days| write_list(days.iter().map(|&day| WEEKDAYS[day])),
            |cell| read_weekdays(cell)?
        ),
        field!(
            "Starts in week B",
            0,
            |draft, _| draft.school.term.starts_in_week_b,
            |is_on| write_switch(*is_on),
            |cell| read_switch(cell)?
        ),
        field!(
            "Holiday weeks are neither A nor B",
            0,
            |draft, _| draft.school.term.skips_holiday_weeks,
            |is_on| write_switch(*is_on),
            |cell| read_switch(cell)?
        ),
        field!(
            "Paper",
            0,
            |draft, _| draft.school.term.paper,
            |paper| paper.name().into(),
            |cell| Paper::named(cell)?
        ),
        field!(
            "XHSTT instance",
            0,
            |draft, _| draft.school.archive,
            |archive| archive
                .as_ref()
                .and_then(|archive| serde_json::to_string(archive).ok())
                .unwrap_or_default(),
            |cell| serde_json::from_str(cell)
                .or(Err("Leave this as it was written, or empty it."))?
        ),
        field!("Note", 0, |draft, _| draft.school.note, |text| write_text(text), |cell| read_text(
            cell
        )),
    ],
};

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
        field!(
            "Only a wish",
            9,
            |draft, row| draft.courses[row].wish,
            |is_on| write_switch(*is_on),
            |cell| read_switch(cell)?
        ),
        field!("Tags", 14, |draft, row| draft.courses[row].tags, |tags| write_list(tags), |cell| {
            read_list(cell)
        }),
        optional_number!("Pupils", courses[head_count]),
        columns::PINS,
        columns::IDS,
        columns::STARTS,
        columns::WEEKS,
        columns::ROOMS,
        columns::REAL_ROOMS,
        columns::NOTES,
        optional_number!("FET group id", courses[family]),
        text!("Outside id", 12, courses[outside_id]),
        columns::STRANDS,
        field!(
            "XHSTT roles",
            12,
            |draft, row| draft.courses[row].roles,
            |roles| write_list(roles),
            |cell| read_list(cell)
        ),
    ],
};

pub const RULES: Sheet = Sheet {
    name: "Rules",
    limit: ("rule", limits::RULES),
    count: |draft| draft.rules.len(),
    resize: |draft, count| draft.rules.resize_with(count, Default::default),
    columns: &[
        field!("Rule", 28, |draft, row| draft.rules[row].kind, |kind| write_text(kind), |cell| {
            read_kind(cell)?
        }),
        field!(
            "Who",
            22,
            |draft, row| draft.rules[row].who,
            |who| who.map_or(String::new(), |who| write_text(&draft.write_who(who))),
            |cell| Some(draft.read_who(&read_text(cell))?)
        ),
        field!(
            "Lessons",
            26,
            |draft, row| draft.rules[row].lessons,
            |sets| write_lines(sets.iter().map(|set| draft.write_lessons(set))),
            |cell| cell
                .lines()
                .filter(|line| !line.trim().is_empty())
                .map(|line| draft.read_lessons(line))
                .collect::<Result<_, _>>()?
        ),
        count!("Number", rules[number]),
        times!("Times", rules[times]),
        field!(
            "Periods",
            9,
            |draft, row| draft.rules[row].hours,
            |hours| write_hours(*hours),
            |cell| Some(read_hours(cell, draft.school.week.periods.len())?)
        ),
        names!("Rooms", Room, rules[rooms]),
        field!(
            "Weight of a wish",
            9,
            |draft, row| draft.rules[row].wish,
            |weight| weight.as_deref().map_or(String::new(), |weight| write_list([weight])),
            |cell| Some(read_text(cell))
        ),
        field!(
            "Options",
            14,
            |draft, row| draft.rules[row].options,
            |options| write_list(options),
            |cell| read_list(cell)
        ),
        field!("Off", 6, |draft, row| draft.rules[row].off, |is_on| write_switch(*is_on), |cell| {
            read_switch(cell)?
        }),
        Column::new(
            "In words (not read)",
            60,
            |draft, row| write_text(&String::from_iter(draft.sentences[row].chars().take(500))),
            |_, _, _| Ok(()),
        ),
        text!("Note", 24, rules[note]),
        names!("Real rooms", Room, rules[real_rooms]),
        count!("Least", rules[least]),
        count!("Shortest", rules[shortest]),
        count!("Longest", rules[longest]),
        field!(
            "Windows",
            20,
            |draft, row| draft.rules[row].windows,
            |windows| write_lines(windows.iter().map(|slots| draft.write_times(slots))),
            |cell| cell.lines().map(|line| draft.read_times(line)).collect::<Result<_, _>>()?
        ),
        field!(
            "Cost",
            10,
            |draft, row| draft.rules[row].curve,
            |curve| CURVES[*curve as usize].1.into(),
            |cell| read_curve(cell)?
        ),
        optional_number!("Weight of a must", rules[gravity]),
    ],
};

/// In the order of the workbook's tabs, after [`SETTINGS`].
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

const LAYOUTS: [(Layout, &str); 3] = [
    (Layout::Days, "whole days"),
    (Layout::HalfDays, "mornings and afternoons"),
    (Layout::Blocks, "blocks"),
];
const TERMS: &str = "in terms of ";

const CURVES: [(Curve, &str); 3] =
    [(Curve::Linear, ""), (Curve::Quadratic, "quadratic"), (Curve::Step, "step")];

fn read_curve(cell: &str) -> Result<Curve, &'static str> {
    let named = CURVES.iter().find(|(_, word)| word.eq_ignore_ascii_case(cell));
    named.map(|(curve, _)| *curve).ok_or("Write quadratic or step, or nothing.")
}

fn read_weekdays(cell: &str) -> Result<Vec<usize>, &'static str> {
    let weekday = |name: &String| WEEKDAYS.iter().position(|day| day.eq_ignore_ascii_case(name));
    let weekdays: Option<_> = read_list(cell).iter().map(weekday).collect();
    weekdays.ok_or("Write one for each day, as in Sunday + Monday, or nothing.")
}

fn write_layout(layout: Layout) -> String {
    match layout {
        Layout::Terms { days } => format!("{TERMS}{days}"),
        _ => LAYOUTS.iter().filter(|(own, _)| *own == layout).map(|(_, words)| *words).collect(),
    }
}

fn read_layout(cell: &str) -> Result<Layout, String> {
    let cell = cell.to_lowercase();
    let named = LAYOUTS.iter().find(|(_, words)| *words == cell).map(|(layout, _)| *layout);
    let terms = || Some(Layout::Terms { days: cell.strip_prefix(TERMS)?.parse().ok()? });
    named
        .or_else(terms)
        .ok_or("Write whole days, mornings and afternoons, in terms of 5, or blocks.".into())
}

fn read_kind(cell: &str) -> Result<String, String> {
    let entry = catalogue::entry(&cell.to_lowercase().replace(' ', "-"));
    entry.map(|entry| entry.key.into()).ok_or_else(|| {
        format!("{} is no kind of rule. The sheet \"Kinds of rule\" lists them.", quoted(cell))
    })
}

fn write_hours(hours: Option<[usize; 2]>) -> String {
    match hours {
        Some([first, end]) if first < end => format!("{}-{end}", first + 1),
        Some(_) => "none".into(),
        None => String::new(),
    }
}

fn read_hours(cell: &str, periods: usize) -> Result<[usize; 2], String> {
    let numbers = if cell == "none" { Vec::new() } else { read_numbers(cell, PERIODS)? };
    match numbers[..] {
        [] => Ok([0, 0]),
        [first, ..]
            if first > 0
                && numbers.iter().copied().eq((first..=periods as u32).take(numbers.len())) =>
        {
            Ok([first as usize - 1, first as usize - 1 + numbers.len()])
        }
        _ => Err(format!("Write one run of periods, such as 1-{periods}.")),
    }
}
