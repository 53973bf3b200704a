//! Every case of a document solved, with what its overrides cost.

use serde::{Deserialize, Serialize};
use slotwise_core::overrides::Override;

use super::{Allocation, Case};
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
        let passes = 1 + u8::from(!overrides.is_empty());
        let found =
            problem.solve(overrides, earlier.get(case).unwrap_or(&nothing), &mut |percent| {
                on_percent(percent / passes)
            });
        let clash = || Unsolved::Clash(Clash { case, overrides: problem.conflict(overrides) });
        let answer = found.map_err(Unsolved::Faulty)?.ok_or_else(clash)?;

        let mut cost = None;
        if let Some(overruled) = (passes > 1).then(|| problem.allocation(&answer, 0)).flatten() {
            let free = problem
                .solve(&[], &overruled, &mut |percent| on_percent(50 + percent / 2))
                .map_err(Unsolved::Faulty)?;
            let best = free
                .and_then(|free| problem.allocation(&free, 0)?.score.checked_sub(overruled.score));
            cost =
                Some(best.ok_or_else(|| {
                    Unsolved::Faulty("overrides cannot improve an answer".into())
                })?);
        }
        settled.override_costs.push(cost);
        match (&mut settled.answer, answer) {
            (Answer::Seating(all), Answer::Seating(own)) => all.extend(own),
            (only, answer) => *only = answer,
        }
    }
    Ok(settled)
}
