//! Annealing by chain moves, from one complete timetable to another.

use super::board::{Best, Board};
use super::chain::{Chain, Shift};
use crate::timetable::model::{Model, Time};
use crate::timetable::progress::Score;

use crate::timetable::search::cooling::{Cooling, STAGE};
use crate::timetable::search::random::{Draw, Random};

/// Longer chains are seldom accepted, and cost the most to score.
const LONGEST_CHAIN: usize = 16;
const FIRST_ROUND_MOVES_PER_CLASS: usize = 100;
const REPAIR_ROUND_MOVES: usize = 10_000;
const COLD: f32 = 0.4;

pub struct ChainAnnealer {
    board: Board,
    chain: Chain,
    cooling: Cooling,
    /// The fatigue that a broken wish or a moved class is worth while searching.
    penalty: i64,
    /// The classes that moves start from.
    movers: Vec<usize>,
    is_repair: bool,
}

impl ChainAnnealer {
    pub fn new(model: &Model, board: Board, is_repair: bool) -> Self {
        // Moving a class changes the fatigue of its whole crowd, so temperatures scale with that.
        let attendance: usize =
            model.attendees.iter().map(|person| person.load * person.people.len()).sum();
        let crowd = (attendance as f32 / model.lessons.len().max(1) as f32).max(2.0);
        let penalty = (crowd * 20.0) as i64;
        let cooling = match is_repair {
            true => Cooling::new(model, penalty as f32, COLD, REPAIR_ROUND_MOVES, 1.0),
            false => Cooling::new(
                model,
                crowd,
                COLD,
                model.lessons.len() * FIRST_ROUND_MOVES_PER_CLASS,
                2.0,
            ),
        };
        let chain = Chain::new(model, &board);
        let movers =
            (0..model.lessons.len()).filter(|&class| model.start_count(class) > 1).collect();
        Self { board, chain, cooling, penalty, movers, is_repair }
    }

    pub fn board(&self) -> &Board {
        &self.board
    }

    /// Carries on from another timetable.
    pub fn adopt(&mut self, model: &Model, board: Board) {
        self.chain = Chain::new(model, &board);
        self.board = board;
    }

    /// Tries [`STAGE`] moves at one temperature, and tells whether that ended a round.
    pub fn run_stage(&mut self, model: &Model, random: &mut Random, best: &mut Best) -> bool {
        if self.is_repair {
            // Classes at home move only when pushed, or the timetable would dissolve.
            let is_away = |&class: &usize| self.board.start(class) != self.board.home(class);
            self.movers = (0..model.lessons.len()).filter(is_away).collect();
        }
        for _ in 0..STAGE {
            let mut draw = random.draw();
            let Some(first) = self.propose(model, &mut draw) else { continue };
            let variant = draw.below(64);
            let Some(score) = self.chain.build(model, &self.board, first, LONGEST_CHAIN, variant)
            else {
                continue;
            };
            let before = self.board.score();
            if (self.energy(score) - self.energy(before)) as f32
                <= self.cooling.threshold(&mut draw)
            {
                // Copying waits until the search leaves a record, since records come in runs.
                if score > before {
                    best.offer(&self.board);
                }
                self.chain.apply(model, &mut self.board);
                debug_assert_eq!(score, self.board.score());
            }
        }
        best.offer(&self.board);
        self.cooling.advance()
    }

    fn propose(&self, model: &Model, draw: &mut Draw) -> Option<Shift> {
        let class = *self.movers.get(draw.below(self.movers.len()))?;
        let from = self.board.start(class)?;
        let to = match self.board.home(class) {
            Some(home) if draw.below(4) == 0 => home,
            _ => Time::new(draw.below(model.days), draw.below(model.periods)),
        };
        (to != from && model.allows(class, to)).then_some(Shift { class, from, to })
    }

    fn energy(&self, score: Score) -> i64 {
        let wishes = (score.broken_wishes + score.strain) as i64 * self.penalty;
        let wishes = if self.is_repair { wishes / 4 } else { wishes };
        2 * score.moved as i64 * self.penalty + wishes + score.fatigue
    }
}
