//! Finding timetables: the fast way for contest tables, the general way for the rest.

mod cooling;
mod general;
mod plain;
mod random;

pub(super) use general::{Board, Chain, Shift};
use general::{ChainAnnealer, Placer};
use plain::{Colouring, PlainAnnealer};
use random::Random;

use super::model::{Model, Time};
use super::progress::Score;
use super::{Slot, Start};
use cooling::STAGE;

/// A repair stops after this many rounds without finding fewer moves.
const REPAIR_PATIENCE: usize = 24;
/// Placing a class takes about as long as this many annealing moves.
const MOVES_PER_PLACEMENT: u64 = 4;

/// The best timetable seen so far.
pub(super) struct Best {
    score: Score,
    starts: Vec<Option<Time>>,
}

impl Best {
    fn offer(&mut self, board: &Board) {
        if board.score() < self.score {
            self.score = board.score();
            self.starts.copy_from_slice(board.starts());
        }
    }
}

pub(super) struct Search {
    method: Method,
    random: Random,
    moves: u64,
}

enum Method {
    Plain(Box<PlainAnnealer>),
    General(Box<General>),
}

impl Search {
    pub fn new(model: &Model, seed: u64, start: &Start) -> Self {
        let given: &[Option<Slot>] = match start {
            Start::Afresh => &[],
            Start::Improve(starts) | Start::Repair(starts) => starts,
        };
        let wanted: Vec<Option<Time>> =
            (0..model.lessons.len()).map(|class| model.time_of((*given.get(class)?)?)).collect();
        let is_repair = matches!(start, Start::Repair(_));
        let colouring = model.is_plain().then(|| Colouring::new(model, &wanted)).flatten();
        let method = match colouring {
            Some(colouring) if !is_repair => {
                Method::Plain(Box::new(PlainAnnealer::new(model, colouring)))
            }
            _ => {
                let mut general = General::new(model, &wanted, is_repair);
                if let Some(colouring) = colouring {
                    general.best.offer(&Board::filled(model, &colouring.starts(model), &wanted));
                }
                Method::General(Box::new(general))
            }
        };
        Self { method, random: Random::new(seed), moves: 0 }
    }

    /// Stops early at the first complete timetable, and at one that cannot be bettered.
    pub fn step(&mut self, model: &Model, moves: u64, target: u64) {
        let was_partial = self.score().unplaced > 0;
        let perfect = Score { fatigue: target as i64, ..Score::default() };
        for _ in 0..moves.div_ceil(STAGE) {
            match &mut self.method {
                Method::Plain(annealer) => annealer.run_stage(model, &mut self.random),
                Method::General(general) => general.run_stage(model, &mut self.random),
            }
            self.moves += STAGE;
            let score = self.score();
            if self.repair_settled().unwrap_or(score <= perfect)
                || (was_partial && score.unplaced == 0)
            {
                break;
            }
        }
    }

    pub fn moves(&self) -> u64 {
        self.moves
    }

    pub fn score(&self) -> Score {
        match &self.method {
            Method::Plain(annealer) => {
                Score { fatigue: annealer.best_fatigue(), ..Score::default() }
            }
            Method::General(general) => general.best.score,
        }
    }

    pub fn best(&self, model: &Model) -> Vec<Option<Time>> {
        match &self.method {
            Method::Plain(annealer) => annealer.best(model),
            Method::General(general) => general.best.starts.clone(),
        }
    }

    pub fn repair_settled(&self) -> Option<bool> {
        let Method::General(general) = &self.method else { return None };
        general.repair.as_ref().map(|repair| repair.rounds_left == 0)
    }
}

/// Placing and annealing in turn.
struct General {
    /// At work while it is there; after the first timetable, only for `placer_stages`.
    placer: Option<Placer>,
    placer_stages: u64,
    annealer: Option<ChainAnnealer>,
    round_stages: u64,
    repair: Option<Repair>,
    best: Best,
}

struct Repair {
    homes: Vec<Option<Time>>,
    /// Classes whose home is no longer allowed, so that no repair has fewer moves.
    evicted: usize,
    fewest_moves: usize,
    rounds_left: usize,
}

impl General {
    fn new(model: &Model, wanted: &[Option<Time>], is_repair: bool) -> Self {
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

    fn run_stage(&mut self, model: &Model, random: &mut Random) {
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
