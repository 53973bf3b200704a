//! FET's activities, gathered into courses.

use std::collections::HashMap;
use std::rc::Rc;

use slotwise_core::timetable::limits::PERIODS;
use slotwise_document::limits;
use slotwise_document::{ClassState, Course, School};

use super::lists::Lists;
use super::xml::{Element, Flaw, Names};
use crate::fet::names::ACTIVITIES;
use crate::roster::spell_lengths;

/// The course of each active activity, and which of its classes it is, by id.
pub type Activities = HashMap<u32, (usize, usize)>;

pub fn read(root: Element, lists: &Lists, school: &mut School) -> Result<Activities, Flaw> {
    let mut activities = Activities::new();
    let mut courses: Vec<(Course, Vec<usize>)> = Vec::new();
    let mut course_of_family = HashMap::new();
    for activity in root.list(ACTIVITIES).filter(|item| item.tag() == "Activity") {
        if !activity.is_active() {
            let id = activity.optional_number("Id").ok().flatten().map(|id| id as u32);
            school.kept.push(activity.kept(ACTIVITIES, id));
            continue;
        }
        limits::classes(activities.len() + 1).map_err(|refusal| activity.flaw(refusal))?;
        let id = activity.required("Id")?.number()? as u32;
        let length = activity.required("Duration")?.number()?;
        if !(1..=PERIODS).contains(&length) {
            let message = format!("Activity {id} lasts {length} hours, not 1 to {PERIODS}.");
            return Err(activity.flaw(message));
        }
        let groups = people(activity, "Students", &lists.students)?;
        let professors = people(activity, "Teacher", &lists.teachers)?;
        let subject = activity.text_of("Subject");
        // An activity that stands alone has the group id 0.
        let family = activity.child("Activity_Group_Id").map_or(Ok(0), Element::number)?;
        let tags: Vec<String> = activity
            .all("Activity_Tag")
            .map(|tag| tag.text().to_owned())
            .filter(|tag| !tag.is_empty())
            .collect();
        let head_count = activity.optional_number("Number_Of_Students")?;
        let alone = (family == 0).then_some(id);
        let key =
            (family, alone, subject, groups.clone(), professors.clone(), tags.clone(), head_count);
        let index = *course_of_family.entry(key).or_insert_with(|| {
            let (subject, family) = (subject.into(), (family > 0).then_some(family as u32));
            courses.push((
                Course {
                    subject,
                    tags,
                    head_count,
                    family,
                    groups,
                    professors,
                    ..Course::default()
                },
                Vec::new(),
            ));
            courses.len() - 1
        });
        let (course, lengths) = &mut courses[index];
        if activities.insert(id, (index, lengths.len())).is_some() {
            return Err(activity.flaw(format!("Two activities have the id {id}.")));
        }
        course.classes.push(ClassState {
            id: Some(id),
            note: activity.note(),
            ..ClassState::default()
        });
        lengths.push(length);
    }
    for (mut course, lengths) in courses {
        course.count = lengths.len().to_string();
        course.length = spell_lengths(&lengths);
        school.courses.push(Rc::new(course));
    }
    Ok(activities)
}

fn people(activity: Element, tag: &str, names: &Names) -> Result<Vec<usize>, Flaw> {
    let mut people =
        activity.all(tag).map(|name| names.find(name)).collect::<Result<Vec<_>, _>>()?;
    people.sort_unstable();
    people.dedup();
    Ok(people)
}
