//! What the search has learnt of which units and rules are awkward.

use crate::timetable::model::Model;

/// The weight of a unit that cannot move.
pub const FORBIDDEN: i64 = 1 << 40;
/// What a watch, and each period of a unit, weighs at first. Every other amount is relative to it.
pub const FIRST: i64 = 100;
/// What they fade to.
const LEAST: i64 = 30;
/// Gains for being displaced, for having to wait on, and for being breached.
pub const DISPLACED: i64 = 4;
pub const PASSED_OVER: i64 = 3;
pub const BREACHED: i64 = 10;
/// A haggler's usual price of 4 becomes the usual weight.
const PER_PRICE: f32 = 25.0;

/// Fading goes one part in this many of the way to `LEAST`. Faster forgets what is awkward.
const FADING: i64 = 4;

pub struct Weights {
    /// What sending each unit out of its room costs.
    pub for_rooms: Vec<i64>,
    /// What sending it away from its time costs, which differs for a unit with only one start.
    pub for_times: Vec<i64>,
    pub watches: Vec<i64>,
}

impl Weights {
    pub fn new(model: &Model) -> Self {
        let units = model.units.len();
        let mut weights = Self {
            for_rooms: vec![0; units],
            for_times: vec![0; units],
            watches: vec![FIRST; model.watches.len()],
        };
        (0..units).for_each(|unit| weights.add(model, unit, FIRST * model.units[unit].load as i64));
        weights
    }

    pub fn add(&mut self, model: &Model, unit: usize, gain: i64) {
        self.for_rooms[unit] += gain;
        self.for_times[unit] = if model.is_fixed(unit) { FORBIDDEN } else { self.for_rooms[unit] };
    }

    /// Old troubles are forgotten.
    pub fn fade(&mut self, model: &Model) {
        for (index, unit) in model.units.iter().enumerate() {
            self.add(model, index, (LEAST * unit.load as i64 - self.for_rooms[index]) / FADING);
        }
        self.watches.iter_mut().for_each(|weight| *weight += (LEAST - *weight) / FADING);
    }

    pub fn adopt_prices(&mut self, model: &Model, units: &[f32], watches: &[f32]) {
        for (unit, price) in units.iter().enumerate() {
            self.add(model, unit, (price * PER_PRICE) as i64 - self.for_rooms[unit]);
        }
        self.watches
            .iter_mut()
            .zip(watches)
            .for_each(|(weight, price)| *weight = (price * PER_PRICE) as i64);
    }
}
