//! A search that asks why when it finds no timetable.

use super::inquiry::Inquiry;
use super::{Conflict, Seeker};
use crate::timetable::{Options, Problem, Progress, Solver, Timetable};

/// A search is stuck after this many moves without a timetable, and so many more for each class.
/// Nine schools in ten that get one at all have it by then.
const STUCK_AFTER: u64 = 200_000;
const STUCK_AFTER_A_CLASS: u64 = 200;
/// The inquiry's share of the work, in percent, once a small part of the school has failed.
const SHARE_WITH_A_LEAD: u64 = 90;

pub struct Quest {
    problem: Problem,
    solver: Solver,
    inquiry: Option<Inquiry>,
    /// The inquiry's share of the work, in percent.
    share: u64,
    /// The moves that the search is owed for what the inquiry has had.
    debt: u64,
}

impl Quest {
    pub fn new(problem: &Problem, options: Options, share: u8) -> Self {
        let (solver, share) = (Solver::new(problem, options), share.min(100).into());
        Self { problem: problem.clone(), solver, inquiry: None, share, debt: 0 }
    }

    pub fn left_over(&self) -> Vec<usize> {
        let starts = self.solver.best();
        (0..starts.len()).filter(|&class| starts[class].is_none()).collect()
    }

    fn is_stuck(&self) -> bool {
        let (progress, classes) = (self.solver.progress(), self.problem.school().classes.len());
        progress.unplaced() > 0
            && progress.moves() >= STUCK_AFTER + STUCK_AFTER_A_CLASS * classes as u64
    }
}

impl Seeker for Quest {
    fn step(&mut self, moves: u64) {
        if self.share > 0 && self.inquiry.is_none() && self.is_stuck() {
            self.inquiry = Some(Inquiry::after_search(&self.problem, &self.left_over()));
        }
        match &mut self.inquiry {
            Some(inquiry) if self.debt == 0 && !inquiry.is_finished() => {
                let share = if inquiry.has_strong_lead() { SHARE_WITH_A_LEAD } else { self.share };
                self.debt = inquiry.step(moves) * (100 - share) / share;
            }
            _ => {
                let moves = if self.debt > 0 { moves.min(self.debt) } else { moves };
                self.solver.step(moves);
                self.debt = self.debt.saturating_sub(moves);
                self.inquiry.take_if(|_| self.solver.progress().unplaced() == 0);
            }
        }
    }

    fn expect_moves(&mut self, moves: u64) {
        self.solver.expect_moves(moves);
    }

    fn progress(&self) -> Progress {
        self.solver.progress()
    }

    fn best_timetable(&self) -> Timetable {
        self.solver.best_timetable()
    }

    fn conflict(&self) -> Option<Conflict> {
        self.inquiry.as_ref()?.conflict()
    }

    fn has_inquired(&self) -> bool {
        self.inquiry.as_ref().is_some_and(Inquiry::is_finished)
    }
}
