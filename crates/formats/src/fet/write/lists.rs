//! The week, subjects, tags, teachers, buildings and rooms.

use std::collections::HashSet;

use slotwise_document::catalogue::SPLIT_DAYS;
use slotwise_document::{Label, Layout, People, School};

use super::source::{Caveats, Source};
use crate::fet::names::{BEHAVIOURS, UNRESTRICTED};
use crate::xml::Xml;

/// FET gives every activity a subject.
pub fn subject_name(subject: &str) -> &str {
    if subject.is_empty() { "Lesson" } else { subject }
}

/// The names, with a number after any that has been used.
pub fn distinct(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut used = HashSet::new();
    let unique = |name: String| {
        let numbered = (2..).map(|number| format!("{name} ({number})"));
        [name.clone()]
            .into_iter()
            .chain(numbered)
            .find(|name| used.insert(name.clone()))
            .unwrap_or_default()
    };
    names.map(unique).collect()
}

pub fn week_and_labels(xml: &mut Xml, Source { school, days, hours, .. }: &Source) {
    for (item, names) in [("Day", days), ("Hour", hours)] {
        xml.element(&format!("{item}s_List"), |xml| {
            xml.field(&format!("Number_of_{item}s"), names.len());
            names.iter().for_each(|name| xml.element(item, |xml| xml.field("Name", name)));
        });
    }
    let filters = || school.rules.iter().flat_map(|rule| rule.filters());
    let subjects = school.courses.iter().map(|course| subject_name(&course.subject));
    labels(
        xml,
        "Subject",
        &school.subjects,
        subjects.chain(filters().filter_map(|filter| filter.subject.as_deref())),
    );
    let tags = school
        .courses
        .iter()
        .flat_map(|course| &course.tags)
        .chain(filters().flat_map(|filter| &filter.tag));
    labels(xml, "Activity_Tag", &school.tags, tags.map(String::as_str));
}

/// Those that are listed, then those that are only used.
fn labels<'a>(xml: &mut Xml, item: &str, listed: &'a [Label], used: impl Iterator<Item = &'a str>) {
    let all =
        listed.iter().map(|label| (&*label.name, &*label.note)).chain(used.map(|name| (name, "")));
    let mut written = HashSet::from([""]);
    xml.element(&format!("{item}s_List"), |xml| {
        for (name, note) in all.filter(|(name, _)| written.insert(name)) {
            xml.element(item, |xml| {
                xml.field("Name", name);
                xml.field("Comments", note);
            });
        }
    });
}

pub fn teachers(xml: &mut Xml, Source { school, wording, .. }: &Source, caveats: &mut Caveats) {
    let mut split_days = vec![usize::MAX; school.professors.len()];
    for rule in school.rules.iter().filter(|rule| rule.kind == SPLIT_DAYS && !rule.off) {
        let limited =
            match rule.who.filter(|_| rule.wish.is_none() && rule.number < BEHAVIOURS.len()) {
                Some(People::Teacher(teacher)) => &mut split_days[teacher..=teacher],
                Some(People::EveryTeacher) => &mut split_days[..],
                _ => {
                    caveats.add(super::rule::NO_SUCH_RULE, wording.sentence(rule));
                    continue;
                }
            };
        limited.iter_mut().for_each(|most| *most = rule.number.min(*most));
    }
    xml.element("Teachers_List", |xml| {
        for (index, teacher) in school.professors.iter().enumerate() {
            xml.element("Teacher", |xml| {
                xml.field("Name", school.professor_name(index));
                if school.week.layout == Layout::HalfDays {
                    xml.field(
                        "Mornings_Afternoons_Behavior",
                        BEHAVIOURS.get(split_days[index]).unwrap_or(&UNRESTRICTED),
                    );
                }
                xml.field("Comments", &teacher.note);
            });
        }
    });
}

pub fn rooms(xml: &mut Xml, school: &School) {
    labels(
        xml,
        "Building",
        &school.buildings,
        school.named_rooms.iter().map(|room| &*room.building),
    );
    xml.element("Rooms_List", |xml| {
        for (index, room) in school.named_rooms.iter().enumerate() {
            xml.element("Room", |xml| {
                xml.field("Name", school.room_name(index));
                xml.field("Building", &room.building);
                room.capacity.iter().for_each(|seats| xml.field("Capacity", seats));
                xml.field("Virtual", !room.sets.is_empty());
                if !room.sets.is_empty() {
                    xml.field("Number_of_Sets_of_Real_Rooms", room.sets.len());
                }
                for set in &room.sets {
                    let names = set.iter().map(|&room| school.room_name(room));
                    xml.element("Set_of_Real_Rooms", |xml| {
                        xml.fields("Number_of_Real_Rooms", "Real_Room", names)
                    });
                }
                xml.field("Comments", &room.note);
            });
        }
    });
}
