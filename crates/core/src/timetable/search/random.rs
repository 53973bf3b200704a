//! Random numbers that are the same natively and in WebAssembly.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.draw().below(limit)
    }

    pub fn pick(&mut self, items: &[usize]) -> Option<usize> {
        items.get(self.below(items.len())).copied()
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

    /// Spends the top 32 bits' share on a choice, and keeps the remainder for the next.
    pub fn below(&mut self, limit: usize) -> usize {
        let choice = ((self.0 >> 32) * limit as u64) >> 32;
        self.0 = self.0.wrapping_mul(limit.max(1) as u64);
        choice as usize
    }
}
