//! Rounds of cooling that grow, so that easy tables finish early.

use crate::timetable::model::Model;
use crate::timetable::search::cooling::{Cooling, STAGE, Thresholds, for_day_cost};
use crate::timetable::search::random::Draw;

/// Temperatures for the contest's day cost, tuned on tables of every size and tightness.
const HOT: f32 = 0.7;
const COLD: f32 = 0.22;
/// A short first round finishes easy tables early. Hard ones need the slow cooling of later rounds.
const FIRST_ROUND_MOVES_PER_CLASS: u64 = 200;
const SHORTEST_ROUND_STAGES: u64 = 32;
/// Faster growth comes to long rounds sooner, and has fewer tries on the way.
const GROWTH: f32 = 1.5;

pub struct Schedule {
    hot: f32,
    round: u32,
    round_stages: u32,
    stage: u32,
    temperature: f32,
    thresholds: Thresholds,
}

impl Schedule {
    pub fn new(model: &Model) -> Self {
        let hot = for_day_cost(model, HOT);
        let stages = model.lessons.len() as u64 * FIRST_ROUND_MOVES_PER_CLASS / STAGE;
        let round_stages = stages.max(SHORTEST_ROUND_STAGES) as u32;
        Self {
            hot,
            round: 1,
            round_stages,
            stage: 0,
            temperature: hot,
            thresholds: Thresholds::new(),
        }
    }

    /// Moves on by one stage.
    pub fn advance(&mut self) {
        self.stage += 1;
        if self.stage >= self.round_stages {
            self.stage = 0;
            self.round += 1;
            self.round_stages = (self.round_stages as f32 * GROWTH) as u32;
        }
        let elapsed = self.stage as f32 / self.round_stages as f32;
        self.temperature = Cooling::of_round(self.hot, COLD, self.round).temperature(elapsed);
    }

    pub fn threshold(&self, draw: &mut Draw) -> f32 {
        self.thresholds.draw(self.temperature, draw)
    }
}
