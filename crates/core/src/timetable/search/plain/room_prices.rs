//! Rooms as a soft rule: overflowing a period has a price, which rises while it lasts.

use crate::timetable::model::Model;

/// In fatigue. A higher price keeps to the rooms sooner, and a lower one lets classes pass each other.
const FIRST_PRICE: f32 = 2.0;
/// Overflowing is never quite free.
const LEAST_PRICE: f32 = 0.01;
/// How a price changes with each stage of the search.
const RISE: f32 = 0.0125;
const DECAY: f32 = 0.999_925;

pub struct RoomPrices {
    rooms: usize,
    used: Vec<usize>,
    prices: Vec<f32>,
    overflow: usize,
}

impl RoomPrices {
    /// `used` must be within the rooms.
    pub fn new(model: &Model, used: Vec<usize>) -> Self {
        let rooms = model.rooms.unwrap_or(usize::MAX);
        Self { rooms, prices: vec![FIRST_PRICE; used.len()], used, overflow: 0 }
    }

    pub fn suffice(&self) -> bool {
        self.overflow == 0
    }

    /// What moving one class between two periods would cost.
    pub fn change(&self, from: usize, to: usize) -> f32 {
        let added = if self.used[to] >= self.rooms { self.prices[to] } else { 0.0 };
        added - if self.used[from] > self.rooms { self.prices[from] } else { 0.0 }
    }

    pub fn shift(&mut self, from: usize, to: usize) {
        self.overflow += usize::from(self.used[to] >= self.rooms);
        self.overflow -= usize::from(self.used[from] > self.rooms);
        self.used[from] -= 1;
        self.used[to] += 1;
    }

    pub fn adjust(&mut self) {
        for (price, &used) in self.prices.iter_mut().zip(&self.used) {
            if used > self.rooms {
                *price += RISE;
            } else if used < self.rooms || self.overflow == 0 {
                // A full period keeps its price while another overflows, or the excess would only wander.
                *price = (*price * DECAY).max(LEAST_PRICE);
            }
        }
    }
}
