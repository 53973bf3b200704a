//! An answer, with the input that it answers.

use std::rc::Rc;

use slotwise_core::timetable::Timetable;
use slotwise_document::Document;
use slotwise_document::answer::Answer;

use crate::solving::{Compiled, Phase, Run};

#[derive(Clone)]
pub enum Found {
    Exact(Rc<Answer>),
    Timetable(Run),
}

#[derive(Clone)]
pub struct Solved {
    pub document: Rc<Document>,
    pub compiled: Rc<Compiled>,
    pub found: Found,
}

impl PartialEq for Solved {
    /// Each new answer is a new allocation, and comparing contents would take longer than drawing.
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Solved {
    pub fn exact(&self) -> Option<&Answer> {
        match &self.found {
            Found::Exact(answer) => Some(answer),
            Found::Timetable(_) => None,
        }
    }

    pub fn run(&self) -> Option<&Run> {
        match &self.found {
            Found::Timetable(run) => Some(run),
            Found::Exact(_) => None,
        }
    }

    pub fn is_searching(&self) -> bool {
        self.run().is_some_and(|run| run.phase == Phase::Searching)
    }

    /// The best timetable so far.
    pub fn timetable(&self) -> Option<Timetable> {
        Some(self.run()?.film.last()?.timetable())
    }

    /// The answer as the writers take it.
    pub fn answer(&self) -> Option<Answer> {
        match &self.found {
            Found::Exact(answer) => Some(Answer::clone(answer)),
            Found::Timetable(run) => Some(Answer::of_search(self.timetable()?, &run.progress()?)),
        }
    }
}
