//! Placing by ejection: a unit goes where the units it displaces, and the rules it breaches,
//! weigh least.
//!
//! A unit grows heavier each time it is displaced, and a rule each time it is breached, so the
//! awkward ones end up being respected.

mod attempt;
mod relief;
mod rivals;
mod weights;

use attempt::Attempt;
use relief::Relief;
use rivals::Rivals;
use weights::FORBIDDEN;

use super::board::{Board, Mark};
use super::housing::REHOUSING;
use super::random::Random;
use crate::order::Order as _;
use crate::timetable::model::{Model, Time};

/// A turn counts as this many chain moves.
pub const MOVES_PER_TURN: u64 = 4;
/// Weights fade after this many turns.
const FADE_EVERY: u64 = 10_000;
/// A unit may not eject its way back to where it was for so many turns, and by chance up to so many
/// more. A shorter ban would end before whoever displaced it has settled.
const LEAST_TENURE: u64 = 2;
const TENURE: usize = 10;
/// One turn in this many ignores the weights, which breaks cycles that they cannot.
const WILD_TURNS: usize = 4_000;
/// What a start displaces looks heavier by up to one part in this many, for the same reason.
const BLUR: i64 = 5;
/// A unit waits on rather than displace more than its own weight and about this much. Without
/// that, a tight school settles at dozens of waiting units.
const DARING: f32 = 50.0;
/// A repair makes a unit that is where it was found this much dearer to displace.
const AT_HOME: i64 = 2 * weights::FIRST;

/// Keeps the division by the number of starts from rounding differences away.
const DIFFICULTY_SCALE: usize = 64;

/// One turn in this many may take the place of its like. That mostly changes nothing, though their
/// rules may differ.
const KIN_EVERY: usize = 16;

pub struct Placer {
    attempt: Attempt,
    relief: Relief,
    rivals: Rivals,
    /// Whether breaches are left standing, and weights left to the caller.
    is_lenient: bool,
    /// Where each unit was last displaced from, and the turn until which it may not go back.
    banned: Vec<(Option<Time>, u64)>,
    turn: u64,
    /// Units not tried yet, the hardest last.
    untried: Vec<usize>,
    costs: Vec<i64>,
    candidates: Vec<Candidate>,
}

/// A start to try, in one word that sorts by the least that it can cost, then by luck.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate(u64);

impl Candidate {
    fn new(cost: i64, luck: u8, time: Time) -> Self {
        Self(
            (cost as u64) << 24
                | u64::from(u32::from_be_bytes([
                    0,
                    luck,
                    time.day,
                    time.period << 1 | u8::from(time.is_in_b),
                ])),
        )
    }

    fn cost(self) -> i64 {
        (self.0 >> 24) as i64
    }

    fn time(self) -> Time {
        Time { day: (self.0 >> 8) as u8, period: self.0 as u8 >> 1, is_in_b: self.0 & 1 == 1 }
    }
}

impl Placer {
    pub fn new(model: &Model, board: &Board) -> Self {
        let mut untried = board.waiting().to_vec();
        untried.order_by_cached_key(|&unit| (difficulty(model, unit), unit));
        let mut placer = Self { is_lenient: false, untried, ..Self::lenient(model) };
        for unit in (0..model.units.len())
            .filter(|&unit| board.home(model, unit).and(board.start(unit)).is_some())
        {
            placer.attempt.weights.add(model, unit, AT_HOME);
        }
        placer
    }

    pub fn lenient(model: &Model) -> Self {
        Self {
            attempt: Attempt::new(model),
            relief: Relief::default(),
            rivals: Rivals::new(model),
            is_lenient: true,
            banned: vec![(None, 0); model.units.len()],
            turn: 0,
            untried: Vec::new(),
            costs: vec![0; model.slots() + 1],
            candidates: Vec::new(),
        }
    }

    pub fn adopt_prices(&mut self, model: &Model, units: &[f32], watches: &[f32]) {
        self.attempt.weights.adopt_prices(model, units, watches);
    }

    /// Gives one waiting unit its turn. Like every other way to place, it leaves the board settled.
    pub fn take_turn(&mut self, model: &Model, board: &mut Board, random: &mut Random) {
        // At first the hardest go first. Later, chance keeps any one from hogging the turns.
        let unit = self.untried.pop().filter(|&unit| board.start(unit).is_none());
        if let Some(unit) = unit.or_else(|| random.pick(board.waiting()))
            && !self.place(model, board, unit, random)
        {
            self.attempt.weights.add(model, unit, weights::PASSED_OVER);
        }
    }

