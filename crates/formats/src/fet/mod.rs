//! Schools from the timetabling program FET, versions 5 to 7.

mod activities;
mod rules;
mod xml;

use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::quoted;
use slotwise_document::{Member, Period, School, clock};
use xml::{Element, Names};

/// Version 5 had a separate edition for each mode, named after the version number.
const EDITIONS: [(&str, &str); 5] = [
    ("-mathmake", "Terms"),
    ("-bp", "Block_Planning"),
    ("-ma", "Mornings_Afternoons"),
    ("-morocco", "Mornings_Afternoons"),
    ("-algeria", "Mornings_Afternoons"),
];

/// What activities and rules refer to by name.
struct Lists<'a> {
    days: Names<'a>,
    hours: Names<'a>,
    teachers: Names<'a>,
    students: Names<'a>,
}

/// The school, and the name of the institution if the file gives one.
pub fn read(text: &str) -> Result<(School, Option<String>), Mistake> {
    let document = xml::parse(text)?;
    let root = Element(document.root_element());
    check_edition(root).map_err(|why| Mistake::new(Place::Anywhere, why))?;
    let (students, groups) = read_students(root)?;
    let lists = Lists {
        days: Names::read("day", root.required("Days_List")?.children())?,
        hours: Names::read("hour", root.required("Hours_List")?.children())?,
        teachers: Names::read("teacher", root.list("Teachers_List"))?,
        students,
    };
    limits::week(lists.days.names.len(), lists.hours.names.len())
        .and_then(|()| limits::timetable(groups.len(), lists.teachers.names.len()))
        .map_err(|refusal| Mistake::new(Place::Anywhere, refusal))?;

    let professors = lists.teachers.names.iter().map(|&name| Member::named(name)).collect();
    let mut school = School { groups, professors, ..School::default() };
    school.week.days = lists.days.names.iter().map(|&name| name.into()).collect();
    school.week.periods = periods(&lists.hours.names);
    let activities = activities::read(root, &lists, &mut school)?;
    rules::apply(root, &lists, &activities, &mut school)?;
    let name = root.text_of("Institution_Name").trim();
    Ok((school, (!matches!(name, "" | "Default institution")).then(|| name.into())))
}

fn check_edition(root: Element) -> Result<(), String> {
    if !root.tag().eq_ignore_ascii_case("fet") {
        return Err(format!(
            "This is XML, but not a FET file: it starts with {}.",
            quoted(root.tag())
        ));
    }
    let version = root.0.attribute("version").unwrap_or("");
    if !matches!(version.split('.').next(), Some("5" | "6" | "7")) {
        return Err(format!("This is FET version {}. Slotwise reads 5, 6 and 7.", quoted(version)));
    }
    let edition = EDITIONS.iter().find(|(suffix, _)| version.contains(suffix));
    match root.child("Mode").map(|mode| mode.text().trim()).or(edition.map(|found| found.1)) {
        None | Some("Official") => Ok(()),
        Some(mode) => Err(format!(
            "This FET file uses the mode {}, in which a day means something else. Slotwise reads \
             only the Official mode.",
            quoted(mode),
        )),
    }
}

/// Years, groups and subgroups. A name that appears in several places is one set.
fn read_students(root: Element<'_>) -> Result<(Names<'_>, Vec<Member>), Mistake> {
    let mut names = Names::new("student set");
    let mut wholes_and_parts = Vec::new();
    for year in root.list("Students_List").filter(|item| item.tag() == "Year") {
        let whole = names.add(year.required("Name")?.text());
        for group in year.all("Group") {
            let part = names.add(group.required("Name")?.text());
            wholes_and_parts.push((whole, part));
            for subgroup in group.all("Subgroup") {
                wholes_and_parts.push((part, names.add(subgroup.required("Name")?.text())));
            }
        }
    }
    wholes_and_parts.sort_unstable();
    wholes_and_parts.dedup();
    let mut members: Vec<Member> = names.names.iter().map(|&name| Member::named(name)).collect();
    wholes_and_parts.into_iter().for_each(|(whole, part)| members[whole].parts.push(part));
    Ok((names, members))
}

/// Hours called `8:00` or `8:00 - 8:45` get those clock times, if all of them are in order.
fn periods(names: &[&str]) -> Vec<Period> {
    let timed = |&name: &&str| {
        let (start, end) = name.split_once(['-', '–']).unwrap_or((name, ""));
        Period { name: name.into(), start: start.trim().into(), end: end.trim().into() }
    };
    let periods: Vec<Period> = names.iter().map(timed).collect();
    let mut earliest = 0;
    let in_order = periods.iter().all(|period| {
        let start = clock::minutes(&period.start).filter(|_| period.start.len() > 2);
        let end = if period.end.is_empty() {
            start.map(|at| at + 1)
        } else {
            clock::minutes(&period.end)
        };
        let Some((start, end)) = start.zip(end) else { return false };
        start >= std::mem::replace(&mut earliest, end) && start < end
    });
    if in_order { periods } else { names.iter().map(|&name| Period::named(name)).collect() }
}
