//! The length of every list of a school, checked before anything is built from them.
//!
//! A document past a limit still opens, so that it can be mended.

use slotwise_core::timetable::limits::{CLASSES, NAMED_ROOMS, REAL_ROOMS};

use crate::content::School;
use crate::limits::{self, LABELS, RULES, SHORT_LIST, TIMES, Verdict, at_most};

pub fn check_sizes(school: &School) -> Verdict {
    limits::timetable(school.groups.len(), school.professors.len())?;
    limits::week(school.week.days.len(), school.week.periods.len())?;
    let records = &school.records;
    all(&[
        (school.named_rooms.len(), NAMED_ROOMS, "room"),
        (school.buildings.len(), NAMED_ROOMS, "building"),
        (school.subjects.len(), LABELS, "subject"),
        (school.tags.len(), LABELS, "tag"),
        (school.rules.len(), RULES, "rule"),
        (school.kept.len(), RULES, "kept FET element"),
        (records.versions.len(), limits::VERSIONS, "version"),
        (records.cover.len(), limits::COVER_DAYS, "cover day"),
    ])?;
    for (index, room) in school.named_rooms.iter().enumerate() {
        let widest = room.sets.iter().map(Vec::len).max().unwrap_or(0);
        all(&[
            (room.unavailable.len(), TIMES, "time"),
            (room.sets.len(), REAL_ROOMS, "set"),
            (widest, NAMED_ROOMS, "room"),
        ])
        .map_err(|why| format!("{}: {why}", school.room_name(index)))?;
    }
    for (index, course) in school.courses.iter().enumerate() {
        let most_rooms = course.classes.iter().map(|state| state.real_rooms.len()).max();
        all(&[
            (course.tags.len(), SHORT_LIST, "tag"),
            (course.roles.len(), SHORT_LIST, "role"),
            (course.strands.len(), LABELS, "Untis line"),
            (most_rooms.unwrap_or(0), REAL_ROOMS, "room"),
        ])
        .map_err(|why| format!("{}: {why}", school.course_label(index)))?;
    }
    for (index, rule) in school.rules.iter().enumerate() {
        let times = rule.times.len() + rule.windows.iter().map(Vec::len).sum::<usize>();
        all(&[
            (rule.lessons.len().max(rule.ids().count()), CLASSES, "lesson"),
            (rule.rooms.len().max(rule.real_rooms.len()), NAMED_ROOMS, "room"),
            (times.max(rule.windows.len()), TIMES, "time"),
            (rule.options.len(), SHORT_LIST, "option"),
        ])
        .map_err(|why| format!("Rule {}: {why}", index + 1))?;
    }
    Ok(())
}

fn all(lists: &[(usize, usize, &str)]) -> Verdict {
    lists.iter().try_for_each(|&(found, limit, noun)| at_most(found, limit, noun))
}
