//! What the other exports of Untis add to its lessons: names, rooms, requests and the timetable.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::rc::Rc;

use slotwise_core::timetable::{Slot, Weeks};
use slotwise_document::mistake::Mistake;
use slotwise_document::rulebook::{About, Level, USUAL_WISH};
use slotwise_document::words::counted;
use slotwise_document::{Owner, Rule, School, limits};

use super::courses::Names;
use super::files::{CLASSES, Files, REQUESTS, ROOMS, Record, SUBJECTS, TEACHERS, TIMETABLE};
use crate::roster::{Cards, Register, Wanted};

/// The days and periods that the timetable and the requests reach.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub days: usize,
    pub last_period: usize,
    pub has_period_zero: bool,
}

impl Extent {
    pub fn of(files: &Files) -> Result<Self, Mistake> {
        let mut extent = Self::default();
        for (file, field) in [(TIMETABLE, 6), (REQUESTS, 3)] {
            for record in files.records(file) {
                let (day, period) = (record.count(field)?, record.count(field + 1)?);
                limits::week(day, period + usize::from(extent.has_period_zero))
                    .map_err(|refusal| record.mistake(&refusal))?;
                (extent.days, extent.last_period) =
                    (extent.days.max(day), extent.last_period.max(period));
                extent.has_period_zero |= day > 0 && record.text(field + 1) == "0";
            }
        }
        Ok(extent)
    }

    /// That of a record's day and period, if it has both.
    fn slot(self, record: Record, field: usize, school: &School) -> Option<Slot> {
        let day = record.count(field).ok()?.checked_sub(1)?;
        let period = (record.text(field + 1).parse::<usize>().ok()?
            + usize::from(self.has_period_zero))
        .checked_sub(1)?;
        (period < school.week.periods.len()).then_some(Slot { day, period })
    }
}

/// The rooms that files other than GPU002 name.
pub fn room_names(files: &Files) -> Vec<String> {
    let fields = [(ROOMS, 1), (CLASSES, 4), (SUBJECTS, 4), (TIMETABLE, 5)];
    fields
        .into_iter()
        .flat_map(|(file, field)| files.records(file).flat_map(move |record| record.several(field)))
        .collect()
}

/// The classes that the timetable has in two lessons at once.
pub fn classes_in_parallel(files: &Files) -> HashSet<&str> {
    let mut lessons = HashMap::new();
    let is_doubled = |record: &Record<'_>, known: &str| known != record.text(1);
    let doubled = files.records(TIMETABLE).filter(|record| {
        is_doubled(
            record,
            lessons.entry([2, 6, 7].map(|field| record.text(field))).or_insert(record.text(1)),
        )
    });
    doubled.map(|record| record.text(2)).collect()
}

/// Long names, seats and home rooms. Of a teacher's personal data, only the name is kept.
pub fn describe(files: &Files, names: &Names, school: &mut School, wanted: &mut [Wanted]) {
    let known = |file: u16, register: &'_ Register| {
        Vec::from_iter(
            files.records(file).filter_map(|record| Some((register.find(record.text(1))?, record))),
        )
    };
    let rooms = |record: Record| {
        Vec::from_iter(record.several(4).iter().filter_map(|room| names.rooms.find(room)))
    };
    for (teacher, record) in known(TEACHERS, &names.teachers) {
        school.professors[teacher].long_name =
            format!("{} {}", record.text(29), record.text(2)).trim().into();
    }
    for (room, record) in known(ROOMS, &names.rooms) {
        let capacity = record.count(8).ok().filter(|&seats| seats > 0);
        (school.named_rooms[room].long_name, school.named_rooms[room].capacity) =
            (record.text(2).into(), capacity);
    }
    let mut subject_rooms = HashMap::new();
    for (subject, record) in known(SUBJECTS, &names.subjects) {
        school.subjects[subject].long_name = record.text(2).into();
        subject_rooms.insert(record.text(1), rooms(record));
    }
    for one in wanted.iter_mut().filter(|one| one.rooms.is_empty()) {
        one.rooms =
            subject_rooms.get(&*school.courses[one.course].subject).cloned().unwrap_or_default();
    }
    for (group, record) in BTreeMap::from_iter(known(CLASSES, &names.groups)) {
        school.groups[group].long_name = record.text(2).into();
        let home = Rule {
            rooms: rooms(record),
            wish: Some(USUAL_WISH.into()),
            ..About::Owner(Owner::Group(group)).room_rule(school)
        };
        school.rules.extend((!home.rooms.is_empty()).then(|| Rc::new(home)));
    }
}

/// Only -3 forbids a period. Returns what is not used.
pub fn read_requests(
    files: &Files,
    extent: Extent,
    names: &Names,
    school: &mut School,
) -> Option<String> {
    let (mut requests, mut unused): (BTreeMap<_, (About, Vec<Slot>)>, usize) = (BTreeMap::new(), 0);
    for record in files.records(REQUESTS) {
        let (kind, name) = (record.text(1), record.text(2));
        let about = match kind {
            "L" => names.teachers.find(name).map(Owner::Professor).map(About::Owner),
            "K" => names.groups.find(name).map(Owner::Group).map(About::Owner),
            "R" => names.rooms.find(name).map(Owner::Room).map(About::Owner),
            "F" => names.subjects.find(name).map(|_| About::Subject(name.into())),
            _ => None,
        };
        let level = match record.text(5) {
            "-3" => Some(Level::Cannot),
            "-2" | "-1" => Some(Level::RatherNot),
            _ => None,
        };
        match (about, level.zip(extent.slot(record, 3, school))) {
            (Some(about), Some((level, slot))) => {
                requests.entry((kind, name, level)).or_insert((about, Vec::new())).1.push(slot)
            }
            _ => unused += 1,
        }
    }
    requests
        .into_iter()
        .for_each(|((.., level), (about, slots))| about.paint(school, &slots, level));
    (unused > 0).then(|| {
        format!(
            "{} that favour a period, name none, or are for someone without lessons",
            counted(unused, "time request")
        )
    })
}

/// Stores GPU001 as the school's timetable. Its rooms join those that each course may have.
pub fn read_timetable(
    files: &Files,
    extent: Extent,
    names: &Names,
    school: &mut School,
    wanted: &mut [Wanted],
) -> Result<(), String> {
    let mut by_number: HashMap<&str, Vec<Record>> = HashMap::new();
    files
        .records(TIMETABLE)
        .for_each(|record| by_number.entry(record.text(1)).or_default().push(record));
    for Wanted { course, rooms, .. } in wanted {
        let (own, mut cards) = (school.courses[*course].clone(), Cards::default());
        let is_its = |record: &&Record| {
            own.professors.is_empty()
                || names
                    .teachers
                    .find(record.text(3))
                    .is_none_or(|one| own.professors.contains(&one))
        };
        for &record in by_number.get(&*own.outside_id).into_iter().flatten().filter(is_its) {
            let taken =
                Vec::from_iter(record.several(5).iter().filter_map(|room| names.rooms.find(room)));
            extent
                .slot(record, 6, school)
                .into_iter()
                .for_each(|slot| cards.add(slot, Weeks::Every, &taken));
        }
        let taken = cards.store(school, *course)?;
        rooms.extend(Vec::from_iter(taken.into_iter().filter(|room| !rooms.contains(room))));
    }
    Ok(())
}
