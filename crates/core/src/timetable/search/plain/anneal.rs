//! Annealing by alternating paths. Only the two ends of a path change anybody's fatigue.

use super::colouring::{Colouring, Path};
use super::room_prices::RoomPrices;
use super::schedule::Schedule;
use super::tired::Tired;
use crate::timetable::Slot;
use crate::timetable::model::{Model, Time, low_bits};
use crate::timetable::search::cooling::STAGE;
use crate::timetable::search::random::{Draw, Random};

/// One move in this many takes any class anywhere, which rarely gains but reaches everything.
const WILD_EVERY: usize = 16;

/// One move in this many starts from anyone, as the rested may have to make way for the tired.
const ANYONE_EVERY: usize = 4;

pub struct PlainAnnealer {
    colouring: Colouring,
    /// Busy periods per person and day.
    masks: Vec<u32>,
    fatigue: i64,
    tired: Tired,
    rooms: RoomPrices,
    schedule: Schedule,
    best: Colouring,
    best_fatigue: i64,
    /// The swaps that lead from `best` to `colouring`, unless copying has become cheaper.
    trail: Option<Vec<Path>>,
}

impl PlainAnnealer {
    pub fn new(model: &Model, colouring: Colouring) -> Self {
        let mut masks = vec![0; model.attendees.len() * model.days];
        for (lesson, time) in
            model.lessons.iter().zip(colouring.starts(model).into_iter().flatten())
        {
            for &person in &lesson.attendees {
                masks[person * model.days + time.day()] |= 1 << time.period;
            }
        }
        let fatigue = model.fatigue(&masks);

        Self {
            tired: Tired::new(model, &masks),
            rooms: RoomPrices::new(model, colouring.rooms_used()),
            schedule: Schedule::new(model),
            best: colouring.clone(),
            best_fatigue: fatigue,
            trail: Some(Vec::new()),
            colouring,
            masks,
            fatigue,
        }
    }

    pub fn best_fatigue(&self) -> i64 {
        self.best_fatigue
    }

    pub fn best(&self, model: &Model) -> Vec<Option<Time>> {
        self.best.starts(model)
    }

    /// Tries [`STAGE`] moves at one temperature.
    pub fn run_stage(&mut self, model: &Model, random: &mut Random) {
        for _ in 0..STAGE {
            self.try_move(model, &mut random.draw());
        }
        self.schedule.advance();
        self.rooms.adjust();
    }

    fn try_move(&mut self, model: &Model, draw: &mut Draw) {
        let person = if draw.below(ANYONE_EVERY) > 0 { self.tired.pick(draw) } else { None };
        let person = person.unwrap_or_else(|| draw.below(model.attendees.len()));
        let Some((from, to)) = self.propose(model, person, draw) else { return };
        let threshold = self.schedule.threshold(draw);
        let near = self.change(model, person, from, to);
        let index = |slot: Slot| slot.day * model.periods + slot.period;
        let path = Path { person, from: index(from), to: index(to) };
        let rooms = self.rooms.change(path.from, path.to);
        // A good move is good for one of its ends, and can be found from that one.
        if near as f32 + rooms.min(0.0) > threshold {
            return;
        }
        let end = self.colouring.end_of(path);
        let (far_from, far_to, rooms) =
            if end.is_odd { (from, to, rooms) } else { (to, from, 0.0) };
        let far = self.change(model, end.person, far_from, far_to);
        if (near + far) as f32 + rooms > threshold {
            return;
        }
        self.colouring.swap(path);
        self.shift(model, person, from, to, near);
        self.shift(model, end.person, far_from, far_to, far);
        if end.is_odd {
            self.rooms.shift(path.from, path.to);
        }
        debug_assert_eq!(self.fatigue, model.fatigue(&self.masks));
        self.remember(path);
    }

    /// Mostly takes the first or last class of a day, and puts it next to another.
    fn propose(&self, model: &Model, person: usize, draw: &mut Draw) -> Option<(Slot, Slot)> {
        let week = &self.masks[person * model.days..][..model.days];
        let (from_day, to_day) = (draw.below(model.days), draw.below(model.days));
        let busy = week[from_day];
        if busy == 0 {
            return None;
        }
        let style = draw.below(WILD_EVERY);
        let is_wild = style == 0;
        let from = if is_wild {
            bit_from(busy, draw.below(model.periods))
        } else if style & 1 == 0 {
            busy.trailing_zeros()
        } else {
            busy.ilog2()
        };
        let others = week[to_day] & !(u32::from(from_day == to_day) << from);
        let near = if others == 0 || is_wild { u32::MAX } else { others << 1 | others >> 1 };
        let free = near & !week[to_day] & low_bits(model.periods);
        if free == 0 {
            return None;
        }
        let to = bit_from(free, draw.below(model.periods));
        Some((
            Slot { day: from_day, period: from as usize },
            Slot { day: to_day, period: to as usize },
        ))
    }

    /// What it does to a person's fatigue to be busy at `to` instead of `from`.
    #[inline(always)]
    fn change(&self, model: &Model, person: usize, from: Slot, to: Slot) -> i32 {
        let source = self.masks[person * model.days + from.day];
        let left = source ^ 1 << from.period;
        let target =
            if from.day == to.day { left } else { self.masks[person * model.days + to.day] };
        model.day_cost(left) - model.day_cost(source) + model.day_cost(target | 1 << to.period)
            - model.day_cost(target)
    }

    fn shift(&mut self, model: &Model, person: usize, from: Slot, to: Slot, change: i32) {
        self.masks[person * model.days + from.day] ^= 1 << from.period;
        self.masks[person * model.days + to.day] ^= 1 << to.period;
        self.fatigue += i64::from(change);
        self.tired.add(person, change);
    }

    fn remember(&mut self, path: Path) {
        match &mut self.trail {
            Some(trail) if trail.len() < self.masks.len() => trail.push(path),
            _ => self.trail = None,
        }
        if self.fatigue < self.best_fatigue && self.rooms.suffice() {
            self.best_fatigue = self.fatigue;
            match &mut self.trail {
                Some(trail) => trail.drain(..).for_each(|path| self.best.swap(path)),
                None => (self.best, self.trail) = (self.colouring.clone(), Some(Vec::new())),
            }
        }
    }
}

/// The first set bit at or after `position`, going round.
fn bit_from(mask: u32, position: usize) -> u32 {
    (mask.rotate_right(position as u32).trailing_zeros() + position as u32) % 32
}
