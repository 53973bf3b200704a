//! Placing one unit at one time, whatever is in the way.

use super::weights::Weights;
use crate::timetable::model::{Model, Time};
use crate::timetable::search::board::Board;
use crate::timetable::search::housing::{Tolls, house};
use crate::timetable::search::random::Random;
use crate::timetable::search::seen::Seen;

pub struct Attempt {
    pub weights: Weights,
    in_the_way: Vec<usize>,
    is_in_the_way: Seen,
}

impl Attempt {
    pub fn new(model: &Model) -> Self {
        Self {
            weights: Weights::new(model),
            in_the_way: Vec::new(),
            is_in_the_way: Seen::new(model.units.len()),
        }
    }

    /// Places a unit, lifts what clashes with it, and returns the weight of that and of what it
    /// breaches further. Gives up at `limit`, and then the caller must roll back.
    pub fn make(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        time: Time,
        limit: i64,
        random: &mut Random,
    ) -> Option<i64> {
        let mut cost = self.find_what_is_in_the_way(model, board, unit, time, limit);
        if cost >= limit {
            return None;
        }
        self.in_the_way.iter().for_each(|&other| board.lift(model, other));
        board.put(model, unit, time);
        for &watch in &model.units[unit].time_watches {
            if board.is_guarded(model, watch) {
                cost += self.weights.watches[watch] * board.worsening(model, watch) as i64;
                if cost >= limit {
                    return None;
                }
            }
        }
        if model.units[unit].uses_rooms {
            for &class in &model.units[unit].classes {
                let Weights { for_rooms: units, watches, .. } = &self.weights;
                cost += house(
                    model,
                    board,
                    class,
                    &Tolls { units, watches, limit: limit - cost },
                    random,
                )?;
            }
        }
        Some(cost)
    }

    /// Lists the units that share a person with this one there, or form a breached pair with it.
    fn find_what_is_in_the_way(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        time: Time,
        limit: i64,
    ) -> i64 {
        self.in_the_way.clear();
        self.is_in_the_way.clear();
        let mut cost = 0;
        board.grid.all_clashes(model, unit, time, |other| {
            if self.is_in_the_way.insert(other) {
                self.in_the_way.push(other);
                cost += self.weights.for_times[other];
            }
            cost < limit
        });
        board.grid.suppose(model, unit, Some(time));
        for &(watch, other) in &model.units[unit].pairs {
            if cost >= limit {
                break;
            }
            if board.is_guarded(model, watch)
                && !self.is_in_the_way.contains(other)
                && board.excess(model, watch) > 0
            {
                self.is_in_the_way.insert(other);
                self.in_the_way.push(other);
                cost += self.weights.for_times[other];
            }
        }
        board.grid.suppose(model, unit, None);
        cost
    }
}
