//! What a solver found, checked against the document it answers.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::{self, Bound, Must, Progress, Report, Timetable};
use slotwise_core::{dance, seating, socks};

use crate::compile::{self, DancePlan, Plan};
use crate::content::{Content, Party, School, Sheet};
use crate::mistake::{Mistake, Place};
use crate::{weight, why};

const ANOTHER_PROBLEM: &str = "it belongs to another problem";

pub type SeatingAnswer = Result<seating::Solution, seating::NoSeating>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Answer {
    Timetable {
        timetable: Timetable,
        bound: Bound,
        /// Whether the search proved that no timetable has less penalty.
        has_least_penalty: bool,
    },
    /// Every class placed, at the price of some musts.
    Closest(Timetable),
    Dance(dance::Solution),
    Seating(Vec<SeatingAnswer>),
    Socks(socks::Solution),
}

impl Answer {
    pub fn of_search(timetable: Timetable, progress: &Progress) -> Self {
        if progress.broken_musts() > 0 {
            return Self::Closest(timetable);
        }
        Self::Timetable {
            timetable,
            bound: progress.bound(),
            has_least_penalty: progress.has_least_penalty(),
        }
    }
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
    pub timetable: &'a Timetable,
    /// Whether every rule is applied, and both penalty and fatigue are at a proven least.
    pub is_proven: bool,
    /// `None` for the closest thing to a timetable, and for one that was only stored.
    pub bound: Option<&'a Bound>,
    /// A sentence for each. With any, it must never pass for a valid timetable.
    pub broken_musts: Vec<String>,
    pub report: Report,
}

impl<'a> CheckedTimetable<'a> {
    /// With no bound and no broken must. `report` is the checker's, and the caller has read it.
    pub(crate) fn unproven(
        school: &'a School,
        plan: Plan,
        timetable: &'a Timetable,
        report: Report,
    ) -> Self {
        let broken_musts = Vec::new();
        Self { school, plan, timetable, is_proven: false, bound: None, broken_musts, report }
    }

    /// "Infeasibility 0, objective 27", for a school from the XHSTT archive.
    pub fn archive_cost(&self) -> Option<String> {
        let Report { infeasibility, penalty, .. } = self.report;
        self.school
            .archive
            .as_ref()
            .map(|_| format!("Infeasibility {infeasibility}, objective {}", weight::write(penalty)))
    }
}

impl<'a> Checked<'a> {
    pub fn new(content: &'a Content, answer: &'a Answer) -> Result<Self, Mistake> {
        let first = |mut mistakes: Vec<Mistake>| mistakes.swap_remove(0);
        match (content, answer) {
            (Content::Timetable(school), _) => {
                Self::of_school(school, compile::timetable(school).map_err(first)?, answer)
            }
            (Content::Dance(sheet), Answer::Dance(solution)) => {
                let plan = compile::dance(sheet).map_err(first)?;
                let overrides = plan
                    .by_person(&sheet.overrides)
                    .ok_or_else(|| rejected(&"a blank row is required"))?;
                dance::check_with(&plan.problem, &overrides, solution)
                    .map_err(|why| rejected(&why))?;
                Ok(Self::Dance(sheet, plan, solution))
            }
            (Content::Seating(parties), Answer::Seating(answers))
                if parties.len() == answers.len() =>
            {
                let problems = compile::seating(parties).map_err(first)?;
                for ((party, problem), answer) in parties.iter().zip(&problems).zip(answers) {
                    seating::check_with(problem, &party.sheet.overrides, answer)
                        .map_err(|why| rejected(&why))?;
                }
                Ok(Self::Seating(parties, problems, answers))
            }
            (Content::Socks(sheet), Answer::Socks(solution)) => {
                let problem = compile::socks(sheet).map_err(first)?;
                socks::check_with(&problem, &sheet.overrides, solution)
                    .map_err(|why| rejected(&why))?;
                Ok(Self::Socks(sheet, problem, solution))
            }
            _ => Err(rejected(&ANOTHER_PROBLEM)),
        }
    }

    /// For a caller that has compiled the school to `plan` already.
    pub fn of_school(school: &'a School, plan: Plan, answer: &'a Answer) -> Result<Self, Mistake> {
        let (Answer::Timetable { timetable, .. } | Answer::Closest(timetable)) = answer else {
            return Err(rejected(&ANOTHER_PROBLEM));
        };
        let report = timetable::check_timetable(&plan.problem, timetable);
        let mut checked = CheckedTimetable::unproven(school, plan, timetable, report);
        let (plan, report) = (&checked.plan, &checked.report);
        if let Answer::Timetable { bound, has_least_penalty, .. } = answer {
            if let Some(violation) = report.violations.first() {
                let why = plan.explain_violation(school, violation);
                return Err(Mistake::new(
                    Place::Anywhere,
                    format!("This timetable is not valid yet. {why}"),
                ));
            }
            checked.is_proven = *has_least_penalty
                && report.fatigue == bound.value
                && school.stands_by_proof(report.penalty);
            checked.bound = Some(bound);
        } else {
            if let Some(violation) =
                report.violations.iter().find(|one| Must::broken_by(one).is_none())
            {
                return Err(Mistake::new(
                    Place::Anywhere,
                    plan.explain_violation(school, violation),
                ));
            }
            let musts = why::broken_musts(school, plan, report);
            checked.broken_musts = musts.into_iter().map(|must| must.sentence).collect();
        }
        Ok(Self::Timetable(Box::new(checked)))
    }
}

/// An answer that its checker turned down.
pub fn rejected(reason: &dyn std::fmt::Display) -> Mistake {
    Mistake::new(Place::Anywhere, format!("The answer does not fit the input: {reason}."))
}
