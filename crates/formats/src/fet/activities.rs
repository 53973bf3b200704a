//! FET's activities, gathered into courses.

use std::collections::HashMap;
use std::rc::Rc;

use slotwise_core::timetable::limits::PERIODS;
use slotwise_document::limits;
use slotwise_document::mistake::Mistake;
use slotwise_document::{ClassState, Course, School};

use super::Lists;
use super::xml::{Element, Names};

/// The course of each active activity, and which of its classes it is, by id.
pub type Activities = HashMap<usize, (usize, usize)>;

pub(super) fn read(
    root: Element,
    lists: &Lists,
    school: &mut School,
) -> Result<Activities, Mistake> {
    let mut activities = Activities::new();
    let mut courses: Vec<(Course, Vec<usize>)> = Vec::new();
    let mut course_of_family = HashMap::new();
    for activity in root.list("Activities_List").filter(|a| a.tag() == "Activity" && a.is_active())
    {
        limits::classes(activities.len() + 1).map_err(|refusal| activity.mistake(refusal))?;
        let id = activity.required("Id")?.number()?;
        let length = activity.required("Duration")?.number()?;
        if !(1..=PERIODS).contains(&length) {
            let message = format!("Activity {id} lasts {length} hours, not 1 to {PERIODS}.");
            return Err(activity.mistake(message));
        }
        let groups = people(activity, "Students", &lists.students)?;
        let professors = people(activity, "Teacher", &lists.teachers)?;
        let subject = activity.text_of("Subject");
        // An activity that stands alone has the group id 0.
        let family = activity.child("Activity_Group_Id").map_or(Ok(0), Element::number)?;
        let key =
            (family, if family == 0 { id } else { 0 }, subject, groups.clone(), professors.clone());
        let index = *course_of_family.entry(key).or_insert_with(|| {
            let course =
                Course { subject: subject.into(), groups, professors, ..Course::default() };
            courses.push((course, Vec::new()));
            courses.len() - 1
        });
        let (course, lengths) = &mut courses[index];
        if activities.insert(id, (index, lengths.len())).is_some() {
            return Err(activity.mistake(format!("Two activities have the id {id}.")));
        }
        course.classes.push(ClassState { id: Some(id as u32), ..ClassState::default() });
        lengths.push(length);
    }
    for (mut course, lengths) in courses {
        course.count = lengths.len().to_string();
        course.length = spell_lengths(&lengths);
        school.courses.push(Rc::new(course));
    }
    Ok(activities)
}

fn people(activity: Element, tag: &str, names: &Names) -> Result<Vec<usize>, Mistake> {
    let mut people =
        activity.all(tag).map(|name| names.find(name)).collect::<Result<Vec<_>, _>>()?;
    people.sort_unstable();
    people.dedup();
    Ok(people)
}

/// `2+1+1`, or just `2` when all are alike, or nothing when all are 1.
fn spell_lengths(lengths: &[usize]) -> String {
    match lengths {
        [first, rest @ ..] if rest.iter().all(|length| length == first) => {
            if *first == 1 {
                String::new()
            } else {
                first.to_string()
            }
        }
        _ => lengths.iter().map(usize::to_string).collect::<Vec<_>>().join("+"),
    }
}
