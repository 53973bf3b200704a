//! Placing and annealing in turn.

use super::anneal::ChainAnnealer;
use super::board::{Best, Board};
use super::place::Placer;
use crate::timetable::model::{Model, Time};
use crate::timetable::progress::Score;
use crate::timetable::search::cooling::STAGE;
use crate::timetable::search::random::Random;

/// A repair stops after this many rounds without finding fewer moves.
const REPAIR_PATIENCE: usize = 24;
/// Placing a class takes about as long as this many annealing moves.
const MOVES_PER_PLACEMENT: u64 = 4;

pub struct General {
    /// At work while it is there; after the first timetable, only for `placer_stages`.
    placer: Option<Placer>,
    placer_stages: u64,
    annealer: Option<ChainAnnealer>,
    round_stages: u64,
    repair: Option<Repair>,
    pub best: Best,
}

struct Repair {
    homes: Vec<Option<Time>>,
    /// Classes whose home is no longer allowed, so that no repair has fewer moves.
    evicted: usize,
    fewest_moves: usize,
    rounds_left: usize,
}

impl General {
    pub fn new(model: &Model, wanted: &[Option<Time>], is_repair: bool) -> Self {
        let board = Board::filled(model, wanted, if is_repair { wanted } else { &[] });
        let is_evicted = |&(class, home): &(usize, &Option<Time>)| {
            home.is_some_and(|home| !model.allows(class, home))
        };
        Self {
            repair: is_repair.then(|| Repair {
                homes: wanted.to_vec(),
                evicted: wanted.iter().enumerate().filter(is_evicted).count(),
                fewest_moves: usize::MAX,
                rounds_left: REPAIR_PATIENCE,
            }),
            best: Best { score: board.score(), starts: board.starts().to_vec() },
            placer: Some(Placer::new(model, board, false)),
            placer_stages: u64::MAX,
            annealer: None,
            round_stages: 0,
        }
    }

    pub fn repair_settled(&self) -> Option<bool> {
        self.repair.as_ref().map(|repair| repair.rounds_left == 0)
    }

    pub fn run_stage(&mut self, model: &Model, random: &mut Random) {
        if let Some(placer) = &mut self.placer {
            for _ in 0..STAGE / MOVES_PER_PLACEMENT {
                placer.place_next(model, random);
            }
            self.best.offer(placer.board());
            self.placer_stages = self.placer_stages.saturating_sub(1);
            if placer.is_complete() {
                let board = placer.board().clone();
                self.anneal_from(model, board);
            } else if self.placer_stages == 0 {
                self.placer = None;
            }
        } else if let Some(annealer) = &mut self.annealer {
            self.round_stages += 1;
            if annealer.run_stage(model, random, &mut self.best) {
                self.placer_stages = std::mem::take(&mut self.round_stages) / 2;
                self.placer = match &mut self.repair {
                    Some(repair) => Some(repair.next_round(model, self.best.score)),
                    // Ejection reaches timetables that chains cannot, so it has a go at the wishes.
                    None if self.best.score.broken_wishes > 0 => {
                        Some(Placer::new(model, annealer.board().clone(), true))
                    }
                    None => None,
                };
            }
        }
    }

    fn anneal_from(&mut self, model: &Model, board: Board) {
        self.placer = None;
        match &mut self.annealer {
            Some(annealer) => annealer.adopt(model, board),
            None => self.annealer = Some(ChainAnnealer::new(model, board, self.repair.is_some())),
        }
    }
}

impl Repair {
    /// Each round starts again from the kept timetable, to try other ways of making room.
    fn next_round(&mut self, model: &Model, best: Score) -> Placer {
        self.rounds_left = match best.moved {
            moved if moved == self.evicted => 0,
            moved if moved < self.fewest_moves => REPAIR_PATIENCE,
            _ => self.rounds_left.saturating_sub(1),
        };
        self.fewest_moves = best.moved;
        Placer::new(model, Board::filled(model, &self.homes, &self.homes), false)
    }
}
