//! What breaking a constraint costs, as the strength of a rule.

use slotwise_core::timetable::limits::WEIGHT;
use slotwise_core::timetable::rules::POINT;
use slotwise_document::Rule;
use slotwise_document::mistake::Mistake;
use slotwise_document::words::thousands;

use super::instance::Constraint;

/// The rule with a constraint's strength, curve and name. Its weight counts so many times.
pub fn weighed(constraint: &Constraint, times: usize, rule: Rule) -> Result<Rule, Mistake> {
    let weight = constraint.weight.saturating_mul(times);
    if weight as u64 > WEIGHT / POINT {
        return Err(constraint.refusal(&format!("weighs more than {}", thousands(WEIGHT / POINT))));
    }
    Ok(Rule {
        wish: (!constraint.is_required).then(|| weight.to_string()),
        gravity: constraint.is_required.then_some(weight).filter(|&weight| weight != 1),
        curve: constraint.curve,
        note: constraint.element.name().into(),
        ..rule
    })
}
