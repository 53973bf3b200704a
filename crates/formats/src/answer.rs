//! What a solver found, checked against the document it answers.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::{self, Bound, Report, Slot};
use slotwise_core::{dance, seating, socks};

use crate::compile::{self, DancePlan, Plan};
use crate::contest::write_timetable_answer;
use crate::document::{Content, Party, School, Sheet};
use crate::mistake::{Mistake, Place};
use crate::number::format_amount;

pub type SeatingAnswer = Result<seating::Solution, seating::NoSeating>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Answer {
    Timetable { starts: Vec<Option<Slot>>, bound: Bound },
    Dance(dance::Solution),
    Seating(Vec<SeatingAnswer>),
    Socks(socks::Solution),
}

/// An answer that has passed its checker, beside the input. Every writer starts from this.
pub enum Checked<'a> {
    Timetable(Box<CheckedTimetable<'a>>),
    Dance(&'a Sheet, DancePlan, &'a dance::Solution),
    Seating(&'a [Party], Vec<seating::Problem>, &'a [SeatingAnswer]),
    Socks(&'a Sheet, socks::Problem, &'a socks::Solution),
}

pub struct CheckedTimetable<'a> {
    pub school: &'a School,
    pub plan: Plan,
    pub starts: &'a [Option<Slot>],
    pub bound: &'a Bound,
    pub report: Report,
}

impl<'a> Checked<'a> {
    pub fn new(content: &'a Content, answer: &'a Answer) -> Result<Self, Mistake> {
        let first = |mut mistakes: Vec<Mistake>| mistakes.swap_remove(0);
        match (content, answer) {
            (Content::Timetable(school), Answer::Timetable { starts, bound }) => {
                let plan = compile::timetable(school).map_err(first)?;
                let report = timetable::check(&plan.problem, starts);
                if let Some(violation) = report.violations.first() {
                    let why = plan.explain_violation(school, violation);
                    let message = format!("This timetable is not valid yet. {why}");
                    return Err(Mistake::new(Place::Anywhere, message));
                }
                let checked = CheckedTimetable { school, plan, starts, bound, report };
                Ok(Self::Timetable(Box::new(checked)))
            }
            (Content::Dance(sheet), Answer::Dance(solution)) => {
                let plan = compile::dance(sheet).map_err(first)?;
                dance::check(&plan.problem, solution).map_err(|why| rejected(&why))?;
                Ok(Self::Dance(sheet, plan, solution))
            }
            (Content::Seating(parties), Answer::Seating(answers))
                if parties.len() == answers.len() =>
            {
                let problems = compile::seating(parties).map_err(first)?;
                for (problem, answer) in problems.iter().zip(answers) {
                    seating::check(problem, answer).map_err(|why| rejected(&why))?;
                }
                Ok(Self::Seating(parties, problems, answers))
            }
            (Content::Socks(sheet), Answer::Socks(solution)) => {
                let problem = compile::socks(sheet).map_err(first)?;
                socks::check(&problem, solution).map_err(|why| rejected(&why))?;
                Ok(Self::Socks(sheet, problem, solution))
            }
            _ => Err(rejected(&"it belongs to another problem")),
        }
    }

    /// Exactly the contest's output.
    pub fn contest_text(&self) -> String {
        match self {
            Self::Timetable(timetable) => {
                let CheckedTimetable { school, plan, starts, report, .. } = &**timetable;
                write_timetable_answer(school, plan, starts, report.fatigue)
            }
            Self::Dance(_, plan, solution) => dance_text(solution, plan.cents),
            Self::Seating(_, _, answers) => seating_text(answers),
            Self::Socks(_, _, solution) => socks_text(solution),
        }
    }
}

/// An answer that its checker turned down.
pub fn rejected(reason: &dyn std::fmt::Display) -> Mistake {
    Mistake::new(Place::Anywhere, format!("The answer does not fit the input: {reason}."))
}

pub fn dance_text(solution: &dance::Solution, cents: bool) -> String {
    format_amount(solution.takings, cents) + "\n"
}

pub fn seating_text(answers: &[SeatingAnswer]) -> String {
    let total = |answer: &SeatingAnswer| answer.as_ref().map_or(0, |solution| solution.total);
    answers.iter().map(|answer| total(answer).to_string() + "\n").collect()
}

pub fn socks_text(solution: &socks::Solution) -> String {
    solution.totals.iter().map(u64::to_string).collect::<Vec<_>>().join(" ") + "\n"
}
