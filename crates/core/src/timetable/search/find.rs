//! From a partial timetable to a complete one.
//!
//! Placing by ejection finishes most schools at once, and is best where clashes are the trouble.
//! Haggling is slower to start, and best where people's own rules are. When placing alone has not
//! done it, the two take turns, each on a board of its own.

use super::board::Board;
use super::chain::Chain;
use super::cooling::STAGE;
use super::haggle::{Haggler, neighbour};
use super::place::{MOVES_PER_TURN, Placer};
use super::random::Random;
use crate::timetable::model::Model;

/// Turns per unit before chain moves stir the timetable between turns.
const STIR_AFTER: u64 = 2;
/// More stirring opens more places, and leaves fewer turns to fill them.
const STIRS_A_TURN: u64 = 3;
/// Longer chains close more often in a tight school, and cost more when they do not.
const LONGEST_STIR: usize = 24;
/// Turns per unit before haggling joins in. Most schools are complete by then.
const HAGGLE_AFTER: u64 = 10;
/// From then on, placing keeps one slice in this many.
const PLACING_SLICES: u64 = 3;
/// Haggling takes no care to keep a timetable, so a repair waits this many times longer for it.
const REPAIR_PATIENCE: u64 = 10;
/// Each method has the processor's caches to itself for this many moves at a time.
const SLICE: u64 = 8_192;

pub struct Finder {
    chain: Chain,
    haggler: Option<Box<Haggler>>,
    moves: u64,
}

impl Finder {
    pub fn new(model: &Model) -> Self {
        let mut chain = Chain::new(model, LONGEST_STIR);
        chain.guards_wishes = false;
        Self { chain, haggler: None, moves: 0 }
    }

    /// Does about [`STAGE`] moves' worth of work. `board` never breaks a must.
    pub fn run_stage(
        &mut self,
        model: &Model,
        board: &mut Board,
        placer: &mut Placer,
        random: &mut Random,
    ) {
        board.keep_score(model, false);
        let turns_per_unit = self.moves / MOVES_PER_TURN / model.units.len().max(1) as u64;
        let patience = HAGGLE_AFTER * if board.homes().is_some() { REPAIR_PATIENCE } else { 1 };
        let is_hagglers_slice = !(self.moves / SLICE).is_multiple_of(PLACING_SLICES);
        self.moves += STAGE;
        if turns_per_unit >= patience && is_hagglers_slice {
            let haggler =
                self.haggler.get_or_insert_with(|| Box::new(Haggler::new(model, board.clone())));
            if let Some(complete) = haggler.find(model, random) {
                board.clone_from(complete);
            }
        } else {
            let stirs = if turns_per_unit >= STIR_AFTER && board.homes().is_none() {
                STIRS_A_TURN
            } else {
                0
            };
            for _ in 0..STAGE / (MOVES_PER_TURN + stirs) {
                (0..stirs).for_each(|_| self.stir(model, board, random));
                placer.take_turn(model, board, random);
                board.commit(model);
            }
        }
        if board.waiting().is_empty() {
            board.keep_score(model, true);
            (self.haggler, self.moves) = (None, 0);
        }
    }

    /// A chain move that breaks nothing, half of the time near a waiting unit.
    fn stir(&mut self, model: &Model, board: &mut Board, random: &mut Random) {
        let mut draw = random.draw();
        let Some(&waiting) = board.waiting().get(draw.below(board.waiting().len())) else { return };
        let near = (draw.below(2) == 0).then(|| neighbour(model, waiting, random)).flatten();
        let unit = near.unwrap_or_else(|| draw.below(model.units.len()));
        let to = draw.start(model, unit);
        let is_made = board.start(unit) != Some(to)
            && self.chain.make(model, board, unit, to, random)
            && board.settle_while(model, |_, _, _| false);
        board.keep_if(model, is_made);
    }
}
