//! Groups of any depth as forms, and parts of those.
//!
//! A form is what aSc and Untis call a class: pupils who have most lessons together.

use slotwise_document::compile::{Plan, Who};
use slotwise_document::{Owner, School, master};

use crate::roster::outermost_groups;

pub struct Forms<'a> {
    plan: &'a Plan,
    /// The groups that are forms.
    pub groups: Vec<usize>,
    /// For each person, the places in `groups` of those that they are in.
    forms_of: Vec<Vec<usize>>,
}

impl<'a> Forms<'a> {
    pub fn of(school: &School, plan: &'a Plan) -> Self {
        // A school that came from one of these programs has its forms at the top.
        let is_imported = school.courses.iter().any(|course| !course.outside_id.is_empty());
        let rows = if is_imported { Vec::new() } else { master::group_rows(school, plan) };
        let rows = rows
            .into_iter()
            .filter_map(|row| if let Owner::Group(group) = row { Some(group) } else { None });
        let roots = outermost_groups(school).into_iter().map(|group| (group, false));
        let mut forms =
            Self { plan, groups: Vec::new(), forms_of: vec![Vec::new(); plan.people.len()] };
        for (group, is_row) in rows.map(|group| (group, true)).chain(roots) {
            let pupils = plan.people_of(Who::Group(group));
            let is_new = |&pupil: &usize| forms.forms_of[pupil].is_empty();
            if is_row || pupils.iter().all(is_new) || is_imported && pupils.iter().any(is_new) {
                pupils.iter().for_each(|&pupil| forms.forms_of[pupil].push(forms.groups.len()));
                forms.groups.push(group);
            }
        }
        forms
    }

    /// The forms that a group has pupils of, by their places, each with those pupils.
    pub fn shares(&self, group: usize) -> Vec<(usize, Vec<usize>)> {
        let pupils = self.plan.people_of(Who::Group(group)).iter();
        let mut pairs = Vec::from_iter(
            pupils.flat_map(|&pupil| self.forms_of[pupil].iter().map(move |&form| (form, pupil))),
        );
        pairs.sort_unstable();
        let share =
            |same: &[(usize, usize)]| (same[0].0, same.iter().map(|&(_, pupil)| pupil).collect());
        pairs.chunk_by(|one, other| one.0 == other.0).map(share).collect()
    }

    pub fn is_whole(&self, form: usize, pupils: &[usize]) -> bool {
        pupils.len() == self.plan.people_of(Who::Group(self.groups[form])).len()
    }
}

/// What the first period goes by in a file: 0 in a school with a period called so, and otherwise 1.
pub fn first_period(school: &School) -> usize {
    usize::from(school.period_name(0) != "0")
}
