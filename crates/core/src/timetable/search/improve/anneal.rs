//! Annealing by chain moves, from one complete timetable to another.

use crate::timetable::model::{Model, Time};
use crate::timetable::search::board::Board;
use crate::timetable::search::chain::Chain;
use crate::timetable::search::housing::rehouse;
use crate::timetable::search::place::Placer;
use crate::timetable::search::random::Random;
use crate::timetable::search::tune;

/// What one unit of each part of the score is worth in energy.
#[derive(Clone, Copy)]
pub struct Aim {
    pub moved: f64,
    pub penalty: f64,
    pub fatigue: f64,
}

pub struct Annealer {
    chain: Chain,
    /// The units that moves start from.
    pub movers: Vec<usize>,
    pub aim: Aim,
    /// Of 64 moves, how many start from a broken wish.
    pub focus: usize,
}

impl Annealer {
    pub fn new(model: &Model) -> Self {
        let has_choice = |&unit: &usize| !model.is_fixed(unit) || model.units[unit].uses_rooms;
        Self {
            chain: Chain::new(model, tune!(CHAIN, 16) as usize),
            movers: (0..model.units.len()).filter(has_choice).collect(),
            aim: Aim { moved: 0.0, penalty: 0.0, fatigue: 1.0 },
            focus: 0,
        }
    }

    fn energy(&self, board: &Board) -> f64 {
        let score = board.score();
        score.moved as f64 * self.aim.moved
            + score.penalty as f64 * self.aim.penalty
            + score.fatigue as f64 * self.aim.fatigue
    }

    /// Tries one move that may worsen the energy by `threshold`. Returns whether it was made, and
    /// the work that it took, in moves.
    pub fn try_move(
        &mut self,
        model: &Model,
        board: &mut Board,
        placer: &mut Placer,
        threshold: f32,
        random: &mut Random,
    ) -> (bool, u64) {
        let Some((unit, to)) = self.propose(model, board, random) else { return (false, 1) };
        let ceiling = self.energy(board) + f64::from(threshold);
        let mut work = 1;
        let is_made = if board.start(unit) == Some(to) {
            rehouse(model, board, unit, random) && self.settles_below(model, board, ceiling)
        } else if random.below(tune!(KICK, 64) as usize) == 0 {
            board.guard_wishes(random.below(2) == 0);
            let is_placed = placer.force(model, board, unit, to, random);
            let mut turns = 0;
            while is_placed && !board.waiting().is_empty() && turns < tune!(KICKTURNS, 12) {
                placer.take_turn(model, board, random);
                turns += 1;
            }
            work += 4 * turns as u64;
            board.waiting().is_empty()
                && board.breaches().is_empty()
                && self.energy(board) <= ceiling
        } else {
            self.chain.guards_wishes = random.below(4) > 0;
            self.chain.make(model, board, unit, to, random)
                && self.settles_below(model, board, ceiling)
        };
        board.keep_if(model, is_made);
        board.guard_wishes(false);
        (is_made, work)
    }

    fn settles_below(&self, model: &Model, board: &mut Board, ceiling: f64) -> bool {
        // Until the board is settled its penalty is the old one, and only a broken wish can gain.
        let may_gain = || {
            board.penalty() > 0
                && board.touched_watches(model).any(|watch| board.deviation(watch) > 0)
        };
        (self.energy(board) <= ceiling || may_gain())
            && board.settle_while(model, |watch, _, _| model.watches[watch].price.is_some())
            && self.energy(board) <= ceiling
    }

    /// A unit and a start for it. Its own start stands for a change of rooms.
    fn propose(&self, model: &Model, board: &Board, random: &mut Random) -> Option<(usize, Time)> {
        let mut draw = random.draw();
        let broken = board.broken_wishes();
        let units = match broken.get(draw.below(broken.len())) {
            Some(&watch) if draw.below(64) < self.focus => &model.watches[watch].movers,
            _ => &self.movers,
        };
        let mut draw = random.draw();
        let unit = *units.get(draw.below(units.len()))?;
        let details = &model.units[unit];
        let class = details.classes[0];
        let to = match board.home(model, unit) {
            Some(home) if draw.below(4) == 0 => home,
            _ if model.minds_rooms(unit) && draw.below(8) == 0 => board.start(unit)?,
            _ => model.random_start(unit, draw.below(1 << 16)),
        };
        (model.allows(class, to) && (details.uses_rooms || board.start(unit) != Some(to)))
            .then_some((unit, to))
    }
}
