//! The lines of one lesson number as one course.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::rc::Rc;

use slotwise_document::catalogue::IN_PARALLEL;
use slotwise_document::mistake::Mistake;
use slotwise_document::rulebook::About;
use slotwise_document::{Course, Label, Rule, School, Strand, limits, week_word};

use super::lines::Line;
use crate::roster::{Register, Wanted, room_made_of, split_total};

/// The short names of the file, each numbered as in the school.
pub struct Names {
    pub groups: Register,
    pub teachers: Register,
    pub rooms: Register,
    pub subjects: Register,
}

impl Names {
    /// `further_rooms` are named in other files.
    pub fn of(
        lines: &[Line],
        divided: &HashSet<&str>,
        further_rooms: Vec<String>,
        school: &mut School,
    ) -> Result<Self, String> {
        let mut names = Self {
            groups: Register::of_groups(),
            teachers: Register::of_teachers(),
            rooms: Register::of_rooms(),
            subjects: Register::of_subjects(),
        };
        let mut parts = BTreeSet::new();
        for line in lines {
            let Strand { group, teacher, subject, rooms } = &line.strand;
            let named = [
                (&mut names.groups, group),
                (&mut names.teachers, teacher),
                (&mut names.subjects, subject),
            ];
            for (register, name) in named.into_iter().filter(|(_, name)| !name.is_empty()) {
                register.enter_exactly(name)?;
            }
            names.rooms.enter_all_exactly(rooms)?;
            if let Some(part) = part_name(line, divided) {
                parts.insert((
                    names.groups.enter_exactly(group)?,
                    names.groups.enter_exactly(&part)?,
                ));
            }
        }
        names.rooms.enter_all_exactly(&further_rooms)?;
        school.groups = names.groups.to_members();
        parts.into_iter().for_each(|(class, part)| school.groups[class].parts.push(part));
        school.professors = names.teachers.to_members();
        school.named_rooms = names.rooms.to_rooms();
        school.subjects = names
            .subjects
            .names
            .iter()
            .map(|name| Label { name: name.clone(), ..Label::default() })
            .collect();
        Ok(names)
    }
}

/// The subgroup of a line, if its class is `divided` by its student groups.
fn part_name(line: &Line, divided: &HashSet<&str>) -> Option<String> {
    let class = &line.strand.group;
    (divided.contains(&**class) && !line.student_group.is_empty())
        .then(|| format!("{class} {}", line.student_group))
}

/// The periods a fortnight of each class that has student groups, if it attends all its lessons.
pub fn loads_with_student_groups<'a>(lines: &'a [Line]) -> HashMap<&'a str, usize> {
    let with_groups =
        lines.iter().filter(|line| !line.student_group.is_empty() && !line.strand.group.is_empty());
    let (mut loads, mut seen) = (
        HashMap::from_iter(with_groups.map(|line| (&*line.strand.group, 0_usize))),
        HashSet::new(),
    );
    for line in
        lines.iter().filter(|line| seen.insert((line.number, &line.strand.group, line.weeks)))
    {
        loads
            .entry(&line.strand.group)
            .and_modify(|load| *load = load.saturating_add(line.periods * line.weeks.count()));
    }
    loads
}

/// Adds the courses, and returns the rooms that each would like.
pub fn add_courses(
    lines: &[Line],
    names: &Names,
    divided: &HashSet<&str>,
    school: &mut School,
) -> Result<Vec<Wanted>, Mistake> {
    let mut couplings: BTreeMap<(usize, u8), Vec<&Line>> = BTreeMap::new();
    lines
        .iter()
        .for_each(|line| couplings.entry((line.number, line.weeks as u8)).or_default().push(line));
    let (mut wanted, mut lessons) = (Vec::new(), 0);
    for coupled in couplings.values() {
        let first = coupled[0];
        let refuse = |why: String| first.record.mistake(&why);
        let find = |register: &Register, name_of: &dyn Fn(&Line) -> String| {
            let mut seen = HashSet::new();
            Vec::from_iter(
                coupled
                    .iter()
                    .filter_map(|line| register.find(&name_of(line)))
                    .filter(|&index| seen.insert(index)),
            )
        };
        let subjects = find(&names.subjects, &|line| line.strand.subject.clone());
        let course = Course {
            subject: Vec::from_iter(subjects.iter().map(|&at| &*names.subjects.names[at]))
                .join(" / "),
            groups: find(&names.groups, &|line| {
                part_name(line, divided).unwrap_or_else(|| line.strand.group.clone())
            }),
            professors: find(&names.teachers, &|line| line.strand.teacher.clone()),
            week: week_word(first.weeks).into(),
            outside_id: first.number.to_string(),
            strands: if coupled.len() > 1 {
                coupled.iter().map(|line| line.strand.clone()).collect()
            } else {
                Vec::new()
            },
            ..split_total(2 * first.periods, &first.lengths()?).map_err(refuse)?
        };
        lessons += course.classes_a_week().unwrap_or(0);
        limits::classes(lessons).map_err(refuse)?;
        wanted.push(Wanted {
            course: school.courses.len(),
            rooms: rooms_of(coupled, names, school).map_err(refuse)?,
            is_must: false,
        });
        school.courses.push(Rc::new(course));
    }
    Ok(wanted)
}

/// Each teacher of a coupling needs a room, unless two name the same.
fn rooms_of(coupled: &[&Line], names: &Names, school: &mut School) -> Result<Vec<usize>, String> {
    let mut teachers = HashSet::new();
    let housed = coupled
        .iter()
        .filter(|line| !line.strand.rooms.is_empty() && teachers.insert(&line.strand.teacher));
    let mut sets = BTreeSet::from_iter(housed.map(|line| {
        Vec::from_iter(line.strand.rooms.iter().filter_map(|room| names.rooms.find(room)))
    }));
    match sets.len() {
        0 | 1 => Ok(sets.pop_first().unwrap_or_default()),
        _ => Ok(vec![room_made_of(school, sets.into_iter().collect())?]),
    }
}

/// The lines of one lesson that are in different weeks still share their periods.
pub fn tie_weeks(school: &mut School) {
    let courses = Vec::from_iter(0..school.courses.len());
    let same_number = courses.chunk_by(|&one, &other| {
        school.courses[one].outside_id == school.courses[other].outside_id
    });
    let tie = |courses: &[usize]| {
        let lessons =
            courses.iter().filter_map(|&course| About::Course(course).lessons(school)).collect();
        Rc::new(Rule { kind: IN_PARALLEL.into(), lessons, ..Rule::default() })
    };
    let ties = Vec::from_iter(same_number.filter(|courses| courses.len() > 1).map(tie));
    school.rules.extend(ties);
}
