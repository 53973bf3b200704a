//! Finding timetables: the fast way for contest tables, the general way for the rest.

mod aim;
mod best;
mod board;
mod chain;
mod cooling;
mod find;
mod haggle;
mod housing;
mod improve;
mod laying;
mod layout;
mod place;
mod plain;
mod random;
mod repair;
mod roster;
mod rounds;
mod seen;
mod weave;

use best::Best;
pub(super) use board::Board;
pub(super) use chain::Chain;
use cooling::STAGE;
pub(super) use housing::{Tolls, house};
pub(super) use layout::Layout;
use plain::{Colouring, PlainAnnealer};
pub(super) use random::Random;
use repair::Repair;
use rounds::Rounds;

use super::Timetable;
use super::model::{Model, Time};
use super::progress::Score;

pub(super) struct Search {
    method: Method,
    /// A plain annealer keeps its own.
    best: Best,
    random: Random,
    moves: u64,
}

enum Method {
    Plain(Box<PlainAnnealer>),
    Rounds(Box<Rounds>),
    Repair(Box<Repair>),
    /// Not even an empty timetable meets the musts.
    Hopeless {
        is_repair: bool,
    },
}

impl Search {
    pub fn new(model: &Model, seed: u64, given: &Timetable, is_repair: bool) -> Self {
        let (given, mut best) = (Layout::of(model, given), Best::new(model));
        let colouring = model.is_plain.then(|| Colouring::new(model, given.starts())).flatten();
        let method = match colouring {
            Some(colouring) if !is_repair => {
                Method::Plain(Box::new(PlainAnnealer::new(model, colouring)))
            }
            _ => Method::general(model, given, is_repair, colouring, seed, &mut best),
        };
        Self { method, best, random: Random::new(seed), moves: 0 }
    }

    /// Stops early at the first complete timetable, and at one as good as `perfect`.
    pub fn step(&mut self, model: &Model, moves: u64, perfect: Score) {
        let was_partial = self.score().unplaced > 0;
        for _ in 0..moves.div_ceil(STAGE) {
            let Self { best, random, .. } = self;
            match &mut self.method {
                Method::Plain(annealer) => annealer.run_stage(model, random),
                Method::Rounds(rounds) => rounds.run_stage(model, best, perfect.penalty, random),
                Method::Repair(repair) => repair.run_stage(model, best, random),
                Method::Hopeless { .. } => {}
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

    pub fn expect_moves(&mut self, moves: u64) {
        if let Method::Rounds(rounds) = &mut self.method {
            rounds.expect_moves(moves);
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
            _ => self.best.score,
        }
    }

    pub fn broken_wishes(&self) -> usize {
        self.best.broken_wishes
    }

    pub fn best(&self, model: &Model) -> Timetable {
        match &self.method {
            Method::Plain(annealer) => timetable_of(annealer.best(model)),
            _ => self.best.layout.timetable(),
        }
    }

    pub fn repair_settled(&self) -> Option<bool> {
        match &self.method {
            Method::Repair(repair) => Some(repair.is_settled()),
            Method::Hopeless { is_repair } => is_repair.then_some(false),
            Method::Plain(_) | Method::Rounds(_) => None,
        }
    }
}

impl Method {
    /// A contest table's `colouring` gives its repair a valid timetable from the first moment.
    fn general(
        model: &Model,
        given: Layout,
        is_repair: bool,
        colouring: Option<Colouring>,
        seed: u64,
        best: &mut Best,
    ) -> Self {
        let mut board = Board::new(model, is_repair.then(|| given.clone()));
        if !board.breaches().is_empty() {
            return Self::Hopeless { is_repair };
        }
        let coloured =
            colouring.map(|colouring| Layout::of(model, &timetable_of(colouring.starts(model))));
        for layout in coloured.iter().chain([&given]) {
            layout.lay_on(model, &mut board);
            best.offer(model, &board);
        }
        match is_repair {
            true => Self::Repair(Box::new(Repair::new(model, board, given))),
            false => Self::Rounds(Box::new(Rounds::new(model, board, seed))),
        }
    }
}

fn timetable_of(starts: Vec<Option<Time>>) -> Timetable {
    Timetable::without_rooms(starts.into_iter().map(|start| start.map(Time::slot)).collect())
}
