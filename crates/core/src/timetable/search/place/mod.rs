//! Placing by ejection: a unit goes where the units it displaces, and the rules it breaches,
//! weigh least.
//!
//! A unit grows heavier each time it is displaced, and a rule each time it is breached, so the
//! awkward ones end up being respected.

mod relief;
mod rivals;

use rivals::Rivals;

use super::board::{Board, Mark};
use super::housing::{Tolls, house};
use super::random::Random;
use super::roster::Marks;
use super::tune;
use crate::timetable::model::{Model, Time};

/// The weight of a unit that cannot move.
const FORBIDDEN: i64 = 1 << 40;

pub struct Placer {
    /// What displacing each unit costs. `pinned_weights` differs in forbidding that for units with
    /// only one start, which may still be asked to change rooms.
    weights: Vec<i64>,
    pinned_weights: Vec<i64>,
    watch_weights: Vec<i64>,
    /// Where each unit was last displaced from, and the turn until which it may not go back.
    banned: Vec<(Option<Time>, u64)>,
    turn: u64,
    /// Units not tried yet, the hardest last.
    untried: Vec<usize>,
    rivals: Rivals,
    costs: Vec<i64>,
    candidates: Vec<u64>,
    in_the_way: Vec<usize>,
    is_in_the_way: Marks,
    displaced: Vec<(usize, Time)>,
    suspects: Vec<(i64, usize)>,
}

impl Placer {
    pub fn new(model: &Model, board: &Board) -> Self {
        let units = model.units.len();
        let mut untried = board.waiting().to_vec();
        untried.sort_by_cached_key(|&unit| (difficulty(model, unit), unit));
        let mut placer = Self {
            weights: vec![0; units],
            pinned_weights: vec![0; units],
            watch_weights: vec![tune!(WATCH0, 100); model.watches.len()],
            banned: vec![(None, 0); units],
            turn: 0,
            untried,
            rivals: Rivals::new(model),
            costs: vec![0; model.slots()],
            candidates: Vec::new(),
            in_the_way: Vec::new(),
            is_in_the_way: Marks::new(units),
            displaced: Vec::new(),
            suspects: Vec::new(),
        };
        for unit in 0..units {
            let is_at_home = board.home(model, unit).is_some() && board.start(unit).is_some();
            let first =
                tune!(FIRST, 100) * (model.units[unit].load as i64 + 2 * i64::from(is_at_home));
            placer.set_weight(model, unit, first);
        }
        placer
    }

    fn set_weight(&mut self, model: &Model, unit: usize, weight: i64) {
        self.weights[unit] = weight;
        self.pinned_weights[unit] = if model.is_fixed(unit) { FORBIDDEN } else { weight };
    }

    /// Places one waiting unit, and makes those in its way wait instead. Leaves the board settled.
    pub fn take_turn(&mut self, model: &Model, board: &mut Board, random: &mut Random) {
        let waiting = board.waiting();
        // At first the hardest go first. Later, chance keeps any one from hogging the turns.
        let unit = self.untried.pop().filter(|&unit| board.start(unit).is_none());
        let Some(unit) = unit.or_else(|| waiting.get(random.below(waiting.len())).copied()) else {
            return;
        };
        self.turn += 1;
        if self.turn.is_multiple_of(tune!(FADE, 100_000) as u64) {
            self.fade(model);
        }
        let mark = board.mark();
        if self.place_lightest(model, board, unit, random) {
            self.conclude(model, board, mark, Some(unit), random);
        }
    }

