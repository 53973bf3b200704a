//! A document turned into numbers, and what is wanted of the solver.

use slotwise_core::timetable::{Conflict, Options, Start};
use slotwise_document::Content;
use slotwise_document::compile::{self, Plan};
use slotwise_document::exact::{Allocation, Case};
use slotwise_document::mistake::Mistake;

use super::protocol::Request;

pub enum Compiled {
    Timetable(Box<Plan>),
    /// A small problem, with what was on screen for each case, if anything.
    Exact(Vec<Case>, Vec<Allocation>),
}

/// How a timetable search treats the timetable that the document holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// Ignores it, and is worth watching.
    Afresh,
    /// Starts from it.
    Improve,
    /// Keeps as much of it as possible.
    Repair,
    /// Ignores it, and may break musts so that every class has a place.
    Closest,
}

impl Compiled {
    pub fn new(
        content: &Content,
        earlier: &dyn Fn() -> Vec<Allocation>,
    ) -> Result<Self, Vec<Mistake>> {
        Ok(match content {
            Content::Timetable(school) => Self::Timetable(Box::new(compile::timetable(school)?)),
            _ => Self::Exact(Case::all(content)?, earlier()),
        })
    }

    pub fn plan(&self) -> Option<&Plan> {
        match self {
            Self::Timetable(plan) => Some(plan),
            _ => None,
        }
    }

    /// Whether the numbers are the same, so that only names can differ.
    pub fn is_same_problem(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Timetable(one), Self::Timetable(other)) => one.problem == other.problem,
            (Self::Exact(one, _), Self::Exact(other, _)) => one == other,
            _ => false,
        }
    }

    /// `conflict` is what is known to stand in the way of a timetable.
    pub(super) fn request(&self, goal: Goal, conflict: Option<&Conflict>) -> Request {
        match self {
            Self::Timetable(plan) => {
                let school = plan.problem.school().clone();
                let options = match goal {
                    Goal::Closest => {
                        return Request::Closest(school, Options::default(), conflict.cloned());
                    }
                    Goal::Afresh => Options::default(),
                    Goal::Improve => Options::beginning(Start::Improve, &plan.stored),
                    Goal::Repair => Options::beginning(Start::Repair, &plan.stored),
                };
                Request::Search(school, options)
            }
            Self::Exact(cases, earlier) => Request::Settle((cases.clone(), earlier.clone())),
        }
    }
}
