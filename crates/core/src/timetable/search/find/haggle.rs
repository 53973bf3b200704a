//! Finding a timetable through broken musts. Every must, and every unit left out, has a price
//! that rises while it stays so, and moves anneal the sum at a temperature of 1.

use crate::timetable::model::Model;
use crate::timetable::search::board::Board;
use crate::timetable::search::chain::Chain;
use crate::timetable::search::cooling::{STAGE, Thresholds};
use crate::timetable::search::housing::rehouse;
use crate::timetable::search::place::{MOVES_PER_TURN, Placer};
use crate::timetable::search::random::Random;
use crate::timetable::search::tune;

const LONGEST_CHAIN: usize = 16;

pub struct Haggler {
    board: Board,
    placer: Placer,
    chain: Chain,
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
            thresholds: Thresholds::new(),
            watch_prices: vec![tune!(PMIN, 35) as f32 / 10.0; model.watches.len()],
            unit_prices: vec![tune!(UMIN, 55) as f32 / 10.0; model.units.len()],
            age: 0,
        };
        haggler.adjust_prices(model);
        haggler
    }

    /// Returns the board once it is complete and breaks no must.
    pub fn run_stage(&mut self, model: &Model, random: &mut Random) -> Option<&Board> {
        let end = self.age + STAGE;
        while self.age < end {
            if self.board.waiting().is_empty() && self.board.breaches().is_empty() {
                return Some(&self.board);
            }
            self.try_move(model, random);
        }
        if self.age >= model.units.len() as u64 * tune!(HEVERY, 6) as u64 {
            self.adjust_prices(model);
        }
        None
    }

    fn energy(&self) -> f32 {
        let board = &self.board;
        let broken = board
            .breaches()
            .iter()
            .map(|&watch| self.watch_prices[watch] * board.deviation(watch) as f32);
        broken.sum::<f32>()
            + board.waiting().iter().map(|&unit| self.unit_prices[unit]).sum::<f32>()
    }

    fn try_move(&mut self, model: &Model, random: &mut Random) {
        self.age += 1;
        let unit = self.choose_unit(model, random);
        let mut draw = random.draw();
        let threshold = self.thresholds.draw(1.0, &mut draw);
        let (from, to) = (self.board.start(unit), model.random_start(unit, draw.below(1 << 16)));
        let is_made = if from.is_none() || draw.below(tune!(HKICK, 20) as usize) == 0 {
            let (ceiling, waiting) = (self.energy() + threshold, self.board.waiting().len());
            let Self { placer, board, .. } = self;
            let is_placed = match from {
                Some(_) => placer.force(model, board, unit, to, random),
                None => placer.place(model, board, unit, random),
            };
            self.age += MOVES_PER_TURN;
            is_placed && self.replace_until_below(model, ceiling, waiting, random)
        } else if from == Some(to) || (model.minds_rooms(unit) && draw.below(8) == 0) {
            rehouse(model, &mut self.board, unit, random) && self.settles_within(model, threshold)
        } else {
            self.chain.make(model, &mut self.board, unit, to, random)
                && self.settles_within(model, threshold)
        };
        self.board.keep_if(model, is_made);
    }

    /// Mostly a unit that has a part in some trouble.
    fn choose_unit(&self, model: &Model, random: &mut Random) -> usize {
        let mut draw = random.draw();
        let (breaches, waiting) = (self.board.breaches(), self.board.waiting());
        let trouble = draw.below(breaches.len() + waiting.len());
        let involved = match breaches.get(trouble) {
            _ if draw.below(100) >= tune!(HFOCUS, 80) as usize => None,
            Some(&watch) => random.pick(&model.watches[watch].movers),
            None if draw.below(tune!(HNEAR, 5) as usize) == 0 => {
                Some(waiting[trouble - breaches.len()])
            }
            None => neighbour(model, waiting[trouble - breaches.len()], random),
        };
        involved.unwrap_or_else(|| draw.below(model.units.len()))
    }

    /// Places whoever was displaced last, a few times over.
    fn replace_until_below(
        &mut self,
        model: &Model,
        ceiling: f32,
        waited: usize,
        random: &mut Random,
    ) -> bool {
        for _ in 0..tune!(HTURNS, 6) {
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

    fn settles_within(&mut self, model: &Model, threshold: f32) -> bool {
        let mut slack = threshold;
        let can_go_on = |watch: usize, before: usize, now: usize| {
            slack += self.watch_prices[watch] * (before as f32 - now as f32);
            // Broken watches come first, so after one that was met nothing can gain.
            before > 0 || slack >= 0.0
        };
        self.board.settle_while(model, can_go_on) && slack >= 0.0
    }

    fn adjust_prices(&mut self, model: &Model) {
        self.age = 0;
        let fall = tune!(PFALL, 3) as f32 / 1000.0;
        for (prices, least) in
            [(&mut self.watch_prices, tune!(PMIN, 35)), (&mut self.unit_prices, tune!(UMIN, 55))]
        {
            prices.iter_mut().for_each(|price| *price -= (*price - least as f32 / 10.0) * fall);
        }
        self.board.breaches().iter().for_each(|&watch| self.watch_prices[watch] += 1.0);
        self.board
            .waiting()
            .iter()
            .for_each(|&unit| self.unit_prices[unit] += tune!(URISE, 7) as f32 / 10.0);
        self.placer.adopt_prices(model, &self.unit_prices, &self.watch_prices);
    }
}

/// A unit that shares a person with this one.
pub fn neighbour(model: &Model, unit: usize, random: &mut Random) -> Option<usize> {
    let witnesses = &model.units[unit].witnesses;
    let &(attendee, _) = witnesses.get(random.below(witnesses.len()))?;
    Some(model.lessons[random.pick(&model.attendees[attendee].classes)?].unit)
}
