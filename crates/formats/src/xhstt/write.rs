//! A timetable as a solution to the instance that its school was read from.

use std::collections::HashMap;

use slotwise_core::timetable::one_of_each;
use slotwise_document::almanac::Date;
use slotwise_document::answer::CheckedTimetable;
use slotwise_document::placed::Placed;
use slotwise_document::{School, weight};

use crate::xml::{Xml, attribute_value};

/// `now` is in seconds since 1970.
pub fn write(checked: &CheckedTimetable, now: u64) -> Result<String, String> {
    let (school, report) = (checked.school, &checked.report);
    let archive = school.archive.as_ref().ok_or(
        "Only a school that was read from an XHSTT file can be written as a solution to it.",
    )?;
    let times: HashMap<_, _> = archive.times.iter().map(|(slot, id)| (slot, id)).collect();
    let mut events = Xml::nested(5);
    for placed in checked.placed() {
        let label = || checked.plan.class_label(school, placed.class);
        if placed.course.outside_id.is_empty() {
            return Err(format!("{} is no event of the instance. Remove it.", label()));
        }
        let time = times.get(&placed.start).ok_or_else(|| {
            format!(
                "{} is no time of the instance. Make it a break.",
                school.slot_name(placed.start)
            )
        })?;
        let chosen = chosen_rooms(school, &placed);
        events.element(
            &format!("Event Reference={}", attribute_value(&placed.course.outside_id)),
            |xml| {
                xml.field("Duration", placed.length);
                xml.empty("Time", [("Reference", time.as_str())]);
                if !chosen.is_empty() {
                    xml.element("Resources", |xml| {
                        for (role, room) in chosen {
                            let id = attribute_value(&school.named_rooms[room].outside_id);
                            xml.element(&format!("Resource Reference={id}"), |xml| {
                                xml.field("Role", role)
                            });
                        }
                    });
                }
            },
        );
    }
    let mut xml = Xml::declared();
    xml.element("HighSchoolTimetableArchive", |xml| {
        xml.element("SolutionGroups", |xml| {
            xml.element(r#"SolutionGroup Id="Slotwise""#, |xml| {
                xml.element("MetaData", |xml| {
                    xml.field("Contributor", "Slotwise");
                    xml.field("Date", Date::at(now));
                    xml.field("Description", checked.archive_cost().unwrap_or_default());
                });
                xml.element(
                    &format!("Solution Reference={}", attribute_value(&archive.instance)),
                    |xml| {
                        xml.element("Events", |xml| xml.text += &events.text);
                        xml.element("Report", |xml| {
                            xml.field("InfeasibilityValue", report.infeasibility);
                            xml.field("ObjectiveValue", weight::write(report.penalty));
                        });
                    },
                );
            });
        });
    });
    Ok(xml.text)
}

/// Each open role of a lesson with its room. A room that was given has an empty role.
fn chosen_rooms<'a>(school: &School, placed: &Placed<'a>) -> Vec<(&'a String, usize)> {
    let Some(room) = placed.room.filter(|&room| room < school.named_rooms.len()) else {
        return Vec::new();
    };
    let taken = |set: &Vec<usize>| {
        set.iter().copied().filter(|real| placed.real_rooms.contains(real)).collect()
    };
    let rooms = match &school.named_rooms[room].sets[..] {
        [] => vec![room],
        sets => one_of_each(&Vec::from_iter(sets.iter().map(taken))).unwrap_or_default(),
    };
    placed.course.roles.iter().zip(rooms).filter(|(role, _)| !role.is_empty()).collect()
}
