//! The timetable, as musts that hold each activity in its place. What the school itself fixes is
//! permanent, and FET's "unlock all" frees the rest.

use std::collections::HashSet;

use slotwise_document::Rule;
use slotwise_document::catalogue::ROOM;

use super::rule::{must, real_rooms};
use super::source::Source;
use crate::xml::Xml;

pub fn times(xml: &mut Xml, source: &Source) {
    for (class, details) in source.plan.problem.school().classes.iter().enumerate() {
        let pin = [details.pinned_day, details.pinned_period];
        let start = source
            .timetable
            .start(class)
            .map_or([None; 2], |slot| [Some(slot.day), Some(slot.period)]);
        for ([day, period], is_permanent) in [(pin, true), (start, false)] {
            if day.or(period).is_none() || (!is_permanent && start == pin) {
                continue;
            }
            must(xml, "ActivityPreferredStartingTime", |xml| {
                xml.field("Activity_Id", source.plan.lessons[class].id);
                day.iter().for_each(|&day| xml.field("Preferred_Day", &source.days[day]));
                period
                    .iter()
                    .for_each(|&period| xml.field("Preferred_Hour", &source.hours[period]));
                xml.field("Permanently_Locked", is_permanent);
            });
        }
    }
}

/// Takes out the musts that a lock will repeat, and gives their classes. Of two musts for one
/// activity and room FET keeps only the first, and the lock has the real rooms too.
pub fn take_fixed_rooms(source: &Source, rules: &mut Vec<Rule>) -> HashSet<usize> {
    let fixed_class = |rule: &Rule| {
        let [id] = Vec::from_iter(rule.ids())[..] else { return None };
        let class = source.plan.class_with_id(id)?;
        (rule.rooms == [source.timetable.booking(class)?.room]).then_some(class)
    };
    let mut classes = HashSet::new();
    rules.retain(|rule| {
        let is_room_must = rule.kind == ROOM && rule.is_must();
        let class = is_room_must.then(|| fixed_class(rule)).flatten();
        classes.extend(class);
        class.is_none()
    });
    classes
}

pub fn rooms(xml: &mut Xml, source: &Source, fixed: &HashSet<usize>) {
    for (class, lesson) in source.plan.lessons.iter().enumerate() {
        let Some(booking) = source.timetable.booking(class) else { continue };
        must(xml, "ActivityPreferredRoom", |xml| {
            xml.field("Activity_Id", lesson.id);
            xml.field("Room", source.school.room_name(booking.room));
            real_rooms(xml, source, &booking.real_rooms);
            xml.field("Permanently_Locked", fixed.contains(&class));
        });
    }
}
