//! A school with its timetable, as aSc's export of 2012.

use std::collections::{BTreeSet, HashSet};

use slotwise_core::timetable::Weeks;
use slotwise_core::timetable::rules::Kind;
use slotwise_document::answer::CheckedTimetable;
use slotwise_document::compile::Plan;
use slotwise_document::placed::Placed;
use slotwise_document::{Label, Owner, School, abbreviate, clock};

use super::parts::{Part, Parts};
use crate::forms::first_period;
use crate::xml::Xml;

const ROOT: &str = r#"timetable importtype="database" options="groupstype1,decimalseparatordot" defaultexport="1" displayname="aSc Timetables 2012 XML""#;
/// Each with its id, its mask and its name.
const WEEKS: [(Weeks, &str, &str, &str); 4] = [
    (Weeks::Every, "WEEKS", "11", "All weeks"),
    (Weeks::A, "WEEKA", "10", "Week A"),
    (Weeks::B, "WEEKB", "01", "Week B"),
    (Weeks::Either, "WEEKX", "10,01", "Either week"),
];

pub fn caveats(school: &School, plan: &Plan) -> Vec<String> {
    let mut caveats = vec!["aSc XML holds the lessons and this timetable, but no rules, breaks, pins or unavailable times.".into()];
    if Parts::of(school, plan).overstate_overlaps() {
        caveats.push("Some subgroups do not fit aSc's divisions, so it may see clashes between groups that share no pupil.".into());
    }
    caveats
}

/// The ids of one table: those that were read, and new ones for the rest.
struct Ids {
    prefix: &'static str,
    /// Those that new ones must keep clear of.
    reserved: HashSet<String>,
    given: HashSet<String>,
    count: usize,
}

impl Ids {
    fn new<'a>(prefix: &'static str, read: impl Iterator<Item = &'a str>) -> Self {
        Self { prefix, reserved: read.map(String::from).collect(), given: HashSet::new(), count: 0 }
    }

    fn give(&mut self, read: &str) -> String {
        let mut id = read.to_owned();
        while id.is_empty()
            || id.contains(',')
            || (id != read && self.reserved.contains(&id))
            || !self.given.insert(id.clone())
        {
            self.count += 1;
            id = format!("{}{}", self.prefix, self.count);
        }
        id
    }

    fn of_all<'a>(
        prefix: &'static str,
        read: impl Iterator<Item = &'a str> + Clone,
    ) -> Vec<String> {
        let mut ids = Self::new(prefix, read.clone());
        read.map(|read| ids.give(read)).collect()
    }
}

struct Writer<'a> {
    school: &'a School,
    plan: &'a Plan,
    parts: Parts<'a>,
    subjects: Vec<Label>,
    subject_ids: Vec<String>,
    teacher_ids: Vec<String>,
    room_ids: Vec<String>,
    form_ids: Vec<String>,
    part_ids: Vec<String>,
    has_fortnights: bool,
}

pub fn write(checked: &CheckedTimetable) -> String {
    let (school, plan) = (checked.school, &checked.plan);
    let (parts, mut subjects) = (Parts::of(school, plan), school.all_subjects());
    // Every lesson of aSc has a subject.
    subjects
        .extend(school.courses.iter().any(|course| course.subject.is_empty()).then(Label::default));
    // A form has its own id, and then that of its group of all pupils.
    let form_id = |form: usize, which: usize| {
        school.groups[parts.forms.groups[form]].outside_id.split(',').nth(which).unwrap_or("")
    };
    let part_id = |part: &Part| {
        part.group.map_or(form_id(part.form, 1), |group| &school.groups[group].outside_id)
    };
    let writer = Writer {
        subject_ids: Ids::of_all("S", subjects.iter().map(|one| &*one.outside_id)),
        teacher_ids: Ids::of_all("T", school.professors.iter().map(|one| &*one.outside_id)),
        room_ids: Ids::of_all("R", school.named_rooms.iter().map(|one| &*one.outside_id)),
        form_ids: Ids::of_all("C", (0..parts.forms.groups.len()).map(|form| form_id(form, 0))),
        part_ids: Ids::of_all("G", parts.all.iter().map(part_id)),
        has_fortnights: school.has_fortnights(),
        school,
        plan,
        subjects,
        parts,
    };
    let mut xml = Xml::declared();
    xml.element(ROOT, |xml| {
        writer.calendar(xml);
        writer.names(xml);
        writer.lessons(xml, &checked.placed());
    });
    xml.text
}

