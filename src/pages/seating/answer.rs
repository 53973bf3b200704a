//! An answer, in the types of one case of a seating.

use slotwise_core::seating::Problem;
use slotwise_document::answer::{Answer, SeatingAnswer};
use slotwise_document::{Content, Party, exact};

use crate::desk::Solved;

/// What was typed, what that compiled to, and what the solver found.
pub fn parts(solved: &Solved, case: usize) -> Option<(&Party, &Problem, &SeatingAnswer)> {
    match (&solved.document.content, &solved.case(case)?.problem, solved.exact()?) {
        (Content::Seating(parties), exact::Problem::Seating(problem), Answer::Seating(answers)) => {
            Some((&parties[case], problem, &answers[case]))
        }
        _ => None,
    }
}
