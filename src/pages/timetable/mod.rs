//! The Timetable page: its editors on the left, and the studio on the right.

mod answer_check;
mod editor;
mod examples;
mod school;
mod studio;
pub mod why_not;

use std::rc::Rc;

pub use answer_check::answer_check;
use slotwise_document::Content;
use slotwise_document::mistake::Place;
use yew::prelude::*;

use self::editor::Tab;
use self::school::school_of;
use super::example::Example;
use super::page::{Dimension, Opening, Page};
use super::scene::Scene;
use crate::desk::Solved;
use crate::solving::Phase;

pub struct TimetablePage;

impl Page for TimetablePage {
    fn label(&self) -> &'static str {
        "Timetable"
    }

    fn purpose(&self) -> &'static str {
        "Places every lesson so that nobody's day is longer than it must be."
    }

    fn text_format(&self) -> &'static str {
        "First the numbers of groups, teachers and rooms. Then a line for each group, with its lessons a week from each teacher."
    }

    fn beyond_text(&self, content: &Content) -> Option<&'static str> {
        let is_table = school_of(content)?.is_contest_table();
        (!is_table).then_some("This text holds only the table of lessons. The week and the rules in the other tabs apply too.")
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
            Dimension { label: "Teachers", usual: 60 },
            Dimension { label: "Hours", usual: 20 },
        ]
    }

    fn random(&self, sizes: &[usize], below: &dyn Fn(usize) -> usize) -> Result<Content, String> {
        examples::random(sizes[0], sizes[1], sizes[2], below)
    }

    fn beginnings(&self) -> &'static [Example] {
        examples::BEGINNINGS
    }

    fn tabs(&self, content: &Content, open: usize) -> Vec<(usize, &'static str)> {
        school_of(content).map_or(Vec::new(), |school| Tab::at(open).bar(school))
    }

    fn opening(&self, content: &Content) -> Opening {
        let tab = school_of(content).map_or(Tab::Grid, Tab::opening);
        Opening { tab: tab as usize, is_guided: tab == Tab::Week }
    }

    fn whereabouts(&self, content: &Content, place: Place, tab: usize) -> (usize, usize) {
        (school_of(content).map_or(tab, |school| Tab::at(tab).showing(school, place) as usize), 0)
    }

    fn editor(&self, tab: usize, scene: &Scene) -> Option<Html> {
        editor::draw(Tab::at(tab), scene)
    }

    fn answer(&self, solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
        Some(html! { <studio::Studio solved={solved.clone()} act={scene.act.clone()} /> })
    }

    fn announcement(&self, solved: &Solved, _case: usize) -> Option<String> {
        let run = solved.run().filter(|run| run.phase != Phase::Searching)?;
        Some(studio::announcement(school_of(&solved.document.content)?, &run.progress()?))
    }
}
