//! Finding timetables: the fast way for contest tables, the general way for the rest.

mod cooling;
mod general;
mod plain;
mod random;

use general::General;
pub(super) use general::{Board, Chain, Shift};
use plain::{Colouring, PlainAnnealer};
use random::Random;

use super::model::{Model, Time};
use super::progress::Score;
use super::{Slot, Start};
use cooling::STAGE;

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
        general.repair_settled()
    }
}