fn table<const N: usize>(
    xml: &mut Xml,
    [table, tag]: [&str; 2],
    columns: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) {
    xml.element(&format!(r#"{table} options="canadd" columns="{}""#, columns.join(",")), |xml| {
        rows.into_iter().for_each(|row| {
            xml.empty(tag, columns.into_iter().zip(row.iter().map(String::as_str)))
        });
    });
}

fn joined(ids: &[String], indices: impl IntoIterator<Item = usize>) -> String {
    Vec::from_iter(indices.into_iter().map(|index| &*ids[index])).join(",")
}

impl Writer<'_> {
    fn day_mask(&self, day: usize) -> String {
        (0..self.school.week.days.len()).map(|other| if other == day { '1' } else { '0' }).collect()
    }

    fn calendar(&self, xml: &mut Xml) {
        let school = self.school;
        let time = |minutes: Option<usize>| {
            minutes.map_or(String::new(), |at| format!("{}:{:02}", at / 60, at % 60))
        };
        let period = |(at, [start, end]): (usize, [Option<usize>; 2])| {
            [
                (at + first_period(school)).to_string(),
                school.period_name(at),
                school.period_name(at),
                time(start),
                time(end),
            ]
        };
        let periods = clock::times(&school.week.periods).into_iter().enumerate().map(period);
        table(
            xml,
            ["periods", "period"],
            ["period", "name", "short", "starttime", "endtime"],
            periods,
        );
        let days = 0..school.week.days.len();
        let any = [
            "DAYS".into(),
            Vec::from_iter(days.clone().map(|day| self.day_mask(day))).join(","),
            "Any day".into(),
            "X".into(),
        ];
        let each = days.map(|day| {
            [
                format!("DAY{}", day + 1),
                self.day_mask(day),
                school.day_name(day),
                abbreviate(&school.day_name(day), ""),
            ]
        });
        table(xml, ["daysdefs", "daysdef"], ["id", "days", "name", "short"], each.chain([any]));
        let weeks = WEEKS.into_iter().take(if self.has_fortnights { WEEKS.len() } else { 1 });
        let weeks =
            weeks.map(|(own, id, _, name)| [id, self.week_mask(own), name, name].map(String::from));
        table(xml, ["weeksdefs", "weeksdef"], ["id", "weeks", "name", "short"], weeks);
        table(
            xml,
            ["termsdefs", "termsdef"],
            ["id", "terms", "name", "short"],
            [["YEAR", "1", "Whole year", "Y"].map(String::from)],
        );
    }

    fn week_mask(&self, weeks: Weeks) -> &'static str {
        if self.has_fortnights { WEEKS[weeks as usize].2 } else { "1" }
    }

    fn names(&self, xml: &mut Xml) {
        let (school, columns) = (self.school, ["id", "name", "short"]);
        let short =
            |name: &str, short: &str| if short.is_empty() { name } else { short }.to_owned();
        let subject = |(label, id): (&Label, &String)| {
            let name = if label.name.is_empty() { "Lesson" } else { &label.name };
            [id.clone(), name.into(), short(name, &label.short_name)]
        };
        let owner = |id: &String, owner: Owner, typed: &str| {
            [id.clone(), owner.name(school), short(&owner.name(school), typed)]
        };
        table(
            xml,
            ["subjects", "subject"],
            columns,
            self.subjects.iter().zip(&self.subject_ids).map(subject),
        );
        let teachers =
            school.professors.iter().enumerate().map(|(at, one)| {
                owner(&self.teacher_ids[at], Owner::Professor(at), &one.short_name)
            });
        table(xml, ["teachers", "teacher"], columns, teachers);
        let rooms = school.named_rooms.iter().enumerate().filter(|(_, room)| room.sets.is_empty());
        table(
            xml,
            ["classrooms", "classroom"],
            columns,
            rooms.map(|(at, room)| owner(&self.room_ids[at], Owner::Room(at), &room.short_name)),
        );
        let forms = self.parts.forms.groups.iter().zip(&self.form_ids);
        table(
            xml,
            ["classes", "class"],
            columns,
            forms.map(|(&at, id)| owner(id, Owner::Group(at), &school.groups[at].short_name)),
        );
        let parts = self.parts.all.iter().zip(&self.part_ids).map(|(part, id)| {
            let stem = format!("{} ", school.group_name(self.parts.forms.groups[part.form]));
            let name = part.group.map_or("Entire class".into(), |group| school.group_name(group));
            let name = name.strip_prefix(&stem).unwrap_or(&name).into();
            [
                id.clone(),
                self.form_ids[part.form].clone(),
                name,
                u8::from(part.group.is_none()).to_string(),
                part.division.to_string(),
            ]
        });
        table(
            xml,
            ["groups", "group"],
            ["id", "classid", "name", "entireclass", "divisiontag"],
            parts,
        );
    }

    /// For each class, the real rooms that rules offer it.
    fn offered_rooms(&self) -> Vec<BTreeSet<usize>> {
        let mut offered = vec![BTreeSet::new(); self.plan.lessons.len()];
        for rule in self
            .plan
            .problem
            .school()
            .rules
            .iter()
            .filter(|rule| matches!(rule.kind, Kind::Rooms(_)))
        {
            let real = Vec::from_iter(rule.rooms.iter().flat_map(|&room| {
                match &self.school.named_rooms[room].sets {
                    sets if sets.is_empty() => vec![room],
                    sets => sets.concat(),
                }
            }));
            rule.classes().iter().for_each(|&class| offered[class].extend(&real));
        }
        offered
    }

    /// A lesson of aSc has one length and one sort of week, so a course may make several.
    fn lessons(&self, xml: &mut Xml, placed: &[Placed]) {
        let (school, classes, offered) =
            (self.school, &self.plan.problem.school().classes, self.offered_rooms());
        let mut ids = Ids::new("L", school.courses.iter().map(|course| &*course.outside_id));
        let sort = |one: &&Placed| {
            (
                self.plan.lessons[one.class].course,
                std::cmp::Reverse(one.length),
                classes[one.class].weeks as u8,
            )
        };
        let mut placed = Vec::from_iter(placed);
        placed.sort_by_key(sort);
        let (mut lessons, mut cards) = (Vec::new(), Vec::new());
        for alike in placed.chunk_by(|one, other| sort(one) == sort(other)) {
            let (course, length, weeks) =
                (alike[0].course, alike[0].length, classes[alike[0].class].weeks);
            let (id, parts) = (ids.give(&course.outside_id), self.parts.of_groups(&course.groups));
            let subject = self.subjects.iter().position(|label| label.name == course.subject);
            lessons.push([
                id.clone(),
                joined(&self.subject_ids, subject),
                joined(
                    &self.form_ids,
                    BTreeSet::from_iter(parts.iter().map(|&part| self.parts.all[part].form)),
                ),
                joined(&self.part_ids, parts),
                joined(&self.teacher_ids, course.professors.iter().copied()),
                joined(
                    &self.room_ids,
                    BTreeSet::from_iter(alike.iter().flat_map(|one| &offered[one.class]).copied()),
                ),
                length.to_string(),
                format!("{:.1}", (alike.len() * length * weeks.count()) as f64 / 2.0),
                "DAYS".into(),
                WEEKS[weeks as usize].1.into(),
                "YEAR".into(),
            ]);
            for one in alike {
                let weeks = weeks.settled(one.week == Some("B"));
                let rooms = joined(&self.room_ids, one.real_named_rooms(school));
                let card = |period: usize| {
                    [
                        id.clone(),
                        period.to_string(),
                        self.day_mask(one.start.day),
                        self.week_mask(weeks).into(),
                        "1".into(),
                        rooms.clone(),
                    ]
                };
                cards.extend((one.start.period + first_period(school)..).take(length).map(card));
            }
        }
        let columns = [
            "id",
            "subjectid",
            "classids",
            "groupids",
            "teacherids",
            "classroomids",
            "periodspercard",
            "periodsperweek",
            "daysdefid",
            "weeksdefid",
            "termsdefid",
        ];
        table(xml, ["lessons", "lesson"], columns, lessons);
        table(
            xml,
            ["cards", "card"],
            ["lessonid", "period", "days", "weeks", "terms", "classroomids"],
            cards,
        );
    }
}
