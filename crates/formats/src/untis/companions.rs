//! What the other exports of Untis add to its lessons: names, rooms, requests and the timetable.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::rc::Rc;

use slotwise_core::timetable::{Slot, Weeks};
use slotwise_document::mistake::Mistake;
use slotwise_document::rulebook::{About, Level, USUAL_WISH};
use slotwise_document::words::counted;
use slotwise_document::{Owner, Rule, School, limits};

use super::courses::Names;
use super::fields::{named, placed, request};
use super::files::{CLASSES, Files, REQUESTS, ROOMS, Record, SUBJECTS, TEACHERS, TIMETABLE};
use crate::roster::{Cards, Register, Wanted};

/// The fields of a day and its period.
const PLACED_AT: [usize; 2] = [placed::DAY, placed::PERIOD];
const REQUESTED_AT: [usize; 2] = [request::DAY, request::PERIOD];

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
        for (file, [day_field, period_field]) in [(TIMETABLE, PLACED_AT), (REQUESTS, REQUESTED_AT)]
        {
            for record in files.records(file) {
                let (day, period) = (record.count(day_field)?, record.count(period_field)?);
                limits::week(day, period + usize::from(extent.has_period_zero))
                    .map_err(|refusal| record.mistake(&refusal))?;
                (extent.days, extent.last_period) =
                    (extent.days.max(day), extent.last_period.max(period));
                extent.has_period_zero |= day > 0 && record.text(period_field) == "0";
            }
        }
        Ok(extent)
    }

    /// That of a record's day and period, if it has both.
    fn slot(self, record: Record, [day, period]: [usize; 2], school: &School) -> Option<Slot> {
        let day = record.count(day).ok()?.checked_sub(1)?;
        let period = (record.text(period).parse::<usize>().ok()?
            + usize::from(self.has_period_zero))
        .checked_sub(1)?;
        (period < school.week.periods.len()).then_some(Slot { day, period })
    }
}

/// The rooms that files other than GPU002 name.
pub fn room_names(files: &Files) -> Vec<String> {
    let fields = [
        (ROOMS, named::SHORT_NAME),
        (CLASSES, named::ROOMS),
        (SUBJECTS, named::ROOMS),
        (TIMETABLE, placed::ROOMS),
    ];
    fields
        .into_iter()
        .flat_map(|(file, field)| files.records(file).flat_map(move |record| record.several(field)))
        .collect()
}

/// The classes that the timetable has in two lessons at once.
pub fn classes_in_parallel(files: &Files) -> HashSet<&str> {
    let mut lessons = HashMap::new();
    let doubled = files.records(TIMETABLE).filter(|record| {
        let class_and_time =
            [placed::CLASS, placed::DAY, placed::PERIOD].map(|field| record.text(field));
        let number = record.text(placed::NUMBER);
        *lessons.entry(class_and_time).or_insert(number) != number
    });
    doubled.map(|record| record.text(placed::CLASS)).collect()
}

/// Long names, seats and home rooms. Of a teacher's personal data, only the name is kept.
pub fn describe(files: &Files, names: &Names, school: &mut School, wanted: &mut [Wanted]) {
    let known =
        |file: u16, register: &'_ Register| {
            Vec::from_iter(files.records(file).filter_map(|record| {
                Some((register.find(record.text(named::SHORT_NAME))?, record))
            }))
        };
    let rooms = |record: Record| {
        Vec::from_iter(
            record.several(named::ROOMS).iter().filter_map(|room| names.rooms.find(room)),
        )
    };
    for (teacher, record) in known(TEACHERS, &names.teachers) {
        school.professors[teacher].long_name =
            format!("{} {}", record.text(named::GIVEN_NAME), record.text(named::LONG_NAME))
                .trim()
                .into();
    }
    for (room, record) in known(ROOMS, &names.rooms) {
        let capacity = record.count(named::SEATS).ok().filter(|&seats| seats > 0);
        (school.named_rooms[room].long_name, school.named_rooms[room].capacity) =
            (record.text(named::LONG_NAME).into(), capacity);
    }
    let mut subject_rooms = HashMap::new();
    for (subject, record) in known(SUBJECTS, &names.subjects) {
        school.subjects[subject].long_name = record.text(named::LONG_NAME).into();
        subject_rooms.insert(record.text(named::SHORT_NAME), rooms(record));
    }
    for one in wanted.iter_mut().filter(|one| one.rooms.is_empty()) {
        one.rooms =
            subject_rooms.get(&*school.courses[one.course].subject).cloned().unwrap_or_default();
    }
    for (group, record) in BTreeMap::from_iter(known(CLASSES, &names.groups)) {
        school.groups[group].long_name = record.text(named::LONG_NAME).into();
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
        let (kind, name) = (record.text(request::KIND), record.text(request::NAME));
        let about = match kind {
            "L" => names.teachers.find(name).map(Owner::Professor).map(About::Owner),
            "K" => names.groups.find(name).map(Owner::Group).map(About::Owner),
            "R" => names.rooms.find(name).map(Owner::Room).map(About::Owner),
            "F" => names.subjects.find(name).map(|_| About::Subject(name.into())),
            _ => None,
        };
        let level = match record.text(request::STRENGTH) {
            "-3" => Some(Level::Cannot),
            "-2" | "-1" => Some(Level::RatherNot),
            _ => None,
        };
        match (about, level.zip(extent.slot(record, REQUESTED_AT, school))) {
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
        .for_each(|record| by_number.entry(record.text(placed::NUMBER)).or_default().push(record));
    for Wanted { course, rooms, .. } in wanted {
        let (own, mut cards) = (school.courses[*course].clone(), Cards::default());
        let is_its = |record: &&Record| {
            own.professors.is_empty()
                || names
                    .teachers
                    .find(record.text(placed::TEACHER))
                    .is_none_or(|one| own.professors.contains(&one))
        };
        for &record in by_number.get(&*own.outside_id).into_iter().flatten().filter(is_its) {
            let taken = Vec::from_iter(
                record.several(placed::ROOMS).iter().filter_map(|room| names.rooms.find(room)),
            );
            extent
                .slot(record, PLACED_AT, school)
                .into_iter()
                .for_each(|slot| cards.add(slot, Weeks::Every, &taken));
        }
        let taken = cards.store(school, *course)?;
        rooms.extend(Vec::from_iter(taken.into_iter().filter(|room| !rooms.contains(room))));
    }
    Ok(())
}
