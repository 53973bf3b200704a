//! A timetable as recurring events.

mod identity;
mod lines;
mod whose;
mod zone;

use std::collections::{HashMap, HashSet};

use lines::{Lines, SECONDS_A_DAY, moment};
use slotwise_core::timetable::limits::{DAYS, PERIODS};
use slotwise_document::almanac::{Almanac, Date};
use slotwise_document::bulletin::Bulletin;
use slotwise_document::{Issued, IssuedCourse, Owner, School};
pub use whose::find;
use zone::Zone;
pub use zone::time_zones;

use crate::allowance::Allowance;

pub(crate) const END: &str = "END:VCALENDAR\r\n";
/// Calendars replace an event only with one of a higher sequence number, which must fit 31 bits. It
/// is the seconds since this moment, the start of 2020.
const FIRST_SEQUENCE: u64 = 1_577_836_800;
/// More than any course has lessons.
const MOST_EVENTS: usize = DAYS * PERIODS;

/// Everyone's calendars at one moment.
pub struct Calendars<'a> {
    bulletin: &'a Bulletin,
    pub(crate) almanac: Almanac,
    zone: Option<Zone>,
    now: u64,
    /// To be kept with the school, once a calendar has been handed out.
    pub issued: Issued,
    /// Each a whole VEVENT.
    pub events: Vec<String>,
    uids: HashSet<String>,
    /// The event of each lesson, unless none of its dates is in the term.
    of_lesson: Vec<Option<usize>>,
    /// The events that cancel, each with whom it concerned. Nobody means everyone.
    cancelling: Vec<(usize, Vec<Owner>)>,
}

/// Finds what a calendar would refuse in a school's term, without a timetable.
pub fn check(school: &School, now: u64) -> Result<(), String> {
    Almanac::new(school, Date::at(now)).and(Zone::named(&school.term.time_zone)).map(drop)
}

/// Makes the school's next calendars those of the same term as an earlier one.
pub fn follow_on(school: &mut School, earlier: &str, now: u64) -> Result<(), String> {
    let (id, _) = identity::own_uids(earlier)
        .pop()
        .ok_or("The calendar to update has no events that this version of Slotwise wrote.")?;
    let [from, until] = school.term.dates(Date::at(now))?.map(|date| date.to_string());
    let issued = &mut std::rc::Rc::make_mut(&mut school.records).issued;
    issued.courses.retain(|_| issued.id == id);
    (issued.id, issued.from, issued.until) = (id, from, until);
    Ok(())
}

impl<'a> Calendars<'a> {
    /// `now` is in seconds since 1970.
    pub fn new(bulletin: &'a Bulletin, now: u64) -> Result<Self, String> {
        let almanac = Almanac::new(&bulletin.school, Date::at(now))?;
        let mut this = Self {
            bulletin,
            issued: identity::issued_so_far(bulletin, &almanac),
            almanac,
            zone: Zone::named(&bulletin.school.term.time_zone)?,
            now,
            events: Vec::new(),
            uids: HashSet::new(),
            of_lesson: Vec::new(),
            cancelling: Vec::new(),
        };
        let courses = &mut this.issued.courses;
        let mut places: HashMap<String, usize> =
            courses.iter().map(|course| course.label.clone()).zip(0..).collect();
        let mut counts = vec![0; courses.len()];
        for (index, lesson) in bulletin.lessons.iter().enumerate() {
            let dates = this.almanac.dates_of(lesson);
            this.of_lesson.push((!dates.is_empty()).then_some(this.events.len()));
            if dates.is_empty() {
                continue;
            }
            let (label, course) =
                (bulletin.school.course_label(lesson.course), bulletin.course(index));
            let place = *places.entry(label.clone()).or_insert_with(|| {
                let (groups, teachers) = (course.groups.clone(), course.professors.clone());
                this.issued.courses.push(IssuedCourse {
                    label: label.clone(),
                    count: 0,
                    groups,
                    teachers,
                });
                counts.push(0);
                counts.len() - 1
            });
            counts[place] += 1;
            this.add_lesson(index, &label, counts[place], &dates);
        }
        // A saved file gives only the number of each course's earlier events.
        let mut allowance = Allowance::default();
        for (place, count) in counts.into_iter().enumerate() {
            let IssuedCourse { label, count: most, groups, teachers } =
                this.issued.courses[place].clone();
            let concerned = Vec::from_iter(
                groups
                    .into_iter()
                    .map(Owner::Group)
                    .chain(teachers.into_iter().map(Owner::Professor)),
            );
            for ordinal in count + 1..=most.min(MOST_EVENTS) {
                this.cancel(
                    identity::uid(&this.issued.id, &label, ordinal),
                    &label,
                    concerned.clone(),
                );
                let bytes = this.events.last().map_or(0, String::len) + size_of_val(&concerned[..]);
                allowance
                    .spend(bytes)
                    .or(Err("The cancelled lessons are past the limit of 64 MiB."))?;
            }
            this.issued.courses[place].count = most.max(count);
        }
        Ok(this)
    }

    /// Also cancels what an earlier calendar of this term has, and the timetable no longer.
    pub fn supersede(&mut self, earlier: &str) {
        for (id, uid) in identity::own_uids(earlier) {
            if id == self.issued.id && !self.uids.contains(&uid) {
                self.cancel(uid, "Lesson", Vec::new());
            }
        }
    }

