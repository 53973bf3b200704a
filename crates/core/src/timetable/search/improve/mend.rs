//! Mending one broken wish at a time, by placing with that wish as a must.
//!
//! No other wish may get worse meanwhile, and an attempt that does not complete the timetable in
//! its time is taken back. So a wish that cannot be met costs only that time.

use crate::timetable::model::Model;
use crate::timetable::search::best::Best;
use crate::timetable::search::board::Board;
use crate::timetable::search::cooling::STAGE;
use crate::timetable::search::place::{MOVES_PER_TURN, Placer};
use crate::timetable::search::random::Random;

/// Of this many broken wishes drawn by chance, the one that has failed least is tried.
const DRAWS: usize = 3;
/// A first attempt has this many turns. They double with each failure, up to a limit.
const FIRST_TURNS: u64 = 200;
const MOST_DOUBLINGS: u32 = 8;

pub struct Mender {
    /// How often each watch has been tried in vain.
    failures: Vec<u32>,
    /// The watch being mended, and the turns left for it.
    attempt: Option<(usize, u64)>,
}

impl Mender {
    pub fn new(model: &Model) -> Self {
        Self { failures: vec![0; model.watches.len()], attempt: None }
    }

    /// Does [`STAGE`] moves' worth of work.
    pub fn run_stage(
        &mut self,
        model: &Model,
        board: &mut Board,
        placer: &mut Placer,
        best: &mut Best,
        random: &mut Random,
    ) {
        for _ in 0..STAGE / MOVES_PER_TURN {
            if self.take_turn(model, board, placer, random) {
                best.offer(model, board);
            }
        }
    }

    /// Tells whether the turn mended a wish.
    fn take_turn(
        &mut self,
        model: &Model,
        board: &mut Board,
        placer: &mut Placer,
        random: &mut Random,
    ) -> bool {
        let Some((watch, turns)) = &mut self.attempt else {
            self.begin(model, board, placer, random);
            return false;
        };
        if *turns == 0 || !board.breaches().is_empty() {
            self.failures[*watch] += 1;
            self.give_up(model, board);
        } else if board.waiting().is_empty() {
            board.commit(model);
            self.attempt = None;
            return true;
        } else {
            *turns -= 1;
            placer.take_turn(model, board, random);
        }
        false
    }

    pub fn give_up(&mut self, model: &Model, board: &mut Board) {
        board.revert(model);
        board.guard_wishes(false);
        self.attempt = None;
    }

    fn begin(
        &mut self,
        model: &Model,
        board: &mut Board,
        placer: &mut Placer,
        random: &mut Random,
    ) {
        let broken = board.broken_wishes();
        let drawn = (0..DRAWS).filter_map(|_| random.pick(broken));
        let Some(watch) = drawn.min_by_key(|&watch| self.failures[watch]) else { return };
        board.guard_wishes(true);
        let mark = board.mark();
        board.demand(model, watch);
        placer.conclude(model, board, mark, None, random);
        let turns = FIRST_TURNS << self.failures[watch].min(MOST_DOUBLINGS);
        self.attempt = Some((watch, turns));
    }
}
