//! An answer, in the types of a sale of socks.

use slotwise_core::socks::{Problem, Solution};
use slotwise_document::answer::Answer;
use slotwise_document::{Content, Sheet, exact};

use crate::desk::Solved;

/// What was typed, what that compiled to, and what the solver found.
pub fn parts(solved: &Solved) -> Option<(&Sheet, &Problem, &Solution)> {
    match (&solved.document.content, &solved.case(0)?.problem, solved.exact()?) {
        (Content::Socks(sheet), exact::Problem::Socks(problem), Answer::Socks(solution)) => {
            Some((sheet, problem, solution))
        }
        _ => None,
    }
}
