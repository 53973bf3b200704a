//! Finding timetables: the fast way for contest tables, the general way for the rest.

mod board;
mod chain;
mod cooling;
mod find;
mod housing;
mod improve;
mod layout;
mod place;
mod plain;
mod random;
mod roster;
mod rounds;

pub(super) use board::Board;
pub(super) use chain::Chain;
use cooling::STAGE;
pub(super) use housing::{Tolls, house};
pub(super) use layout::Layout;
use plain::{Colouring, PlainAnnealer};
pub(super) use random::Random;
use rounds::Rounds;

use super::Timetable;
use super::model::{Model, Time};
use super::progress::Score;

macro_rules! tune {
    ($name:ident, $default:expr) => {{
        static VALUE: std::sync::LazyLock<i64> = std::sync::LazyLock::new(|| {
            std::env::var(stringify!($name)).map_or($default, |text| text.parse().unwrap())
        });
        *VALUE
    }};
}
pub(crate) use tune;

pub(super) struct Search {
    method: Method,
    random: Random,
    moves: u64,
}

enum Method {
    Plain(Box<PlainAnnealer>),
    General(Box<Rounds>),
}

impl Search {
    pub fn new(model: &Model, seed: u64, given: &Timetable, is_repair: bool) -> Self {
        let given = Layout::of(model, given);
        let colouring = model.is_plain.then(|| Colouring::new(model, given.starts())).flatten();
        let method = match colouring {
            Some(colouring) if !is_repair => {
                Method::Plain(Box::new(PlainAnnealer::new(model, colouring)))
            }
            _ => {
                let mut rounds = Rounds::new(model, &given, is_repair);
                if let Some(colouring) = colouring {
                    let mut board = Board::new(model, Some(given));
                    Layout::of(model, &timetable_of(colouring.starts(model)))
                        .lay_on(model, &mut board);
                    rounds.best.offer(model, &board);
                }
                Method::General(Box::new(rounds))
            }
        };
        Self { method, random: Random::new(seed), moves: 0 }
    }

    /// Stops early at the first complete timetable, and at one as good as `perfect`.
    pub fn step(&mut self, model: &Model, moves: u64, perfect: Score) {
        let was_partial = self.score().unplaced > 0;
        for _ in 0..moves.div_ceil(STAGE) {
            match &mut self.method {
                Method::Plain(annealer) => annealer.run_stage(model, &mut self.random),
                Method::General(rounds) => {
                    rounds.run_stage(model, perfect.penalty, &mut self.random)
                }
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
            Method::General(rounds) => rounds.best.score,
        }
    }

    pub fn broken_wishes(&self) -> usize {
        let Method::General(rounds) = &self.method else { return 0 };
        rounds.best.broken_wishes
    }

    pub fn best(&self, model: &Model) -> Timetable {
        match &self.method {
            Method::Plain(annealer) => timetable_of(annealer.best(model)),
            Method::General(rounds) => rounds.best.layout.timetable(),
        }
    }

    pub fn repair_settled(&self) -> Option<bool> {
        let Method::General(rounds) = &self.method else { return None };
        rounds.repair_settled()
    }
}

fn timetable_of(starts: Vec<Option<Time>>) -> Timetable {
    Timetable::without_rooms(starts.into_iter().map(|start| start.map(Time::slot)).collect())
}
