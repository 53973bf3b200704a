//! An answer, with the input that it answers.

use std::rc::Rc;

use slotwise_core::timetable::Timetable;
use slotwise_document::answer::Answer;
use slotwise_document::exact::{Allocation, Case, Difference, Settled};
use slotwise_document::{Content, Document};

use crate::solving::{Compiled, Phase, Run};

#[derive(Clone)]
pub(super) enum Found {
    Exact(Rc<Settled>),
    Timetable(Run),
}

#[derive(Clone)]
pub struct Solved {
    pub document: Rc<Document>,
    pub compiled: Rc<Compiled>,
    pub(super) found: Found,
}

impl PartialEq for Solved {
    /// By address: each answer is made anew, and comparing contents would take longer than drawing.
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Solved {
    pub fn exact(&self) -> Option<&Answer> {
        match &self.found {
            Found::Exact(settled) => Some(&settled.answer),
            Found::Timetable(_) => None,
        }
    }

    pub fn case(&self, case: usize) -> Option<&Case> {
        let Compiled::Exact(cases, _) = &*self.compiled else { return None };
        cases.get(case)
    }

    pub fn allocation(&self, case: usize) -> Option<Allocation> {
        self.case(case)?.problem.allocation(self.exact()?, case)
    }

    /// How a case differs from the answer that was on screen before it.
    pub fn changes(&self, case: usize) -> Option<Difference> {
        let Compiled::Exact(_, earlier) = &*self.compiled else { return None };
        earlier.get(case).and_then(|earlier| self.allocation(case)?.since(earlier))
    }

    pub fn override_cost(&self, case: usize) -> Option<u64> {
        let Found::Exact(settled) = &self.found else { return None };
        *settled.override_costs.get(case)?
    }

    /// Each case's answer in the rows and columns of an edited document, unless cases came or went.
    pub fn carried_to(&self, content: &Content) -> Vec<Allocation> {
        let sheets = |case| {
            self.document.content.sheet(case).zip(content.sheet(case)).map(|sheets| (case, sheets))
        };
        let carry = |(case, (old, new))| {
            self.allocation(case).map(|it| it.carried(content.kind(), old, new)).unwrap_or_default()
        };
        let carried = Vec::from_iter((0..).map_while(sheets).map(carry));
        let has_more = self.case(carried.len()).is_some() || content.sheet(carried.len()).is_some();
        if has_more { Vec::new() } else { carried }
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
            Found::Exact(settled) => Some(settled.answer.clone()),
            Found::Timetable(run) => Some(Answer::of_search(self.timetable()?, &run.progress()?)),
        }
    }
}
