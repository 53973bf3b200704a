//! Temperatures for annealing.

use super::random::Draw;
use crate::timetable::model::Model;

/// Moves between two changes of temperature.
pub const STAGE: u64 = 64;
/// The temperature at which fatigue is frozen.
pub const COLD: f32 = 0.4;
/// More follow the distribution further into its tail, and take more of the cache.
const QUANTILES: usize = 2048;
/// A round that melts opens with a moment this much hotter, to leave traps deeper than `hot`.
const MELT: f32 = 10.0;
/// Of the round. Longer would leave nothing of the timetable.
const MELTING_SHARE: f32 = 0.02;

/// The fatigue of a day of one period at the contest's day cost.
const CONTEST_SHORTEST_DAY: f32 = 9.0;

/// Melting throws away what a round began with, so only one round in this many does it.
const MELT_EVERY: u32 = 3;

/// A temperature for the contest's day cost, scaled for a dearer day, which makes higher barriers.
pub fn for_day_cost(model: &Model, temperature: f32) -> f32 {
    temperature * (model.span_cost(1) as f32 / CONTEST_SHORTEST_DAY).max(1.0)
}

/// The temperatures of one round.
#[derive(Clone, Copy)]
pub struct Cooling {
    pub hot: f32,
    pub cold: f32,
    pub melts: bool,
}

impl Cooling {
    /// Some rounds melt.
    pub fn of_round(hot: f32, cold: f32, round: u32) -> Self {
        Self { hot, cold, melts: round.is_multiple_of(MELT_EVERY) }
    }

    /// `elapsed` runs from 0 to 1.
    pub fn temperature(self, elapsed: f32) -> f32 {
        let temperature = self.hot * libm::expf(elapsed * libm::logf(self.cold / self.hot));
        if self.melts && elapsed < MELTING_SHARE { temperature * MELT } else { temperature }
    }
}

/// Quantiles of the exponential distribution, which save a logarithm a move.
pub struct Thresholds(Box<[f32; QUANTILES]>);

impl Thresholds {
    pub fn new() -> Self {
        let quantile = |rank| -libm::logf((rank as f32 + 0.5) / QUANTILES as f32);
        Self(Box::new(std::array::from_fn(quantile)))
    }

    /// The largest worsening that the next move may bring.
    pub fn draw(&self, temperature: f32, draw: &mut Draw) -> f32 {
        temperature * self.0[draw.below(QUANTILES) % QUANTILES]
    }
}
