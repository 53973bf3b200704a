//! Lessons as activities.

use std::collections::{BTreeMap, HashMap};

use super::kept;
use super::lists::subject_name;
use super::source::{Caveats, Source};
use crate::fet::names::ACTIVITIES;
use crate::xml::Xml;

pub fn write(xml: &mut Xml, source: &Source, caveats: &mut Caveats) {
    let Source { school, plan, .. } = source;
    let inactive = kept::still_valid(school, ACTIVITIES, caveats);
    let mut families = Vec::with_capacity(plan.lessons.len());
    for lessons in plan.lessons.chunk_by(|one, other| one.course == other.course) {
        // FET numbers the parts of a split activity in a row.
        let is_in_a_row = lessons.len() > 1
            && lessons.is_sorted_by(|one, next| one.id.checked_add(1) == Some(next.id));
        let family =
            school.courses[lessons[0].course].family.or(is_in_a_row.then_some(lessons[0].id));
        families.resize(families.len() + lessons.len(), family.unwrap_or(0) as usize);
    }
    let mut totals: HashMap<usize, usize> = HashMap::new();
    let inactive_parts = inactive.iter().filter_map(|one| {
        kept::number(one, "Activity_Group_Id").zip(kept::number(one, "Duration"))
    });
    for (family, length) in
        (0..families.len()).map(|class| (families[class], plan.length(class))).chain(inactive_parts)
    {
        let total = totals.entry(family).or_default();
        *total = total.saturating_add(length);
    }
    let mut by_id: BTreeMap<usize, String> = BTreeMap::new();
    for one in &inactive {
        by_id.extend(kept::number(one, "Id").map(|id| (id, format!("\t{}\n", kept::markup(one)))));
    }
    for (class, &family) in families.iter().enumerate() {
        let total = if family == 0 { plan.length(class) } else { totals[&family] };
        by_id.insert(plan.lessons[class].id as usize, activity(source, class, family, total));
    }
    xml.element(ACTIVITIES, |xml| xml.text.extend(by_id.into_values()));
}

fn activity(
    Source { school, plan, .. }: &Source,
    class: usize,
    family: usize,
    total: usize,
) -> String {
    let lesson = plan.lessons[class];
    let course = &school.courses[lesson.course];
    let mut xml = Xml::nested(1);
    xml.element("Activity", |xml| {
        course
            .professors
            .iter()
            .for_each(|&teacher| xml.field("Teacher", school.professor_name(teacher)));
        xml.field("Subject", subject_name(&course.subject));
        course.tags.iter().for_each(|tag| xml.field("Activity_Tag", tag));
        course.groups.iter().for_each(|&group| xml.field("Students", school.group_name(group)));
        xml.field("Duration", plan.length(class));
        xml.field("Total_Duration", total);
        xml.field("Id", lesson.id);
        xml.field("Activity_Group_Id", family);
        course.head_count.iter().for_each(|pupils| xml.field("Number_Of_Students", pupils));
        xml.field("Active", true);
        xml.field("Comments", course.classes.get(lesson.ordinal).map_or("", |state| &state.note));
    });
    xml.text
}