    /// Moves a unit to a time whatever that displaces, and tells whether it could.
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
        let is_placed = self.attempt(model, board, unit, time, FORBIDDEN, random).is_some();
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
        board.settle(model);
        while let Some(&watch) = board.breaches().last() {
            self.watch_weights[watch] += tune!(WATCHUP, 1);
            if !self.relieve(model, board, watch, spared, random) {
                break;
            }
            board.settle(model);
        }
        let mut displaced = std::mem::take(&mut self.displaced);
        displaced.extend(board.lifted_since(mark));
        for (unit, from) in displaced.drain(..) {
            self.banned[unit] =
                (Some(from), self.turn + 2 + random.below(tune!(TENURE, 100) as usize) as u64);
            self.set_weight(model, unit, self.weights[unit] + tune!(UP, 1));
        }
        self.displaced = displaced;
    }

    /// Old troubles are forgotten.
    fn fade(&mut self, model: &Model) {
        for unit in 0..self.weights.len() {
            self.set_weight(model, unit, self.weights[unit] - self.weights[unit] / 4);
        }
        self.watch_weights.iter_mut().for_each(|weight| *weight -= *weight / 4);
    }

    /// Tries the starts from the most promising on, for as long as one could still be the lightest.
    fn place_lightest(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        random: &mut Random,
    ) -> bool {
        self.rivals.weigh(model, board, unit, &self.pinned_weights, &mut self.costs);
        let is_noisy = random.below(tune!(NOISE, 4000) as usize) == 0;
        let home = board.home(model, unit);
        let mut candidates = std::mem::take(&mut self.candidates);
        candidates.clear();
        for time in model.times(model.units[unit].classes[0]) {
            let (index, cost) = (model.index(time), self.costs[model.index(time)]);
            if cost < FORBIDDEN {
                let luck = if home == Some(time) { 0 } else { 1 + random.below(255) as u64 };
                candidates.push(
                    (if is_noisy { 0 } else { cost as u64 }) << 24 | luck << 16 | index as u64,
                );
            }
        }
        candidates.sort_unstable();

        let (banned, until) = self.banned[unit];
        let mark = board.mark();
        let (mut lightest, mut least, mut is_on_board) = (None, FORBIDDEN, false);
        for &candidate in &candidates {
            if (candidate >> 24) as i64 >= least {
                break;
            }
            board.roll_back(model, mark);
            let time = model.time(candidate as u16 as usize);
            let is_banned = banned == Some(time) && self.turn < until;
            let cost = self.attempt(model, board, unit, time, least, random);
            let cost = cost.map(|cost| match cost {
                _ if is_noisy => 0,
                // A toll of 1 is a change of rooms, which displaces nobody.
                2.. if is_banned => cost + FORBIDDEN / 2,
                _ => cost,
            });
            is_on_board = cost.is_some_and(|cost| cost < least);
            if let Some(cost) = cost.filter(|_| is_on_board) {
                (lightest, least) = (Some(time), cost);
            }
        }
        self.candidates = candidates;
        if !is_on_board {
            board.roll_back(model, mark);
            is_on_board = lightest
                .and_then(|time| self.attempt(model, board, unit, time, FORBIDDEN, random))
                .is_some();
        }
        if !is_on_board {
            board.roll_back(model, mark);
        }
        is_on_board
    }

    /// Places a unit, lifts what clashes with it, and returns the weight of that and of what it
    /// breaches. Gives up at `limit`, and then the caller must roll back.
    fn attempt(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        time: Time,
        limit: i64,
        random: &mut Random,
    ) -> Option<i64> {
        let mut cost = self.find_what_is_in_the_way(model, board, unit, time, limit);
        if cost >= limit {
            return None;
        }
        self.in_the_way.iter().for_each(|&other| board.lift(model, other));
        board.put(model, unit, time);
        for &watch in &model.units[unit].time_watches {
            if board.is_guarded(model, watch) {
                let excess = board.excess(model, watch) as i64;
                cost += self.watch_weights[watch] * excess.min(tune!(GRADE, 100));
                if cost >= limit {
                    return None;
                }
            }
        }
        if model.units[unit].uses_rooms {
            for &class in &model.units[unit].classes {
                let tolls = Tolls {
                    units: &self.weights,
                    watches: &self.watch_weights,
                    limit: limit - cost,
                };
                cost += house(model, board, class, &tolls, random)?;
            }
        }
        Some(cost)
    }

    /// Lists the units that share a person with this one there, or form a breached pair with it.
    fn find_what_is_in_the_way(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        time: Time,
        limit: i64,
    ) -> i64 {
        self.in_the_way.clear();
        self.is_in_the_way.clear();
        let mut cost = 0;
        for other in board.grid.clashes(model, unit, time) {
            if self.is_in_the_way.insert(other) {
                self.in_the_way.push(other);
                cost += self.pinned_weights[other];
            }
        }
        board.grid.suppose(model, unit, Some(time));
        for &(watch, other) in &model.units[unit].pairs {
            if cost >= limit {
                break;
            }
            if board.is_guarded(model, watch)
                && !self.is_in_the_way.contains(other)
                && board.excess(model, watch) > 0
            {
                self.is_in_the_way.insert(other);
                self.in_the_way.push(other);
                cost += self.pinned_weights[other];
            }
        }
        board.grid.suppose(model, unit, None);
        cost
    }
}

/// Grows with how busy a unit's people are, and shrinks with its choice of starts.
fn difficulty(model: &Model, unit: usize) -> usize {
    let unit = &model.units[unit];
    let load: usize = unit
        .witnesses
        .iter()
        .map(|&(attendee, length)| model.attendees[attendee].load * length)
        .sum();
    (load + 1).saturating_mul(64) / (model.start_count(unit.classes[0]) + 1)
}
