//! The three exact solvers, each followed by its checker, so that no caller can forget it.

use serde::{Deserialize, Serialize};
use slotwise_core::overrides::{BOUGHT, Override, Refutation};
use slotwise_core::{dance, seating, socks};

use super::Allocation;
use crate::answer::Answer;
use crate::compile::{self, DancePlan};
use crate::content::Content;
use crate::mistake::Mistake;

/// Its subjects count as the sheet has them, so a dance's blank rows do too.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Problem {
    Dance(DancePlan),
    Seating(seating::Problem),
    Socks(socks::Problem),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Case {
    pub problem: Problem,
    pub overrides: Vec<Override>,
}

impl Case {
    /// A timetable has none.
    pub fn all(content: &Content) -> Result<Vec<Self>, Vec<Mistake>> {
        let problems = match content {
            Content::Dance(sheet) => vec![Problem::Dance(compile::dance(sheet)?)],
            Content::Seating(parties) => {
                compile::seating(parties)?.into_iter().map(Problem::Seating).collect()
            }
            Content::Socks(sheet) => vec![Problem::Socks(compile::socks(sheet)?)],
            Content::Timetable(_) => Vec::new(),
        };
        let overrides =
            |case| content.sheet(case).map(|sheet| sheet.overrides.clone()).unwrap_or_default();
        Ok(problems
            .into_iter()
            .zip(0..)
            .map(|(problem, case)| Self { problem, overrides: overrides(case) })
            .collect())
    }
}

impl Problem {
    /// The best answer, or `None` if it is proved that none keeps the overrides. The error is a checker's.
    pub(super) fn solve(
        &self,
        overrides: &[Override],
        earlier: &Allocation,
        on_percent: &mut dyn FnMut(u8),
    ) -> Result<Option<Answer>, String> {
        let found = match self {
            Self::Dance(plan) => {
                let Some(by_person) = plan.by_person(overrides) else { return Ok(None) };
                let picks = Vec::from_iter(
                    plan.rows
                        .iter()
                        .filter(|_| !earlier.picks.is_empty())
                        .map(|&row| earlier.pick(row)),
                );
                let start =
                    dance::Earlier { picks: &picks, prices: &earlier.prices, fees: &earlier.fees };
                dance::solve_with(&plan.problem, &by_person, &start).map(|mut solution| {
                    earlier.keep_partners(plan, &mut solution.pairs);
                    let verdict = dance::check_with(&plan.problem, &by_person, &solution);
                    verdict.map(|()| Answer::Dance(solution)).map_err(|why| why.to_string())
                })
            }
            Self::Seating(problem) => {
                seating::solve_with(problem, overrides, &earlier.picks).map(|answer| {
                    let verdict = seating::check_with(problem, overrides, &answer);
                    verdict.map(|()| Answer::Seating(vec![answer])).map_err(|why| why.to_string())
                })
            }
            Self::Socks(problem) => {
                socks::solve_with(problem, overrides, &earlier.picks, on_percent).map(|solution| {
                    let verdict = socks::check_with(problem, overrides, &solution);
                    verdict.map(|()| Answer::Socks(solution)).map_err(|why| why.to_string())
                })
            }
        };
        match found {
            Ok(answer) => answer.map(Some),
            Err(_) if self.rules_out(overrides) => Ok(None),
            Err(_) => Err("the proof that the overrides conflict does not hold".into()),
        }
    }

    /// Whether there is a checked proof that no answer keeps the overrides.
    fn rules_out(&self, overrides: &[Override]) -> bool {
        type Refuter<P> = fn(&P, &[Override]) -> Option<Refutation>;
        type Checker<P> = fn(&P, &[Override], &Refutation) -> bool;
        fn proved<P>(
            problem: &P,
            overrides: &[Override],
            refute: Refuter<P>,
            holds: Checker<P>,
        ) -> bool {
            refute(problem, overrides)
                .is_some_and(|refutation| holds(problem, overrides, &refutation))
        }
        match self {
            Self::Dance(plan) => plan.by_person(overrides).is_none_or(|overrides| {
                proved(&plan.problem, &overrides, dance::refute, dance::is_refuted)
            }),
            Self::Seating(problem) => {
                proved(problem, overrides, seating::refute, seating::is_refuted)
            }
            Self::Socks(problem) => proved(problem, overrides, socks::refute, socks::is_refuted),
        }
    }

    /// Of overrides that cannot all hold, some that cannot, and of which none can be spared.
    pub(super) fn conflict(&self, overrides: &[Override]) -> Vec<Override> {
        let (mut kept, mut step) = (overrides.to_vec(), overrides.len());
        while step > 1 {
            step = step.div_ceil(2);
            let mut at = 0;
            while at < kept.len() {
                let rest = [&kept[..at], kept.get(at + step..).unwrap_or_default()].concat();
                if self.rules_out(&rest) { kept = rest } else { at += step }
            }
        }
        kept
    }

    /// What a subject brings with an option: a bid, a liking or socks. `None` if it cannot have it.
    pub fn value(&self, subject: usize, option: usize) -> Option<u64> {
        match self {
            Self::Dance(plan) => plan.problem.bid(plan.person_in(subject)?, option).map(u64::from),
            Self::Seating(problem) => (option < problem.seats())
                .then(|| problem.liking(option, subject).try_into().ok())?,
            Self::Socks(problem) => Some(
                (0..problem.models()).map(|model| u64::from(problem.count(subject, model))).sum(),
            ),
        }
    }

    /// The problem in which a subject can have an option that it cannot have now, at a value of 0.
    pub(super) fn opened(&self, subject: usize, option: usize) -> Option<Self> {
        if self.value(subject, option).is_some() {
            return None;
        }
        let mut opened = self.clone();
        match &mut opened {
            Self::Dance(plan) => plan.problem.open(plan.person_in(subject)?, option),
            Self::Seating(problem) if option < problem.seats() => problem.open(option, subject),
            _ => return None,
        }
        Some(opened)
    }

    /// One case of an answer to this problem, unless that is no seating.
    pub fn allocation(&self, answer: &Answer, case: usize) -> Option<Allocation> {
        let mut found = Allocation::default();
        match (self, answer) {
            (Self::Dance(plan), Answer::Dance(solution)) => {
                (found.score, found.prices, found.fees) =
                    (solution.takings, solution.prices.clone(), solution.fees.clone());
                found.in_cents = plan.cents;
                found.picks.resize(plan.rows.iter().max().map_or(0, |last| last + 1), None);
                for pair in &solution.pairs {
                    let partners = [plan.rows[pair.lady], plan.rows[pair.gentleman]];
                    partners.iter().for_each(|&row| found.picks[row] = Some(pair.slot));
                    found.partners.push(partners);
                }
            }
            (Self::Seating(problem), Answer::Seating(answers)) => {
                let solution = answers.get(case)?.as_ref().ok()?;
                let seat_of =
                    |child| solution.seated.iter().position(|&guest| guest == Some(child));
                (found.score, found.picks) =
                    (solution.total, (0..problem.children()).map(seat_of).collect());
            }
            (Self::Socks(_), Answer::Socks(solution)) => {
                (found.score, found.picks) = (
                    solution.socks,
                    solution.bought.iter().map(|&bought| BOUGHT.filter(|_| bought)).collect(),
                );
            }
            _ => return None,
        }
        Some(found)
    }
}
