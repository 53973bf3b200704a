//! Mending one broken wish at a time, by placing with that wish as a must.
//!
//! No other wish may get worse meanwhile, and an attempt that does not complete the timetable in
//! its time is taken back. So a wish that cannot be met costs only that time.

use crate::timetable::model::Model;
use crate::timetable::search::board::Board;
use crate::timetable::search::place::Placer;
use crate::timetable::search::random::Random;
use crate::timetable::search::tune;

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

    /// Takes one turn, and tells whether that mended a wish.
    pub fn take_turn(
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
        let drawn =
            (0..tune!(DRAWS, 3)).filter_map(|_| broken.get(random.below(broken.len())).copied());
        let Some(watch) = drawn.min_by_key(|&watch| self.failures[watch]) else { return };
        board.guard_wishes(true);
        let mark = board.mark();
        board.demand(model, watch);
        placer.conclude(model, board, mark, None, random);
        let turns =
            (tune!(MENDTURNS, 200) as u64) << self.failures[watch].min(tune!(MENDMAX, 8) as u32);
        self.attempt = Some((watch, turns));
    }
}
