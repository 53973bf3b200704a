//! From a document to its school, and back.

use slotwise_core::timetable::Timetable;
use slotwise_document::compile::Plan;
use slotwise_document::{Content, School};

use crate::desk::Solved;
use crate::pages::scene::Action;

pub fn school_of(content: &Content) -> Option<&School> {
    match content {
        Content::Timetable(school) => Some(school),
        _ => None,
    }
}

pub fn school_and_plan(solved: &Solved) -> Option<(&School, &Plan)> {
    school_of(&solved.document.content).zip(solved.compiled.plan())
}

/// The school with this timetable stored, so that later edits repair it.
pub fn keeping(school: &School, plan: &Plan, timetable: &Timetable) -> School {
    let mut kept = school.clone();
    kept.store_timetable(plan, timetable);
    kept.keep = true;
    kept
}

impl From<School> for Action {
    fn from(school: School) -> Self {
        Self::Edit(Content::Timetable(Box::new(school)))
    }
}
