//! Why an answer is as it is: the best one in which a choice goes the other way.

use serde::{Deserialize, Serialize};
use slotwise_core::overrides::Override;

use super::{Allocation, Case, Difference};
use crate::content::Choice;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WhatIf {
    pub choice: Choice,
    /// Whether the choice is required or forbidden for the question, or else has its override lifted.
    pub decision: Option<bool>,
    /// The subject's own overrides that say otherwise, and are lifted for the question.
    pub replaced: Vec<Override>,
    /// What would change, or else the other overrides that stand in the way.
    pub outcome: Result<Difference, Vec<Override>>,
    /// The option that the subject would get. Its value is all that keeps it from the answer, so
    /// raising that by more than the loss wins it.
    pub contender: Option<usize>,
}

/// `now` is the case's answer. An option that the subject cannot have is tried at a value of 0.
pub fn what_if(
    case: &Case,
    now: &Allocation,
    choice: Choice,
    on_percent: &mut dyn FnMut(u8),
) -> Result<WhatIf, String> {
    let is_open = choice.decision(&case.overrides).is_none();
    let decision = is_open.then(|| !choice.decided(true).allows(now.pick(choice.subject)));
    let mut overrides = case.overrides.clone();
    choice.decide(&mut overrides, decision);

    let is_replaced =
        |one: &Override| is_open && one.subject == choice.subject && !overrides.contains(one);
    let replaced = Vec::from_iter(case.overrides.iter().copied().filter(is_replaced));

    let is_wanted = decision == Some(true);
    let opened = choice
        .option
        .filter(|_| is_wanted)
        .and_then(|option| case.problem.opened(choice.subject, option));
    let problem = opened.as_ref().unwrap_or(&case.problem);
    let Some(other) = problem
        .solve(&overrides, now, on_percent)?
        .and_then(|answer| problem.allocation(&answer, 0))
    else {
        let mut others = problem.conflict(&overrides);
        choice.decide(&mut others, None);
        return Ok(WhatIf { choice, decision, replaced, outcome: Err(others), contender: None });
    };
    let contender = other.pick(choice.subject).filter(|_| is_wanted && replaced.is_empty());
    Ok(WhatIf {
        choice,
        decision,
        replaced,
        outcome: Ok(other.since(now).unwrap_or_default()),
        contender,
    })
}
