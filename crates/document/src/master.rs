//! The rows of a timetable of the whole school.

use slotwise_core::order::Order as _;
use slotwise_core::timetable::Class;

use crate::compile::{Plan, Who};
use crate::content::{Owner, School};

/// A group gets one row if its pupils spend at least one period in this many all together.
const TOGETHER_ONE_IN: usize = 3;

/// The groups that get a row each, in the order of the tree. Together they hold every pupil who
/// has lessons. A year is taken apart into its forms, and a form is not into its sets.
pub fn group_rows(school: &School, plan: &Plan) -> Vec<Owner> {
    let (diaries, classes) = (plan.diaries(), &plan.problem.school().classes);
    let mut has_courses = vec![false; school.groups.len()];
    school
        .courses
        .iter()
        .flat_map(|course| &course.groups)
        .for_each(|&group| has_courses[group] = true);
    let stays_whole = |group: usize, depth: usize| {
        let (pupils, parts) = (plan.people_of(Who::Group(group)), &school.groups[group].parts);
        let busiest = pupils.iter().map(|&pupil| &diaries[pupil]).max_by_key(|diary| diary.len());
        let diary = busiest.map_or(&[][..], Vec::as_slice);
        let has_all = |&&class: &&usize| {
            let Class { people, weeks, .. } = &classes[class];
            let mut present = pupils
                .iter()
                .filter(|&&pupil| plan.problem.school().people[pupil].weeks.meets(*weeks));
            present.all(|pupil| people.binary_search(pupil).is_ok())
        };
        let is_split = |&part: &usize| !school.groups[part].parts.is_empty();
        // Parts without lessons or parts of their own are single pupils, or crossings of sets.
        let has_forms =
            parts.iter().any(|part| is_split(part) || (depth == 0 && has_courses[*part]));
        diary.iter().filter(has_all).count() * TOGETHER_ONE_IN >= diary.len() || !has_forms
    };

    let tree = school.group_tree();
    let (mut candidates, mut whole_at) = (Vec::new(), None);
    for &(group, depth) in &tree {
        whole_at.take_if(|above| depth <= *above);
        if whole_at.is_none() && stays_whole(group, depth) {
            candidates.push(group);
            whole_at = Some(depth);
        }
    }
    // Sets that cut across forms bring no new pupils once the forms have their rows.
    let own_periods = |&group: &usize| {
        let own = school.courses.iter().filter(|course| course.groups.contains(&group));
        own.map(|course| course.periods_a_week()).sum::<usize>()
    };
    if school.groups.iter().any(|group| !group.parts.is_empty()) {
        candidates.order_by_cached_key(|group| usize::MAX - own_periods(group));
    }
    let mut is_shown: Vec<bool> = diaries.iter().map(Vec::is_empty).collect();
    let mut has_row = vec![false; school.groups.len()];
    // The tree lists a part only once, so the smallest groups catch whoever is still left.
    let smallest = (0..school.groups.len()).filter(|&group| school.groups[group].parts.is_empty());
    for group in candidates.into_iter().chain(smallest) {
        for &pupil in plan.people_of(Who::Group(group)) {
            has_row[group] |= !std::mem::replace(&mut is_shown[pupil], true);
        }
    }
    tree.into_iter()
        .filter(|&(group, _)| has_row[group])
        .map(|(group, _)| Owner::Group(group))
        .collect()
}
