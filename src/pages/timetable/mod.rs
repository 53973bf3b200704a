//! The Timetable page: its editors on the left, and the studio on the right.

mod answer_check;
mod editor;
mod examples;
mod studio;

use std::rc::Rc;

pub use answer_check::answer_check;
use slotwise_document::agenda::Owner;
use slotwise_document::compile::Plan;
use slotwise_document::mistake::Place;
use slotwise_document::{Content, Course, School, Week};
use yew::prelude::*;

use super::{Dimension, Example, Page, Scene};
use crate::desk::Solved;
use crate::solving::Phase;

pub struct TimetablePage;

impl Page for TimetablePage {
    fn label(&self) -> &'static str {
        "Timetable"
    }

    fn purpose(&self) -> &'static str {
        "Places every class so that nobody's day is longer than it must be."
    }

    fn text_format(&self) -> &'static str {
        "First the numbers of groups, professors and rooms. Then a line for each group, with its classes a week from each professor."
    }

    fn beyond_text(&self, content: &Content) -> Option<&'static str> {
        let school = school_of(content)?;
        let (week, usual) = (&school.week, Week::default());
        let is_plain = |course: &Rc<Course>| {
            course.is_simple()
                && [&course.length, &course.per_day, &course.days_apart]
                    .iter()
                    .all(|text| text.is_empty())
        };
        let is_table = school.courses.iter().all(is_plain)
            && !school.spread_evenly
            && school.rules.is_empty()
            && school
                .groups
                .iter()
                .chain(&school.professors)
                .all(|member| member.unavailable.is_empty() && member.parts.is_empty())
            && (week.days.len(), week.periods.len(), &week.breaks, &week.day_cost)
                == (usual.days.len(), usual.periods.len(), &usual.breaks, &usual.day_cost);
        (!is_table).then_some("This text holds only the table of classes. The week and the rules in the other tabs apply too.")
    }

    fn examples(&self) -> &'static [Example] {
        examples::ALL
    }

    fn blank(&self) -> Content {
        examples::blank()
    }

    fn dimensions(&self) -> &'static [Dimension] {
        &[
            Dimension { label: "Groups", usual: 60 },
            Dimension { label: "Professors", usual: 60 },
            Dimension { label: "Hours", usual: 20 },
        ]
    }

    fn random(&self, sizes: &[usize], below: &dyn Fn(usize) -> usize) -> Result<Content, String> {
        examples::random(sizes[0], sizes[1], sizes[2], below)
    }

    fn tabs(&self) -> &'static [&'static str] {
        editor::TABS
    }

    fn whereabouts(&self, content: &Content, place: Place, tab: usize) -> (usize, usize) {
        (school_of(content).map_or(0, |school| editor::tab_of(school, place, tab)), 0)
    }

    fn editor(&self, tab: usize, scene: &Scene) -> Option<Html> {
        editor::draw(tab, scene)
    }

    fn answer(&self, solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
        Some(html! { <studio::Studio solved={solved.clone()} act={scene.act.clone()} /> })
    }

    fn announcement(&self, solved: &Solved, _case: usize) -> Option<String> {
        let run = solved.run().filter(|run| run.phase != Phase::Searching)?;
        Some(studio::announcement(school_of(&solved.document.content)?, &run.progress()?))
    }
}

fn school_of(content: &Content) -> Option<&School> {
    match content {
        Content::Timetable(school) => Some(school),
        _ => None,
    }
}

fn school_and_plan(solved: &Solved) -> Option<(&School, &Plan)> {
    school_of(&solved.document.content).zip(solved.compiled.plan())
}

/// Everyone and every room that has a week to show, if this is a timetable.
pub fn owners(solved: &Solved) -> Option<Vec<(Owner, String)>> {
    let (school, plan) = school_and_plan(solved)?;
    let rooms = plan.rooms(&solved.timetable()?);
    let all = [Owner::Group, Owner::Professor, Owner::Room]
        .into_iter()
        .flat_map(|kind| kind(0).peers(school, &rooms));
    Some(all.map(|owner| (owner, owner.name(school))).collect())
}
