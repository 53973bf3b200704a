//! Random numbers that are the same natively and in WebAssembly.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

use crate::timetable::model::{Model, Time};

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.draw().below(limit)
    }

    pub fn pick(&mut self, items: &[usize]) -> Option<usize> {
        self.draw().pick(items)
    }

    /// Exponentially distributed, with a mean of 1.
    pub fn exponential(&mut self) -> f32 {
        const STEPS: usize = 1024;
        -libm::logf((self.below(STEPS) as f32 + 0.5) / STEPS as f32)
    }

    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Sixty-four bits, to be spent on several small choices.
    pub fn draw(&mut self) -> Draw {
        Draw(self.0.next_u64())
    }
}

pub struct Draw(u64);

impl Draw {
    pub fn pick(&mut self, items: &[usize]) -> Option<usize> {
        items.get(self.below(items.len())).copied()
    }

    /// One of a unit's starts. With none, the week's first period.
    pub fn start(&mut self, model: &Model, unit: usize) -> Time {
        // A fixed share of the bits, however many starts there are.
        const BITS: u32 = 16;
        let starts = model.unit_times(unit);
        let at = (self.below(1 << BITS) * starts.len()) >> BITS;
        starts.get(at).copied().unwrap_or(Time::new(0, 0))
    }

    /// Reads the bits as a fraction and multiplies by `limit`. The whole part is the choice, and the
    /// rest is kept for the next.
    pub fn below(&mut self, limit: usize) -> usize {
        let choice = ((self.0 >> 32) * limit as u64) >> 32;
        self.0 = self.0.wrapping_mul(limit.max(1) as u64);
        choice as usize
    }
}
