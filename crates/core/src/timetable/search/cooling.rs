//! The annealing schedule: rounds that grow, so that easy problems finish early.

use super::random::Draw;
use crate::timetable::model::Model;

/// Moves between two changes of temperature.
pub const STAGE: u64 = 64;
const QUANTILES: usize = 2048;
/// Every third round opens with a moment this much hotter, to leave traps deeper than `hot`.
const MELT: f32 = 10.0;

pub struct Cooling {
    hot: f32,
    round: u32,
    cold: f32,
    growth: f32,
    round_stages: u32,
    stage: u32,
    temperature: f32,
    /// Quantiles of the exponential distribution, which save a logarithm a move.
    quantiles: Box<[f32; QUANTILES]>,
}

impl Cooling {
    /// `hot` is for the contest's day cost. A dearer day makes higher barriers, so it scales.
    pub fn new(model: &Model, hot: f32, cold: f32, first_round_moves: usize, growth: f32) -> Self {
        let hot = hot * (model.span_cost(1) as f32 / 9.0).max(1.0);
        let quantile = |rank| -libm::logf((rank as f32 + 0.5) / QUANTILES as f32);
        Self {
            hot,
            round: 1,
            cold,
            growth,
            round_stages: (first_round_moves as u64 / STAGE).max(32) as u32,
            stage: 0,
            temperature: hot,
            quantiles: Box::new(std::array::from_fn(quantile)),
        }
    }

    /// Moves on by one stage, and tells whether that began a new round.
    pub fn advance(&mut self) -> bool {
        self.stage += 1;
        let is_new_round = self.stage >= self.round_stages;
        if is_new_round {
            self.stage = 0;
            self.round += 1;
            self.round_stages = (self.round_stages as f32 * self.growth) as u32;
        }
        let elapsed = self.stage as f32 / self.round_stages as f32;
        self.temperature = self.hot * libm::expf(elapsed * libm::logf(self.cold / self.hot));
        if self.round.is_multiple_of(3) && elapsed < 0.02 {
            self.temperature *= MELT;
        }
        is_new_round
    }

    /// The largest worsening that the next move may bring.
    pub fn threshold(&self, draw: &mut Draw) -> f32 {
        self.temperature * self.quantiles[draw.below(QUANTILES) % QUANTILES]
    }
}