    fn begin_event(&mut self, uid: String, label: &str) -> Lines {
        let mut lines = Lines::default();
        lines
            .put("BEGIN", "VEVENT")
            .put("UID", &uid)
            .put(
                "DTSTAMP",
                &(moment(Date::at(self.now), (self.now % u64::from(SECONDS_A_DAY)) as usize) + "Z"),
            )
            .put("SEQUENCE", &self.now.saturating_sub(FIRST_SEQUENCE).to_string())
            .text("SUMMARY", label);
        self.uids.insert(uid);
        lines
    }

    /// The name of a property that holds clock times.
    fn zoned(&self, name: &str) -> String {
        self.zone.as_ref().map_or(name.into(), |zone| format!("{name};TZID={}", zone.name))
    }

    fn add_lesson(&mut self, index: usize, label: &str, ordinal: usize, dates: &[Date]) {
        let (bulletin, first, last) = (self.bulletin, dates[0], dates[dates.len() - 1]);
        let lesson = &bulletin.lessons[index];
        let [start, end] = self.almanac.times_of(lesson).map(|minutes| 60 * minutes);
        let is_fortnightly = self.almanac.weeks_of(lesson).letter().is_some()
            && dates.iter().all(|&date| (date - first) % 14 == 0);
        let (step, interval) = if is_fortnightly { (14, ";INTERVAL=2") } else { (7, "") };
        let count = (last - first) / step + 1;
        let skipped = (0..count)
            .map(|turn| first + turn * step)
            .filter(|date| dates.binary_search(date).is_err());
        let mut lines = self.begin_event(identity::uid(&self.issued.id, label, ordinal), label);
        lines
            .put(&self.zoned("DTSTART"), &moment(first, start))
            .put(&self.zoned("DTEND"), &moment(first, end))
            .put("RRULE", &format!("FREQ=WEEKLY{interval};COUNT={count}"));
        for date in skipped {
            lines.put(&self.zoned("EXDATE"), &moment(date, start));
        }
        if !lesson.rooms.is_empty() {
            lines.text("LOCATION", &bulletin.school.room_names(&lesson.rooms));
        }
        lines.put("STATUS", "CONFIRMED").put("END", "VEVENT");
        self.events.push(lines.0);
    }

    /// It does not recur, so a program that shows cancelled events shows it only once.
    fn cancel(&mut self, uid: String, label: &str, concerned: Vec<Owner>) {
        let mut lines = self.begin_event(uid, &format!("Cancelled: {label}"));
        lines
            .put(&self.zoned("DTSTART"), &moment(self.almanac.from, 0))
            .put("STATUS", "CANCELLED")
            .put("END", "VEVENT");
        self.cancelling.push((self.events.len(), concerned));
        self.events.push(lines.0);
    }

    /// The events of a group or teacher, or else of everyone.
    pub(crate) fn events_of(&self, owner: Option<Owner>) -> Vec<usize> {
        let Some(owner) = owner else { return (0..self.events.len()).collect() };
        let lessons =
            self.bulletin.lessons_of(owner).iter().filter_map(|&lesson| self.of_lesson[lesson]);
        let concerns = |all: &[Owner]| {
            all.is_empty() || all.iter().any(|&one| self.bulletin.overlap(one, owner))
        };
        lessons
            .chain(self.cancelling.iter().filter(|(_, all)| concerns(all)).map(|(event, _)| *event))
            .collect()
    }

    /// A calendar is this, [`Self::zone`], its events and [`END`].
    pub(crate) fn head(&self, owner: Option<Owner>) -> String {
        let names = [
            owner.map(|owner| owner.name(&self.bulletin.school)),
            Some(self.bulletin.title.clone()),
        ];
        let name =
            Vec::from_iter(names.into_iter().flatten().filter(|name| !name.trim().is_empty()))
                .join(" · ");
        let mut lines = Lines::default();
        lines
            .put("BEGIN", "VCALENDAR")
            .put("VERSION", "2.0")
            .put("PRODID", concat!("-//Slotwise//Slotwise ", env!("CARGO_PKG_VERSION"), "//EN"))
            .put("CALSCALE", "GREGORIAN");
        for property in ["NAME", "X-WR-CALNAME"].into_iter().filter(|_| !name.is_empty()) {
            lines.text(property, &name.replace(char::is_control, " "));
        }
        if let Some(zone) = &self.zone {
            lines.put("X-WR-TIMEZONE", &zone.name);
        }
        lines.0
    }

    pub(crate) fn zone(&self) -> String {
        self.zone
            .as_ref()
            .map_or(String::new(), |zone| zone.describe([self.almanac.from, self.almanac.until]))
    }

    pub(crate) fn zone_name(&self) -> Option<&str> {
        self.zone.as_ref().map(|zone| zone.name.as_str())
    }

    pub fn write(&self, owner: Option<Owner>) -> Result<String, String> {
        let (events, Almanac { from, until, .. }) = (self.events_of(owner), &self.almanac);
        if events.is_empty() {
            let whose =
                owner.map_or("the school".into(), |owner| owner.name(&self.bulletin.school));
            let has_lessons = !owner.map_or(self.bulletin.lessons.is_empty(), |owner| {
                self.bulletin.lessons_of(owner).is_empty()
            });
            return Err(match has_lessons {
                true => format!(
                    "The calendar would be empty: {whose} has no lesson from {from} to {until}, outside the holidays. Check the dates."
                ),
                false => format!("The calendar would be empty: {whose} has no lessons."),
            });
        }
        let events: String = events.into_iter().map(|event| self.events[event].as_str()).collect();
        Ok(self.head(owner) + &self.zone() + &events + END)
    }
}
