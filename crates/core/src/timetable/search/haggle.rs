//! Finding a timetable through broken musts. Every must, and every unit left out, has a price
//! that rises while it stays so, and moves anneal the sum at a temperature of 1.

use super::aim::Aim;
use super::best::Best;
use super::board::Board;
use super::chain::Chain;
use super::cooling::{STAGE, Thresholds};
use super::housing::{REHOUSE_EVERY, rehouse};
use super::place::{MOVES_PER_TURN, Placer};
use super::random::Random;
use crate::timetable::model::Model;

/// Longer chains are dear and hardly ever accepted.
const LONGEST_CHAIN: usize = 16;
/// The least prices. Much below these, a timetable melts at a temperature of 1.
const WATCH_PRICE: f32 = 3.5;
const UNIT_PRICE: f32 = 5.5;
/// What prices gain for as long as their trouble lasts.
const WATCH_RISE: f32 = 1.0;
const UNIT_RISE: f32 = 0.7;
/// The share of its gains that a price loses at each change, so that old troubles are forgotten.
const FALL: f32 = 0.003;
/// One move in this many displaces whatever is in its way, where a chain would not close.
const KICK_EVERY: usize = 20;
/// How many of those displaced are placed again before such a move is judged.
const KICK_TURNS: usize = 6;
/// Of 100 moves that look past the troubles, how many start from a broken wish.
const WISH_FOCUS: usize = 40;
/// For each turn of a waiting unit, its neighbours get this many less one, to make room.
const NEIGHBOURS: usize = 5;

/// How closely the moves keep to the troubles.
#[derive(Clone, Copy)]
struct Pace {
    /// Of 100 moves, how many start from one.
    focus: usize,
    /// Moves per unit between two changes of the prices.
    patience: u64,
}

/// Only the troubles matter, so most moves start from one.
const FINDING: Pace = Pace { focus: 80, patience: 6 };
/// Only valid timetables count, so prices rise sooner, to come back to one often.
const IMPROVING: Pace = Pace { focus: 50, patience: 2 };

pub struct Haggler {
    board: Board,
    placer: Placer,
    chain: Chain,
    aim: Aim,
    pace: Pace,
    thresholds: Thresholds,
    watch_prices: Vec<f32>,
    unit_prices: Vec<f32>,
    /// Moves since the prices last changed.
    age: u64,
}

impl Haggler {
    pub fn new(model: &Model, board: Board) -> Self {
        let mut chain = Chain::new(model, LONGEST_CHAIN);
        (chain.guards_wishes, chain.may_break_musts) = (false, true);
        let mut haggler = Self {
            placer: Placer::lenient(model),
            board,
            chain,
            aim: Aim::default(),
            pace: FINDING,
            thresholds: Thresholds::new(),
            watch_prices: vec![WATCH_PRICE; model.watches.len()],
            unit_prices: vec![UNIT_PRICE; model.units.len()],
            age: 0,
        };
        haggler.placer.adopt_prices(model, &haggler.unit_prices, &haggler.watch_prices);
        haggler
    }

    fn is_valid(&self) -> bool {
        self.board.waiting().is_empty() && self.board.breaches().is_empty()
    }

    /// Does [`STAGE`] moves' worth of work, and returns the board once it is a valid timetable.
    pub fn find(&mut self, model: &Model, random: &mut Random) -> Option<&Board> {
        let end = self.age + STAGE;
        while self.age < end {
            if self.is_valid() {
                return Some(&self.board);
            }
            self.try_move(model, random);
        }
        self.adjust_prices(model);
        None
    }

    /// Carries on from another timetable, with the prices that it has learnt.
    pub fn adopt(&mut self, board: &Board) {
        self.board.clone_from(board);
    }

    /// Does [`STAGE`] moves' worth of work towards an aim, and offers the valid timetables.
    pub fn improve(&mut self, model: &Model, aim: Aim, best: &mut Best, random: &mut Random) {
        (self.aim, self.pace) = (aim, IMPROVING);
        let end = self.age + STAGE;
        while self.age < end {
            if self.try_move(model, random)
                && self.is_valid()
                && self.board.penalty() < best.score.penalty
            {
                best.offer(model, &self.board);
            }
        }
        best.offer(model, &self.board);
        self.adjust_prices(model);
    }

    fn energy(&self) -> f64 {
        let board = &self.board;
        let broken = board
            .breaches()
            .iter()
            .map(|&watch| self.watch_prices[watch] * board.deviation(watch) as f32);
        let waiting = board.waiting().iter().map(|&unit| self.unit_prices[unit]);
        f64::from(broken.chain(waiting).sum::<f32>()) + self.aim.energy(board.score())
    }

