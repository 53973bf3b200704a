//! Every case of a document solved, with what its overrides cost.

use serde::{Deserialize, Serialize};
use slotwise_core::overrides::Override;

use super::{Allocation, Case, Problem};
use crate::answer::Answer;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Settled {
    pub answer: Answer,
    /// By case, how much better the best answer without overrides is. `None` without
    /// overrides, or without an answer.
    pub override_costs: Vec<Option<u64>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unsolved {
    Clash(Clash),
    /// A checker turned the answer down.
    Faulty(String),
}

/// Overrides that cannot all hold, though they could without any one of them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Clash {
    pub case: usize,
    pub overrides: Vec<Override>,
}

/// Of equally good answers, each case gets one near its `earlier`, if it has one.
pub fn settle(
    cases: &[Case],
    earlier: &[Allocation],
    on_percent: &mut dyn FnMut(u8),
) -> Result<Settled, Unsolved> {
    let mut settled = Settled { answer: Answer::Seating(Vec::new()), override_costs: Vec::new() };
    let nothing = Allocation::default();
    for (case, Case { problem, overrides }) in cases.iter().enumerate() {
        // With overrides it is solved twice, and each is half of the work.
        let passes = if overrides.is_empty() { 1 } else { 2 };
        let found =
            problem.solve(overrides, earlier.get(case).unwrap_or(&nothing), &mut |percent| {
                on_percent(percent / passes)
            });
        let clash = || Unsolved::Clash(Clash { case, overrides: problem.conflict(overrides) });
        let answer = found.map_err(Unsolved::Faulty)?.ok_or_else(clash)?;

        let mut cost = None;
        if !overrides.is_empty()
            && let Some(overruled) = problem.allocation(&answer, 0)
        {
            let mut on_second_half = |percent: u8| on_percent((100 + percent) / 2);
            cost =
                Some(cost_of(problem, &overruled, &mut on_second_half).map_err(Unsolved::Faulty)?);
        }
        settled.override_costs.push(cost);
        match (&mut settled.answer, answer) {
            (Answer::Seating(all), Answer::Seating(own)) => all.extend(own),
            (only, answer) => *only = answer,
        }
    }
    Ok(settled)
}

/// How much better than `overruled` the best answer without overrides is.
fn cost_of(
    problem: &Problem,
    overruled: &Allocation,
    on_percent: &mut dyn FnMut(u8),
) -> Result<u64, String> {
    let free = problem.solve(&[], overruled, on_percent)?;
    free.and_then(|free| problem.allocation(&free, 0)?.score.checked_sub(overruled.score))
        .ok_or_else(|| "overrides cannot improve an answer".into())
}
