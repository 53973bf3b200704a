//! Trying moves on a cloth.
//!
//! Nearly all are turned down, so a move is weighed in stages, the cheapest first: the weeks of those
//! whom it changes, then the watches on starts, then tallies and rooms.

use super::choice::propose;
use super::cloth::Cloth;
use super::ledger::{Ledger, Trend};
use super::moving::{Moment, Moving};
use super::setting_up::cloth_of;
use super::shuttle::Shuttle;
use super::temper::{Style, Temper};
use super::threads::Threads;
use crate::timetable::model::{Grid, Model};
use crate::timetable::progress::Score;
use crate::timetable::search::aim::Aim;
use crate::timetable::search::cooling::{STAGE, Thresholds};
use crate::timetable::search::layout::Layout;
use crate::timetable::search::random::Random;

/// So many tries take about as long as one move of any other phase.
const TRIES_A_MOVE: u64 = 2;
/// Tries per thread between two changes of the prices. Quicker changes shake more than they guide.
const PATIENCE: u64 = 25;
/// In units of the heat.
const FIRST_PRICE: f32 = 4.0;
/// The price of what is not in trouble falls this share of the way to the temper's least and so much
/// of the temperature. That is low enough for a few troubles to wander about and loosen things.
const FALL: f32 = 0.012;
const LEAST_OF_TEMPERATURE: f32 = 2.5;
/// The pressure on all prices shrinks by this factor once a timetable is valid. Past the most, more
/// is no use.
const RELAX: f32 = 0.9;
const MOST_PRESSURE: f32 = 6.0;

pub struct Weaver {
    threads: Threads,
    cloth: Cloth,
    ledger: Ledger,
    shuttle: Shuttle,
    moving: Moving,
    thresholds: Thresholds,
    temper: &'static Temper,
    heat: f32,
    pressure: f32,
    /// Tries since the prices last changed, and whether any left a valid timetable.
    age: u64,
    was_valid: bool,
    /// The penalty and fatigue to beat, and the timetable that has them until it is collected.
    record: (u64, i64),
    found: Option<Layout>,
}

impl Weaver {
    /// Starts from the complete timetable in `grid`, unless that cannot be had in this style.
    pub fn new(
        model: &Model,
        grid: &Grid,
        style: Style,
        aim: Aim,
        heat: f32,
        best: Score,
        random: &mut Random,
    ) -> Option<Self> {
        let threads = Threads::new(model, grid, style.ties_wishes);
        let cloth = cloth_of(model, &threads, grid, random)?;
        Some(Self {
            ledger: Ledger::new(model, &threads, &cloth, heat * FIRST_PRICE, aim, random),
            threads,
            cloth,
            shuttle: Shuttle::default(),
            moving: Moving::default(),
            thresholds: Thresholds::new(),
            temper: style.temper,
            heat,
            pressure: 1.0,
            age: 0,
            was_valid: false,
            record: (best.penalty, best.fatigue),
            found: None,
        })
    }

    /// Whether no price has led back to a valid timetable.
    pub fn is_lost(&self) -> bool {
        self.pressure > MOST_PRESSURE
    }

    /// As it is now, valid or not.
    pub fn layout(&self, model: &Model) -> Layout {
        Layout::taken_from(model, &self.cloth.grid)
    }

    /// What it believes of that, if it believes it valid.
    pub fn score(&self) -> Option<(u64, i64)> {
        self.ledger
            .troubled
            .members()
            .is_empty()
            .then_some((self.ledger.penalty, self.ledger.fatigue))
    }

    pub fn collect(&mut self) -> Option<Layout> {
        self.found.take()
    }

    /// Does [`STAGE`] moves' worth of work at one temperature.
    pub fn run_stage(&mut self, model: &Model, temperature: f32, random: &mut Random) {
        for _ in 0..STAGE * TRIES_A_MOVE {
            // Less fatigue alone comes too often to be worth a copy each time.
            if self.try_move(model, temperature, random) && self.ledger.penalty < self.record.0 {
                self.keep_if_best(model);
            }
        }
        self.keep_if_best(model);
        self.age += STAGE * TRIES_A_MOVE;
        if self.age >= PATIENCE * self.threads.list.len() as u64 {
            self.adjust_prices(temperature);
        }
    }

    fn keep_if_best(&mut self, model: &Model) {
        self.was_valid |= self.score().is_some();
        if let Some(score) = self.score().filter(|&score| score < self.record) {
            (self.record, self.found) = (score, Some(self.layout(model)));
        }
    }

    fn adjust_prices(&mut self, temperature: f32) {
        let &Temper { rise, least, press, nudge, forgetting, .. } = self.temper;
        self.pressure = (self.pressure * if self.was_valid { RELAX } else { press }).max(1.0);
        (self.age, self.was_valid) = (0, false);
        let least = self.heat * least + temperature * LEAST_OF_TEMPERATURE;
        let prices = Trend { rise: self.heat * rise * self.pressure, fall: FALL };
        let wishes = Trend { rise: nudge, fall: forgetting };
        self.ledger.adjust(prices, least * self.pressure, wishes);
    }

    fn try_move(&mut self, model: &Model, temperature: f32, random: &mut Random) -> bool {
        let Some(throw) =
            propose(model, &self.threads, &self.cloth, &self.ledger, self.temper, random)
        else {
            return false;
        };
        let mut is_made = self.shuttle.throw(model, &self.threads, &mut self.cloth, &throw);
        if is_made {
            let (days, threshold) =
                (self.shuttle.days, self.thresholds.draw(temperature, &mut random.draw()));
            is_made = self.cloth.suppose(&self.threads, days, &self.shuttle.steps)
                && self.is_worth(model, threshold, random);
            match is_made {
                true => self.cloth.confirm(&self.threads, days, &self.shuttle.steps),
                false => self.cloth.retract(days),
            }
        }
        match is_made {
            true => self.ledger.commit(model, &self.threads),
            false => self.shuttle.put_back(model, &mut self.cloth),
        }
        is_made
    }

    /// Whether the supposed move worsens the energy by at most `threshold`. If so, its classes have
    /// been moved.
    fn is_worth(&mut self, model: &Model, threshold: f32, random: &mut Random) -> bool {
        let Self { threads, cloth, ledger, shuttle, moving, .. } = self;
        // The later stages can give back no more than they cost now.
        let floor =
            -shuttle.steps.iter().map(|step| ledger.debt(threads, step.thread)).sum::<f32>();
        let slack = ledger.weigh_tracks(model, threads, cloth, shuttle.days, threshold, floor);
        if slack < floor {
            return false;
        }
        let moved = || shuttle.steps.iter().map(|step| &threads.list[step.thread]);
        let is_heavy = moved().any(|thread| thread.uses_rooms || !thread.heavy_watches.is_empty());
        let floor = if is_heavy { floor } else { 0.0 };
        moving.gather(threads, cloth, shuttle);
        moving.show_starts(&mut cloth.grid, Moment::After);
        let slack = ledger.weigh_watches(
            model,
            cloth,
            moved().map(|thread| &thread.light_watches),
            slack,
            floor,
        );
        if slack >= floor && !is_heavy {
            return true;
        }
        moving.show_starts(&mut cloth.grid, Moment::Before);
        if slack < floor {
            return false;
        }
        let is_worth = moving.move_in(model, &mut cloth.grid, random)
            && ledger.weigh_watches(
                model,
                cloth,
                moved().map(|thread| &thread.heavy_watches),
                slack,
                0.0,
            ) >= 0.0;
        if !is_worth {
            moving.move_back(model, &mut cloth.grid);
        }
        is_worth
    }
}