    /// Places a waiting unit and makes those in its way wait instead, unless they weigh too much.
    pub fn place(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        random: &mut Random,
    ) -> bool {
        self.turn += 1;
        if self.turn.is_multiple_of(FADE_EVERY) && !self.is_lenient {
            self.attempt.weights.fade(model);
        }
        let is_wild = random.below(WILD_TURNS) == 0;
        let budget = match self.is_lenient || is_wild {
            true => FORBIDDEN,
            false => {
                self.attempt.weights.for_rooms[unit] + 1 + (random.exponential() * DARING) as i64
            }
        };
        self.list_candidates(model, board, unit, budget, is_wild, random);
        let mark = board.mark();
        let is_placed = self.place_lightest(model, board, unit, budget, is_wild, random);
        if is_placed {
            self.conclude(model, board, mark, Some(unit), random);
        }
        is_placed
    }

    /// Moves a unit to a time whatever that displaces. If it cannot, the caller must roll back.
    pub fn force(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        time: Time,
        random: &mut Random,
    ) -> bool {
        board.lift(model, unit);
        let mark = board.mark();
        let is_placed = self.attempt.make(model, board, unit, time, FORBIDDEN, random).is_some();
        if is_placed {
            self.conclude(model, board, mark, Some(unit), random);
        }
        is_placed
    }

    /// Displaces units until nothing is breached, and remembers all that were since `mark`.
    pub fn conclude(
        &mut self,
        model: &Model,
        board: &mut Board,
        mark: Mark,
        spared: Option<usize>,
        random: &mut Random,
    ) {
        let weights = &mut self.attempt.weights;
        board.settle(model);
        while let Some(&watch) = board.breaches().last().filter(|_| !self.is_lenient) {
            weights.watches[watch] += weights::BREACHED;
            if !self.relief.relieve(model, board, weights, watch, spared, random) {
                break;
            }
            board.settle(model);
        }
        for (unit, from) in board.lifted_since(mark) {
            self.banned[unit] =
                (Some(from), self.turn + LEAST_TENURE + random.below(TENURE) as u64);
            weights.add(model, unit, weights::DISPLACED);
        }
    }

    fn list_candidates(
        &mut self,
        model: &Model,
        board: &Board,
        unit: usize,
        budget: i64,
        is_wild: bool,
        random: &mut Random,
    ) {
        self.rivals.weigh(model, board, unit, &self.attempt.weights.for_times, &mut self.costs);
        if random.below(KIN_EVERY) > 0 {
            for time in model.units[unit].kin.clone().filter_map(|other| board.start(other)) {
                self.costs[model.index(time)] = FORBIDDEN;
            }
        }
        let home = board.home(model, unit);
        self.candidates.clear();
        for &time in model.unit_times(unit) {
            let cost = self.costs[model.index(time)];
            if cost < budget {
                let mut draw = random.draw();
                let luck = if home == Some(time) { 0 } else { 1 + draw.below(255) as u8 };
                let blurred = cost + cost * draw.below(256) as i64 / (256 * BLUR);
                self.candidates.push(Candidate::new(if is_wild { 0 } else { blurred }, luck, time));
            }
        }
        self.candidates.sort_unstable();
    }

    /// Tries the candidates from the most promising on, for as long as one could still be lightest.
    fn place_lightest(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        budget: i64,
        is_wild: bool,
        random: &mut Random,
    ) -> bool {
        let ((banned, until), mark) = (self.banned[unit], board.mark());
        let (mut lightest, mut least, mut is_on_board) = (None, budget, false);
        for candidate in &self.candidates {
            if candidate.cost() >= least {
                break;
            }
            board.roll_back(model, mark);
            let time = candidate.time();
            let blur = (candidate.cost() - self.costs[model.index(time)]).max(0);
            let is_banned = banned == Some(time) && self.turn < until;
            let limit = if is_banned { least.min(REHOUSING + 1) } else { least - blur };
            let cost = self.attempt.make(model, board, unit, time, limit, random);
            is_on_board = cost.is_some();
            if let Some(cost) = cost {
                (lightest, least) = (Some(time), if is_wild { 0 } else { cost + blur });
            }
        }
        if !is_on_board {
            board.roll_back(model, mark);
            let again = |time| self.attempt.make(model, board, unit, time, FORBIDDEN, random);
            is_on_board = lightest.and_then(again).is_some();
        }
        if !is_on_board {
            board.roll_back(model, mark);
        }
        is_on_board
    }
}

/// Grows with how busy a unit's people are, and shrinks with its choice of starts.
fn difficulty(model: &Model, unit: usize) -> usize {
    let witnesses = model.units[unit].some_witnesses().iter();
    let load: usize =
        witnesses.map(|&(attendee, length)| model.attendees[attendee].load * length).sum();
    (load + 1).saturating_mul(DIFFICULTY_SCALE) / (model.unit_times(unit).len() + 1)
}
