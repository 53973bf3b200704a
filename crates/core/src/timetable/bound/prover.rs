//! The order of work on the bounds.

use super::day::DayBound;
use super::loads::least_fatigue_by_load;
use super::penalty::PenaltyFloor;
use super::room::{Prices, RoomBound};
use super::{Bound, BoundKind, fortnight, solo};
use crate::timetable::Problem;
use crate::timetable::model::Model;
use crate::timetable::modelling::model_of;

/// A few tenths of a second of work, which is enough for nearly every small table.
const PATIENCE: u64 = 5_000_000;

/// Works through the bounds from the cheapest to the dearest, a little at a time.
pub struct Prover {
    bound: Bound,
    bound_with_wishes: Bound,
    floor: PenaltyFloor,
    least_penalty: u64,
    by_load: Vec<i64>,
    /// Each attendee's own least fatigue, as far as it is known.
    alone: Vec<i64>,
    stage: Stage,
    /// Work that may still be done, in units of about one move of the search.
    credit: i64,
    /// All the work that has been allowed so far.
    granted: u64,
}

enum Stage {
    Solo {
        next: usize,
    },
    /// The solo bound again, of a model in which the wishes that can be met are musts.
    Strict {
        model: Box<Model>,
        next: usize,
        sum: i64,
    },
    Room(Box<RoomBound>),
    Day(Box<DayBound>),
    Done,
}

impl Prover {
    pub fn new(problem: &Problem) -> Self {
        let model = problem.model();
        let floor = PenaltyFloor::new(problem.school(), model);
        let by_load = least_fatigue_by_load(model);
        let least = |load: usize| by_load.get(load).copied().unwrap_or(0);
        let alone: Vec<i64> = model.attendees.iter().map(|attendee| least(attendee.load)).collect();
        let bound = Bound { value: weighted_sum(model, &alone) as u64, kind: BoundKind::Solo };
        // In a contest table, the load is all there is to know about a person.
        let next = if model.is_plain { alone.len() } else { 0 };
        let stage = if model.tires { Stage::Solo { next } } else { Stage::Done };
        Self {
            bound,
            bound_with_wishes: bound,
            least_penalty: floor.total(),
            floor,
            by_load,
            alone,
            stage,
            credit: 0,
            granted: 0,
        }
    }

    pub fn bound(&self) -> Bound {
        self.bound
    }

    pub fn bound_with_wishes(&self) -> Bound {
        self.bound_with_wishes
    }

    pub fn least_penalty(&self) -> u64 {
        self.least_penalty
    }

    /// The fatigue at which a timetable with the least penalty is proven best.
    pub fn target(&self) -> u64 {
        self.bound.max(self.bound_with_wishes).value
    }

    fn is_done(&self) -> bool {
        matches!(self.stage, Stage::Done)
    }

    /// Whether a search that has nothing more to do should still give the bounds more time.
    pub fn is_worth_waiting_for(&self) -> bool {
        !self.is_done()
            && (self.granted < PATIENCE
                || matches!(self.stage, Stage::Solo { .. } | Stage::Strict { .. }))
    }

    pub fn step(&mut self, problem: &Problem, work: u64) {
        self.credit = self.credit.saturating_add_unsigned(work);
        self.granted = self.granted.saturating_add(work);
        while self.credit > 0 && !self.is_done() {
            self.advance(problem);
        }
    }

    fn after_solo(&self, model: &Model) -> Stage {
        match RoomBound::new(model) {
            Some(room) => Stage::Room(Box::new(room)),
            None => self.day_stage(model, None),
        }
    }

    fn day_stage(&self, model: &Model, prices: Option<Prices>) -> Stage {
        Stage::Day(Box::new(DayBound::new(model, &self.by_load, &self.alone, prices)))
    }

    fn advance(&mut self, problem: &Problem) {
        let (model, credit) = (problem.model(), &mut self.credit);
        match &mut self.stage {
            Stage::Solo { next } if *next < self.alone.len() => {
                let alone = &mut self.alone[*next];
                *alone = solo::least_fatigue(model, *next, credit).unwrap_or(0).max(*alone);
                *next += 1;
            }
            Stage::Solo { .. } => {
                let surplus = fortnight::surplus(model, &self.by_load, &self.alone);
                self.bound.raise(weighted_sum(model, &self.alone) + surplus, BoundKind::Solo);
                let has_wishes = model.watches.iter().any(|watch| watch.price.is_some());
                let strict =
                    if has_wishes { self.floor.strict_school(problem.school()) } else { None };
                self.stage = match strict {
                    Some(school) => {
                        Stage::Strict { model: Box::new(model_of(&school)), next: 0, sum: 0 }
                    }
                    None => self.after_solo(model),
                };
            }
            // Strength does not decide who is merged, so both models have the same attendees.
            Stage::Strict { model: strict, next, sum } if *next < self.alone.len() => {
                let least = solo::least_fatigue(strict, *next, credit).unwrap_or(0);
                *sum += model.weights[*next] * least.max(self.alone[*next]);
                *next += 1;
            }
            Stage::Strict { sum, .. } => {
                self.bound_with_wishes.raise(*sum, BoundKind::Solo);
                self.stage = self.after_solo(model);
            }
            Stage::Room(room) => {
                let is_done = room.advance(model, credit);
                self.bound.raise(room.value(), BoundKind::Room);
                if is_done {
                    let prices =
                        (self.bound.kind == BoundKind::Room).then(|| room.best_prices(model));
                    self.stage = self.day_stage(model, prices);
                }
            }
            Stage::Day(day) => {
                let is_done = day.advance(credit);
                self.bound.raise(day.value(), BoundKind::Day);
                if is_done {
                    self.stage = Stage::Done;
                }
            }
            Stage::Done => {}
        }
    }
}

fn weighted_sum(model: &Model, by_attendee: &[i64]) -> i64 {
    by_attendee.iter().zip(&model.weights).map(|(fatigue, weight)| fatigue * weight).sum()
}
