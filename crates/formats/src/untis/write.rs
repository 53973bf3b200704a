//! A timetable as GPU001: a line for each period, class and teacher.

use std::collections::{BTreeSet, HashMap};

use slotwise_document::answer::CheckedTimetable;
use slotwise_document::{Course, School, Strand};

use crate::forms::{Forms, first_period};

pub fn caveats(school: &School) -> Vec<String> {
    let mut caveats = vec!["GPU001 holds only this timetable, by short names, which the program that imports it must know.".into()];
    if school.has_fortnights() {
        caveats
            .push("It cannot show weeks A and B, so fortnightly lessons look weekly in it.".into());
    }
    if school
        .courses
        .iter()
        .flat_map(|course| &course.groups)
        .any(|&group| school.groups_holding(group).len() > 1)
    {
        caveats.push("It has no subgroups, so their lessons stand under their classes.".into());
    }
    caveats
}

pub fn write(checked: &CheckedTimetable) -> String {
    let (school, plan) = (checked.school, &checked.plan);
    let forms = Forms::of(school, plan);
    let subjects: HashMap<&str, &str> =
        school.subjects.iter().map(|one| (&*one.name, &*one.short_name)).collect();
    let mut last = school
        .courses
        .iter()
        .filter_map(|course| course.outside_id.parse::<u32>().ok())
        .max()
        .map_or(0, u64::from);
    let (placed, mut text) = (checked.placed(), String::new());
    for lessons in placed
        .chunk_by(|one, other| plan.lessons[one.class].course == plan.lessons[other.class].course)
    {
        let course = lessons[0].course;
        let number = course.outside_id.parse::<u32>().map_or_else(
            |_| {
                last += 1;
                last
            },
            u64::from,
        );
        let strands = strands(
            school,
            &forms,
            course,
            short(&course.subject, subjects.get(&*course.subject).unwrap_or(&"")),
        );
        for lesson in lessons {
            let taken = lesson.real_named_rooms(school).into_iter();
            let taken =
                Vec::from_iter(taken.map(|room| {
                    short(&school.room_name(room), &school.named_rooms[room].short_name)
                }));
            for period in (lesson.start.period + first_period(school)..).take(lesson.length) {
                for strand in &strands {
                    // Each teacher of a coupling has the room that was theirs, if that is taken.
                    let own = taken.iter().find(|room| strand.rooms.contains(room));
                    let room = own.cloned().unwrap_or_else(|| taken.join("~"));
                    let names = [&strand.group, &strand.teacher, &strand.subject, &room]
                        .map(|name| field(name));
                    text += &format!(
                        "{number};{};{};{period};;\r\n",
                        names.join(";"),
                        lesson.start.day + 1
                    );
                }
            }
        }
    }
    text
}

fn short(name: &str, short_name: &str) -> String {
    if short_name.trim().is_empty() { name } else { short_name }.into()
}

/// The lines that were read, while the course has the same people, or else every form with every
/// teacher.
fn strands(school: &School, forms: &Forms, course: &Course, subject: String) -> Vec<Strand> {
    let groups = course
        .groups
        .iter()
        .flat_map(|&group| forms.shares(group))
        .map(|(form, _)| forms.groups[form]);
    let groups = BTreeSet::from_iter(
        groups.map(|group| short(&school.group_name(group), &school.groups[group].short_name)),
    );
    let teachers = BTreeSet::from_iter(
        course
            .professors
            .iter()
            .map(|&at| short(&school.professor_name(at), &school.professors[at].short_name)),
    );
    let read = |name: fn(&Strand) -> &String| {
        BTreeSet::from_iter(
            course.strands.iter().map(name).filter(|name| !name.is_empty()).cloned(),
        )
    };
    let has_its_subjects = course.subject.split(" / ").map(String::from).collect::<BTreeSet<_>>()
        == read(|strand| &strand.subject);
    if has_its_subjects
        && read(|strand| &strand.group) == groups
        && read(|strand| &strand.teacher) == teachers
    {
        return course.strands.clone();
    }
    let or_nobody = |names: BTreeSet<String>| {
        if names.is_empty() { vec![String::new()] } else { Vec::from_iter(names) }
    };
    let (groups, teachers) = (or_nobody(groups), or_nobody(teachers));
    let strand = |group: &String, teacher: &String| Strand {
        group: group.clone(),
        teacher: teacher.clone(),
        subject: subject.clone(),
        rooms: Vec::new(),
    };
    teachers
        .iter()
        .flat_map(|teacher| groups.iter().map(|group| strand(group, teacher)).collect::<Vec<_>>())
        .collect()
}

/// A name stays within its quotes and its line.
fn field(name: &str) -> String {
    if name.is_empty() {
        String::new()
    } else {
        format!("\"{}\"", name.replace('"', "\"\"").replace(char::is_control, " "))
    }
}
