//! A conflict in words.

use std::collections::{HashMap, HashSet};
use std::mem::discriminant;

use slotwise_core::order::Order as _;
use slotwise_core::timetable::{Conflict, Obstacle};

use super::Demand;
use crate::catalogue::Wording;
use crate::compile::Plan;
use crate::content::{Owner, School};
use crate::mistake::{Mistake, Place};
use crate::words::{counted, listed};

/// A conflict of no more courses than this names them, and a larger one their people.
const MOST_COURSES_NAMED: usize = 3;

pub struct Explanation {
    /// Who is concerned, and by how much where that can be counted.
    pub reason: Mistake,
    /// The musts that conflict, each with its sentence. Those of a rare sort come first, since
    /// one of them is more likely to be the slip than one of many that are alike. The breaks, which
    /// seldom are, come last.
    pub demands: Vec<(Demand, String)>,
}

pub fn explanation(school: &School, plan: &Plan, conflict: &Conflict) -> Explanation {
    let mut known = HashSet::new();
    let behind = conflict.musts.iter().flat_map(|&must| Demand::behind(must, school, plan));
    let mut demands: Vec<Demand> = behind.filter(|&demand| known.insert(demand)).collect();
    let sort = |demand: &Demand| match demand {
        Demand::Rule(rule) => (discriminant(demand), school.rules[*rule].kind.as_str()),
        _ => (discriminant(demand), ""),
    };
    let mut alike: HashMap<_, usize> = HashMap::new();
    demands.iter().for_each(|demand| *alike.entry(sort(demand)).or_default() += 1);
    demands.order_by_key(|demand| (*demand == Demand::Breaks, alike[&sort(demand)]));

    let reason = match &conflict.proof {
        Some(Obstacle::Exhausted | Obstacle::Unmeetable { .. }) if !demands.is_empty() => {
            let opening = if demands.len() == 1 {
                "This must cannot be met"
            } else {
                "These musts cannot all be met"
            };
            Mistake::new(
                Place::Anywhere,
                format!("{opening}{}.", concerned(school, plan, conflict)),
            )
        }
        Some(obstacle) => plan.explain_obstacle(school, obstacle),
        None => {
            let musts = if demands.is_empty() { "" } else { " under these musts" };
            let message =
                format!("No search has found a way{}{musts}.", concerned(school, plan, conflict));
            Mistake::new(Place::Anywhere, message)
        }
    };
    let wording = Wording::of(school);
    let worded =
        demands.into_iter().map(|demand| (demand, demand.sentence(school, plan, &wording)));
    Explanation { reason, demands: worded.collect() }
}

/// " for 12 lessons of Lind and 7A", or nothing when it is about no lessons.
fn concerned(school: &School, plan: &Plan, conflict: &Conflict) -> String {
    if let Some(Obstacle::Unmeetable { person: Some(person), .. }) = conflict.proof {
        return format!(" for {}", plan.person_name(school, person));
    }
    let mut courses: Vec<usize> =
        conflict.classes.iter().map(|&class| plan.lessons[class].course).collect();
    courses.dedup();
    if courses.len() <= MOST_COURSES_NAMED {
        let labels: Vec<String> =
            courses.iter().map(|&course| school.course_label(course)).collect();
        return if labels.is_empty() { String::new() } else { format!(" in {}", listed(&labels)) };
    }
    let mut owners: Vec<(Owner, usize)> = Vec::new();
    for course in courses.iter().map(|&course| &school.courses[course]) {
        let teachers = course.professors.iter().copied().map(Owner::Professor);
        for owner in teachers.chain(course.groups.iter().copied().map(Owner::Group)) {
            match owners.iter_mut().find(|(known, _)| *known == owner) {
                Some((_, count)) => *count += 1,
                None => owners.push((owner, 1)),
            }
        }
    }
    owners.order_by_key(|&(_, count)| usize::MAX - count);
    // One who is in every course is the whole story.
    if owners.first().is_some_and(|&(_, count)| count == courses.len()) {
        owners.retain(|&(_, count)| count == courses.len());
    }
    let names: Vec<String> = owners.iter().map(|(owner, _)| owner.name(school)).collect();
    let whose = if names.is_empty() { String::new() } else { format!(" of {}", listed(&names)) };
    format!(" for {}{whose}", counted(conflict.classes.len(), "lesson"))
}
