//! Making a kept timetable valid with as few moves as can be found.
//!
//! Each round starts again from the kept timetable, to try other ways of making room, and then
//! anneals as many units as it can back home.

use super::aim::Aim;
use super::best::Best;
use super::board::Board;
use super::cooling::{COLD, Cooling, STAGE, for_day_cost};
use super::find::Finder;
use super::improve::Annealer;
use super::layout::Layout;
use super::place::Placer;
use super::random::Random;
use crate::timetable::model::Model;
use crate::timetable::rules::POINT;

/// It stops after this many rounds without finding fewer moves.
const PATIENCE: usize = 24;
/// Short rounds try more ways of making room, and long ones bring more classes home.
const ROUND_MOVES: u64 = 10_000;
/// The fatigue that a moved class is worth while annealing, for each person in a usual class.
const MOVED: f32 = 40.0;

/// Hot enough for a class to leave its home now and then, to make way for another.
const HOT: f32 = MOVED / 2.0;

/// While annealing, a moved class weighs as much as so many points of penalty.
const POINTS_A_MOVE: f64 = 4.0;

pub struct Repair {
    homes: Layout,
    board: Board,
    placer: Placer,
    finder: Finder,
    annealer: Annealer,
    is_annealing: bool,
    /// Moves left in this half of the round. The first placing has as many as it takes.
    moves_left: u64,
    round: u32,
    /// Classes whose home is no longer allowed, so that no repair has fewer moves.
    evicted: usize,
    fewest_moves: usize,
    rounds_left: usize,
}

impl Repair {
    /// `board` has as much of `homes` as is valid.
    pub fn new(model: &Model, board: Board, homes: Layout) -> Self {
        let is_evicted =
            |&class: &usize| homes.start(class).is_some_and(|home| !model.allows(class, home));
        let mut annealer = Annealer::new(model);
        let moved = f64::from(MOVED * model.crowd());
        annealer.aim = Aim { moved, penalty: moved / POINTS_A_MOVE / POINT as f64, fatigue: 1.0 };
        Self {
            placer: Placer::new(model, &board),
            finder: Finder::new(model),
            evicted: (0..model.lessons.len()).filter(is_evicted).count(),
            annealer,
            board,
            homes,
            is_annealing: false,
            moves_left: u64::MAX,
            round: 1,
            fewest_moves: usize::MAX,
            rounds_left: PATIENCE,
        }
    }

    pub fn is_settled(&self) -> bool {
        self.rounds_left == 0
    }

    pub fn run_stage(&mut self, model: &Model, best: &mut Best, random: &mut Random) {
        let Self { homes, board, placer, annealer, .. } = self;
        self.moves_left = self.moves_left.saturating_sub(STAGE);
        if self.is_annealing {
            // Units at home move only when pushed, or the timetable would dissolve.
            let is_away = |&class: &usize| {
                homes.start(class).is_none() || homes.is_moved_in(&board.grid, class)
            };
            annealer.movers = (0..model.lessons.len())
                .filter(is_away)
                .map(|class| model.lessons[class].unit)
                .collect();
            let cooling =
                Cooling::of_round(for_day_cost(model, HOT * model.crowd()), COLD, self.round);
            let temperature =
                cooling.temperature(1.0 - self.moves_left as f32 / ROUND_MOVES as f32);
            annealer.run_stage(model, board, placer, temperature, best, random);
        } else {
            self.finder.run_stage(model, board, placer, random);
            best.offer(model, board);
            if board.waiting().is_empty() {
                (self.is_annealing, self.moves_left) = (true, ROUND_MOVES);
            }
        }
        if self.moves_left == 0 {
            self.next_round(model, best.score.moved);
        }
    }

    fn next_round(&mut self, model: &Model, moved: usize) {
        self.rounds_left = match moved {
            _ if moved == self.evicted => 0,
            _ if moved < self.fewest_moves => PATIENCE,
            _ => self.rounds_left.saturating_sub(1),
        };
        self.homes.lay_on(model, &mut self.board);
        (self.placer, self.finder) = (Placer::new(model, &self.board), Finder::new(model));
        (self.fewest_moves, self.is_annealing, self.moves_left) = (moved, false, ROUND_MOVES);
        self.round += 1;
    }
}
