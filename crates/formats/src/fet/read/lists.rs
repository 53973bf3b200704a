//! The named things of a FET file: the week, people, subjects, tags, buildings and rooms.

use std::rc::Rc;

use slotwise_core::timetable::limits::NAMED_ROOMS;
use slotwise_document::catalogue::SPLIT_DAYS;
use slotwise_document::words::quoted;
use slotwise_document::{Label, Layout, Member, People, Period, Room, Rule, School, clock, limits};

use super::xml::{Element, Flaw, Names};
use crate::fet::names::{BEHAVIOURS, UNRESTRICTED};

/// What activities and rules refer to by name.
pub struct Lists<'a> {
    pub days: Names<'a>,
    pub hours: Names<'a>,
    pub teachers: Names<'a>,
    pub students: Names<'a>,
    pub rooms: Names<'a>,
}

impl<'a> Lists<'a> {
    pub fn read(root: Element<'a>, school: &mut School) -> Result<Self, Flaw> {
        let lists = Self {
            days: Names::read("day", root.required("Days_List")?.children())?,
            hours: Names::read("hour", root.required("Hours_List")?.children())?,
            teachers: Names::read("teacher", root.list("Teachers_List"))?,
            students: read_students(root, &mut school.groups)?,
            rooms: Names::read("room", root.list("Rooms_List"))?,
        };
        limits::week(lists.days.names.len(), lists.hours.names.len())
            .and_then(|()| limits::timetable(school.groups.len(), lists.teachers.names.len()))
            .and_then(|()| limits::at_most(lists.rooms.names.len(), NAMED_ROOMS, "room"))
            .map_err(Flaw::anywhere)?;
        school.week.days = lists.days.names.iter().map(|&name| name.into()).collect();
        school.week.periods = periods(&lists.hours.names);
        school.professors = named(root, "Teachers_List").map(member).collect::<Result<_, _>>()?;
        school.subjects = named(root, "Subjects_List").map(label).collect();
        school.tags = named(root, "Activity_Tags_List").map(label).collect();
        school.buildings = named(root, "Buildings_List").map(label).collect();
        let rooms = named(root, "Rooms_List").map(|item| room(item, &lists.rooms));
        school.named_rooms = rooms.collect::<Result<_, _>>()?;
        Ok(lists)
    }
}

fn named<'a>(root: Element<'a>, list: &str) -> impl Iterator<Item = Element<'a>> {
    root.list(list).filter(|item| item.name().is_some())
}

fn label(item: Element) -> Label {
    Label {
        name: item.name().map_or("", Element::text).into(),
        long_name: item.text_of("Long_Name").into(),
        short_name: item.text_of("Code").into(),
        note: item.note(),
        ..Label::default()
    }
}

fn member(item: Element) -> Result<Member, Flaw> {
    let Label { name, long_name, short_name, note, .. } = label(item);
    let head_count = item.optional_number("Number_of_Students")?.unwrap_or(0);
    Ok(Member { name, long_name, short_name, note, head_count, ..Member::default() })
}

fn room(item: Element, rooms: &Names) -> Result<Room, Flaw> {
    let Label { name, long_name, short_name, note, .. } = label(item);
    let sets = item
        .all("Set_of_Real_Rooms")
        .filter(|_| item.child("Virtual").is_some_and(Element::is_true));
    let sets = sets.map(|set| set.all("Real_Room").map(|room| rooms.find(room)).collect());
    Ok(Room {
        name,
        long_name,
        short_name,
        note,
        building: item.text_of("Building").into(),
        capacity: item.optional_number("Capacity")?,
        sets: sets.collect::<Result<_, _>>()?,
        ..Room::default()
    })
}

/// Years, groups and subgroups. A name that appears in several places is one set, and its first
/// listing gives its parts.
fn read_students<'a>(root: Element<'a>, groups: &mut Vec<Member>) -> Result<Names<'a>, Flaw> {
    fn add<'a>(
        set: Element<'a>,
        levels: &[&str],
        names: &mut Names<'a>,
        groups: &mut Vec<Member>,
    ) -> Result<usize, Flaw> {
        let index = names.add(set.required("Name")?.text());
        if index == groups.len() {
            groups.push(member(set)?);
            let parts = levels.iter().take(1).flat_map(|level| set.all(level));
            let mut parts: Vec<usize> = parts
                .map(|part| add(part, &levels[1..], names, groups))
                .collect::<Result<_, _>>()?;
            parts.sort_unstable();
            parts.dedup();
            groups[index].parts = parts;
        }
        Ok(index)
    }
    let mut names = Names::new("student set");
    for year in root.list("Students_List").filter(|item| item.tag() == "Year") {
        add(year, &["Group", "Subgroup"], &mut names, groups)?;
    }
    Ok(names)
}

/// In a week of half days, on how many days each teacher may have both halves.
pub fn read_behaviours(
    root: Element,
    lists: &Lists,
    edition: &str,
    school: &mut School,
) -> Result<(), Flaw> {
    if school.week.layout != Layout::HalfDays {
        return Ok(());
    }
    let mut limits = vec![(edition == "-morocco").then_some(0); school.professors.len()];
    for (days, words) in (1..).zip(["One_Day", "Two_Days", "Three_Days", "Four_Days", "Five_Days"])
    {
        for teacher in root
            .list(&format!("Exception_Teachers_{words}_List"))
            .filter(|item| item.tag() == "Teacher")
        {
            limits[lists.teachers.find(teacher)?] = Some(days);
        }
    }
    for (teacher, item) in named(root, "Teachers_List").enumerate() {
        if let Some(field) = item.child("Mornings_Afternoons_Behavior") {
            let text = field.text().trim();
            limits[teacher] = BEHAVIOURS.iter().position(|known| *known == text);
            if limits[teacher].is_none() && text != UNRESTRICTED {
                return Err(field.flaw(format!(
                    "{} is not a behaviour such as {UNRESTRICTED} or {}.",
                    quoted(text),
                    BEHAVIOURS[0]
                )));
            }
        }
        let rule = |number| Rule {
            kind: SPLIT_DAYS.into(),
            who: Some(People::Teacher(teacher)),
            number,
            ..Rule::default()
        };
        school.rules.extend(limits[teacher].map(rule).map(Rc::new));
    }
    Ok(())
}

/// Hours called `8:00` or `8:00 - 8:45` get those clock times, if all of them are in order.
fn periods(names: &[&str]) -> Vec<Period> {
    let timed = |&name: &&str| {
        let (start, end) = name.split_once(['-', '–']).unwrap_or((name, ""));
        Period { name: name.into(), start: start.trim().into(), end: end.trim().into() }
    };
    let periods: Vec<Period> = names.iter().map(timed).collect();
    let mut earliest = 0;
    let in_order = periods.iter().zip(clock::times(&periods)).all(|(period, [start, end])| {
        // A bare 8 numbers a period, and is no time.
        let start = start.filter(|_| period.start.len() > 2);
        let end = if period.end.is_empty() { start.map(|at| at + 1) } else { end };
        let Some((start, end)) = start.zip(end) else { return false };
        start >= std::mem::replace(&mut earliest, end) && start < end
    });
    if in_order { periods } else { names.iter().map(|&name| Period::named(name)).collect() }
}
