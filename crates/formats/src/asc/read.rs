//! From an aSc file to a school.

use slotwise_core::timetable::limits::NAMED_ROOMS;
use slotwise_document::mistake::Mistake;
use slotwise_document::rulebook::About;
use slotwise_document::words::{counted, listed, quoted};
use slotwise_document::{Content, NotApplied, Owner, School};

use super::calendar::Calendar;
use super::classes::Classes;
use super::lessons::{self, Lists};
use super::named::{label, member, read_table, room};
use super::tables::Row;
use crate::reading::{Found, Options};
use crate::roster::{Register, keep_timetable};
use crate::xml;

const USED_TABLES: [&str; 13] = [
    "days",
    "periods",
    "daysdefs",
    "weeksdefs",
    "termsdefs",
    "subjects",
    "teachers",
    "classes",
    "groups",
    "classrooms",
    "buildings",
    "lessons",
    "cards",
];

pub fn read(text: &str, options: &Options) -> Result<Found, Mistake> {
    let document = xml::parse(text, "aSc file")?;
    let root = Row(document.root_element());
    if root.table("lessons").next().is_none() {
        return Err(root.mistake(
            "This aSc file has no lessons. Export it again as aSc Timetables 2012 XML.".into(),
        ));
    }
    let calendar = Calendar::read(root, options)?;
    let mut school =
        School { week: calendar.week.clone(), spread_evenly: true, ..School::default() };
    let lists = Lists {
        subjects: read_table(
            root,
            "subjects",
            Register::of_subjects(),
            &mut school.subjects,
            label,
        )?,
        teachers: read_table(
            root,
            "teachers",
            Register::of_teachers(),
            &mut school.professors,
            member,
        )?,
        rooms: read_table(root, "classrooms", Register::of_rooms(), &mut school.named_rooms, room)?,
        classes: Classes::read(root, &mut school)?,
    };
    let buildings = read_table(
        root,
        "buildings",
        Register::new("building", NAMED_ROOMS),
        &mut school.buildings,
        label,
    )?;
    for (row, room) in root.table("classrooms").zip(&mut school.named_rooms) {
        room.building = buildings
            .get(row.get("buildingid"))
            .map_or(String::new(), |at| school.buildings[at].name.clone());
    }
    let has_time_off = read_time_off(root, &calendar, &mut school);
    let account = lessons::read(root, &calendar, &lists, &mut school)?;
    let mut remarks = Vec::from_iter(keep_timetable(&mut school));
    if let Some(setting) = &calendar.term_setting {
        let (term, left_out) = (
            quoted(&setting.choices[setting.chosen].label),
            counted(account.in_other_terms, "course"),
        );
        remarks.push(format!("This is the term {term}, which leaves out {left_out}."));
    }
    if account.in_longer_cycles > 0 {
        remarks.push(format!(
            "Of its cycle of {} weeks, the first two are read as A and B.",
            calendar.weeks
        ));
        school.not_applied.push(NotApplied {
            kind: "Weeks after the second".into(),
            count: account.in_longer_cycles,
        });
    }
    if account.with_wished_rooms > 0 {
        let courses = counted(account.with_wished_rooms, "course");
        remarks.push(format!("Rooms are only wished for in {courses}, as the file shares or overfills them, or does without."));
    }
    let lacking = if has_time_off { "rules" } else { "time off and no rules" };
    remarks.push(format!(
        "The file holds no {lacking}, so the one wish is that subjects are spread over the week."
    ));
    remarks.extend(unused(root, lists.classes.unused_divisions));
    let mut found = Found::new(Content::Timetable(Box::new(school)), "an aSc file");
    found.remarks = remarks;
    found.review.is_due = calendar.term_setting.is_some();
    found.review.settings.extend(calendar.term_setting);
    Ok(found)
}

/// Tells whether there is any.
fn read_time_off(root: Row, calendar: &Calendar, school: &mut School) -> bool {
    let owners: [fn(usize) -> Owner; 3] = [Owner::Professor, Owner::Group, Owner::Room];
    let owners = ["teachers", "classes", "classrooms"]
        .into_iter()
        .zip(owners)
        .flat_map(|(table, owner)| root.table(table).zip((0..).map(owner).map(About::Owner)));
    let subjects =
        Vec::from_iter(school.subjects.iter().map(|subject| About::Subject(subject.name.clone())));
    let mut has_any = false;
    for (row, about) in owners.chain(root.table("subjects").zip(subjects)) {
        for (level, slots) in
            calendar.time_off(row).into_iter().filter(|(_, slots)| !slots.is_empty())
        {
            about.paint(school, &slots, level);
            has_any = true;
        }
    }
    has_any
}

fn unused(root: Row, divisions: usize) -> Option<String> {
    let tables = root.0.children().filter(|table| table.first_element_child().is_some());
    let mut things = Vec::from_iter(
        tables
            .map(|table| table.tag_name().name())
            .filter(|name| !USED_TABLES.contains(name))
            .map(|name| format!("the table {}", quoted(name))),
    );
    for (attribute, thing) in
        [("teacherid", "form teachers"), ("classroomids", "home rooms beside those of lessons")]
    {
        things.extend(
            root.table("classes")
                .any(|class| !class.get(attribute).is_empty())
                .then(|| thing.into()),
        );
    }
    things.extend(
        (divisions > 0).then(|| format!("{} without lessons", counted(divisions, "division"))),
    );
    (!things.is_empty()).then(|| format!("Not used: {}.", listed(&things)))
}