    fn try_move(&mut self, model: &Model, random: &mut Random) -> bool {
        self.age += 1;
        let unit = self.choose_unit(model, random);
        let mut draw = random.draw();
        let threshold = f64::from(self.thresholds.draw(1.0, &mut draw));
        let (from, to) = (self.board.start(unit), draw.start(model, unit));
        let fatigue = self.board.grid.fatigue();
        let is_made = if from.is_none() || draw.below(KICK_EVERY) == 0 {
            let (ceiling, waiting) = (self.energy() + threshold, self.board.waiting().len());
            let Self { placer, board, .. } = self;
            let is_placed = match from {
                Some(_) => placer.force(model, board, unit, to, random),
                None => placer.place(model, board, unit, random),
            };
            self.age += MOVES_PER_TURN;
            is_placed && self.replace_until_below(model, ceiling, waiting, random)
        } else if from == Some(to) || (model.minds_rooms(unit) && draw.below(REHOUSE_EVERY) == 0) {
            rehouse(model, &mut self.board, unit, random) && self.settles_within(model, threshold)
        } else {
            self.chain.guards_wishes = self.aim.penalty > 0.0 && draw.below(2) == 0;
            self.chain.make(model, &mut self.board, unit, to, random) && {
                let tiring = (self.board.grid.fatigue() - fatigue) as f64 * self.aim.fatigue;
                self.settles_within(model, threshold - tiring)
            }
        };
        self.board.keep_if(model, is_made);
        is_made
    }

    /// Mostly a unit that has a part in some trouble.
    fn choose_unit(&self, model: &Model, random: &mut Random) -> usize {
        let mut draw = random.draw();
        let (breaches, waiting) = (self.board.breaches(), self.board.waiting());
        let trouble = draw.below(breaches.len() + waiting.len());
        let involved =
            match (breaches.get(trouble), waiting.get(trouble.wrapping_sub(breaches.len()))) {
                _ if draw.below(100) >= self.pace.focus => {
                    let wish = random
                        .pick(self.board.broken_wishes())
                        .filter(|_| self.aim.penalty > 0.0 && draw.below(100) < WISH_FOCUS);
                    wish.and_then(|watch| random.pick(&model.watches[watch].movers))
                }
                (Some(&watch), _) => random.pick(&model.watches[watch].movers),
                (_, Some(&unit)) if draw.below(NEIGHBOURS) == 0 => Some(unit),
                (_, unit) => unit.and_then(|&unit| neighbour(model, unit, random)),
            };
        involved.unwrap_or_else(|| draw.below(model.units.len()))
    }

    /// Places whoever was displaced last, a few times over.
    fn replace_until_below(
        &mut self,
        model: &Model,
        ceiling: f64,
        waited: usize,
        random: &mut Random,
    ) -> bool {
        for _ in 0..KICK_TURNS {
            if self.energy() <= ceiling {
                return true;
            }
            self.age += MOVES_PER_TURN;
            let waiting = self.board.waiting();
            let last = waiting.last().copied().filter(|_| waiting.len() >= waited);
            if !last.is_some_and(|unit| self.placer.place(model, &mut self.board, unit, random)) {
                return false;
            }
        }
        self.energy() <= ceiling
    }

    fn settles_within(&mut self, model: &Model, threshold: f64) -> bool {
        let mut slack = threshold;
        let can_go_on = |watch: usize, before: usize, now: usize| {
            slack += match model.watches[watch].price {
                Some(price) => {
                    (price.cost(before) as f64 - price.cost(now) as f64) * self.aim.penalty
                }
                None => f64::from(self.watch_prices[watch]) * (before as f64 - now as f64),
            };
            // Broken watches come first, so after one that was met nothing can gain.
            before > 0 || slack >= 0.0
        };
        self.board.settle_while(model, can_go_on) && slack >= 0.0
    }

    fn adjust_prices(&mut self, model: &Model) {
        if self.age < model.units.len() as u64 * self.pace.patience {
            return;
        }
        self.age = 0;
        for (prices, least) in
            [(&mut self.watch_prices, WATCH_PRICE), (&mut self.unit_prices, UNIT_PRICE)]
        {
            prices.iter_mut().for_each(|price| *price -= (*price - least) * FALL);
        }
        self.board.breaches().iter().for_each(|&watch| self.watch_prices[watch] += WATCH_RISE);
        self.board.waiting().iter().for_each(|&unit| self.unit_prices[unit] += UNIT_RISE);
        self.placer.adopt_prices(model, &self.unit_prices, &self.watch_prices);
    }
}

/// A unit that shares a person with this one.
pub fn neighbour(model: &Model, unit: usize, random: &mut Random) -> Option<usize> {
    let witnesses = model.units[unit].some_witnesses();
    let &(attendee, _) = witnesses.get(random.below(witnesses.len()))?;
    Some(model.lessons[random.pick(&model.attendees[attendee].classes)?].unit)
}
