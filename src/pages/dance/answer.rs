//! An answer, in the types of a dance.

use slotwise_core::dance::Solution;
use slotwise_document::answer::Answer;
use slotwise_document::compile::DancePlan;
use slotwise_document::exact::Problem;
use slotwise_document::{Content, Sheet};

use crate::desk::Solved;

/// What was typed, what that compiled to, and what the solver found.
pub fn parts(solved: &Solved) -> Option<(&Sheet, &DancePlan, &Solution)> {
    match (&solved.document.content, &solved.case(0)?.problem, solved.exact()?) {
        (Content::Dance(sheet), Problem::Dance(plan), Answer::Dance(solution)) => {
            Some((sheet, plan, solution))
        }
        _ => None,
    }
}
