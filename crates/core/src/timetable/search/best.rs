//! The best timetable seen so far.

use super::board::Board;
use super::layout::Layout;
use crate::order::Order as _;
use crate::timetable::Timetable;
use crate::timetable::model::{Model, Source};
use crate::timetable::progress::Score;

pub struct Best {
    pub score: Score,
    pub broken_wishes: usize,
    pub layout: Layout,
}

impl Best {
    pub fn new(model: &Model) -> Self {
        let score = Score { unplaced: model.lessons.len().max(1), ..Score::default() };
        Self { score, broken_wishes: 0, layout: Layout::of(model, &Timetable::default()) }
    }

    /// The board must be settled.
    pub fn offer(&mut self, model: &Model, board: &Board) {
        // Partial timetables differ only in how much is left out and moved, as the rest is not kept.
        let mut score = board.score();
        if score.unplaced > 0 {
            (score.penalty, score.fatigue) = (0, 0);
        }
        if score < self.score && board.breaches().is_empty() {
            self.score = score;
            self.layout.copy_from(model, &board.grid);
            let mut sources: Vec<Source> = board
                .broken_wishes()
                .iter()
                .filter(|_| score.unplaced == 0)
                .map(|&watch| model.watches[watch].source)
                .collect();
            sources.order();
            sources.dedup();
            self.broken_wishes = sources.len();
        }
    }
}
