//! Placing by ejection: a class goes where the classes it displaces weigh least.
//!
//! A class grows heavier each time it is left out, so the awkward ones end up staying.

use super::board::Board;
use super::rivals::{Rival, blocked, find_rivals};
use crate::timetable::model::{Model, Time};
use crate::timetable::search::random::Random;

/// Lists of rivals are kept until they hold this many in all.
const RIVALS_KEPT: usize = 1 << 22;
/// A class starts with this weight per period, and gains 1 each time it is ejected.
const FIRST_WEIGHT: i64 = 100;
/// The weight of a class that cannot move.
const FORBIDDEN: i64 = 1 << 44;
/// Weights fade after this many turns, so that old troubles are forgotten.
const FADE_EVERY: u64 = 100_000;
/// One turn in this many ignores the weights, which breaks cycles that they cannot.
const NOISE: usize = 4_000;
/// The most turns for which a class may not eject its way back to where it was.
const TENURE: usize = 100;

pub struct Placer {
    board: Board,
    /// Whether wishes are treated as musts.
    is_strict: bool,
    waiting: Vec<usize>,
    weights: Vec<i64>,
    /// Where each class was last ejected from, and the turn until which it may not go back.
    banned: Vec<(usize, u64)>,
    turn: u64,
    rivals: Vec<Option<Vec<Rival>>>,
    rivals_kept: usize,
    is_fixed: Vec<bool>,
    costs: Vec<i64>,
}

impl Placer {
    pub fn new(model: &Model, mut board: Board, is_strict: bool) -> Self {
        let classes = 0..model.lessons.len();
        let is_fixed: Vec<bool> =
            classes.clone().map(|class| model.start_count(class) == 1).collect();
        for (index, rule) in model.rules.iter().enumerate().filter(|_| is_strict) {
            for &class in &rule.classes {
                if board.is_broken(index) && !is_fixed[class] {
                    board.lift(model, class);
                }
            }
        }
        let mut order: Vec<u64> = (classes.clone().filter(|&class| board.start(class).is_none()))
            .map(|class| difficulty(model, class) << 32 | class as u64)
            .collect();
        order.sort_unstable();
        Self {
            waiting: order.into_iter().map(|key| key as u32 as usize).collect(),
            weights: classes
                .map(|class| model.lessons[class].length as i64 * FIRST_WEIGHT)
                .collect(),
            banned: vec![(0, 0); model.lessons.len()],
            turn: 0,
            rivals: vec![None; model.lessons.len()],
            rivals_kept: 0,
            costs: vec![0; model.slots()],
            board,
            is_strict,
            is_fixed,
        }
    }

    pub fn board(&self) -> &Board {
        &self.board
    }

    pub fn is_complete(&self) -> bool {
        self.waiting.is_empty()
    }

    /// Places one waiting class, and makes those in its way wait instead.
    pub fn place_next(&mut self, model: &Model, random: &mut Random) {
        self.turn += 1;
        if self.turn.is_multiple_of(FADE_EVERY) {
            self.weights.iter_mut().for_each(|weight| *weight -= *weight / 4);
        }
        let Some(last) = self.waiting.len().checked_sub(1) else { return };
        // At first the hardest go first. Later, chance keeps any one from hogging the turns.
        let is_early = self.turn <= model.lessons.len() as u64;
        let position = if is_early { last } else { random.below(last + 1) };
        let class = self.waiting[position];
        let rivals = self.rivals[class].take().unwrap_or_else(|| {
            let rivals = find_rivals(model, class, self.is_strict);
            self.rivals_kept += rivals.len();
            rivals
        });
        self.weigh_starts(model, class, &rivals);
        match self.lightest_start(model, class, random) {
            Some(time) if self.make_way(model, class, time, &rivals, random) => {
                self.waiting.remove(position);
                self.board.place(model, class, time);
            }
            _ => self.waiting[..=position].rotate_right(1),
        }
        if self.rivals_kept < RIVALS_KEPT {
            self.rivals[class] = Some(rivals);
        }
    }

    fn weight(&self, class: usize) -> i64 {
        match self.board.home(class) {
            _ if self.is_fixed[class] => FORBIDDEN,
            Some(home) if Some(home) == self.board.start(class) => {
                self.weights[class] + 2 * FIRST_WEIGHT
            }
            _ => self.weights[class],
        }
    }

    /// Sets `costs` to the weight that each start would displace.
    fn weigh_starts(&mut self, model: &Model, class: usize, rivals: &[Rival]) {
        let lesson = &model.lessons[class];
        self.costs.fill(0);
        for rival in rivals {
            if let Some(time) = self.board.start(rival.class as usize) {
                let weight = self.weight(rival.class as usize);
                self.costs[blocked(model, lesson.length, *rival, time)]
                    .iter_mut()
                    .for_each(|cost| *cost += weight);
            }
        }
        for &index in &lesson.rules {
            let rule = &model.rules[index];
            let is_binding = self.is_strict || !rule.wish;
            if is_binding && rule.most == 1 {
                continue;
            }
            let weight = if is_binding { self.weights[class] } else { 1 };
            for day in (0..model.days).filter(|&day| self.board.is_rule_full(model, index, day)) {
                self.costs[day * model.periods..][..model.periods]
                    .iter_mut()
                    .for_each(|cost| *cost += weight);
            }
        }
        if model.rooms.is_some() {
            for time in model.times(class) {
                let first = model.index(time);
                let full = (first..first + lesson.length)
                    .filter_map(|index| self.board.full_house(model, index));
                let lightest = full.map(|held| {
                    held.iter().map(|&other| self.weight(other)).min().unwrap_or(FORBIDDEN)
                });
                self.costs[first] = self.costs[first].max(lightest.sum());
            }
        }
    }

    fn lightest_start(&self, model: &Model, class: usize, random: &mut Random) -> Option<Time> {
        let (banned, until) = self.banned[class];
        let is_noisy = random.below(NOISE) == 0;
        let (mut lightest, mut least) = (None, FORBIDDEN << 8);
        for time in model.times(class) {
            let index = model.index(time);
            let mut cost = self.costs[index];
            if cost >= FORBIDDEN {
                continue;
            }
            if is_noisy && cost > 0 {
                cost = 1;
            }
            if index == banned && self.turn < until && cost > 0 {
                cost += FORBIDDEN / 2;
            }
            if cost << 8 < least {
                let is_home = self.board.home(class) == Some(time);
                let rank = cost << 8 | if is_home { 0 } else { 1 + random.below(255) as i64 };
                if rank < least {
                    (lightest, least) = (Some(time), rank);
                }
            }
        }
        lightest
    }

    /// Ejects what stands in the way, and tells whether that was enough.
    fn make_way(
        &mut self,
        model: &Model,
        class: usize,
        time: Time,
        rivals: &[Rival],
        random: &mut Random,
    ) -> bool {
        let lesson = &model.lessons[class];
        let first = model.index(time);
        if self.costs[first] == 0 {
            return true;
        }
        for rival in rivals {
            let start = self.board.start(rival.class as usize);
            if start
                .is_some_and(|start| blocked(model, lesson.length, *rival, start).contains(&first))
            {
                self.eject(model, rival.class as usize, random);
            }
        }
        for &index in &lesson.rules {
            let rule = &model.rules[index];
            if (self.is_strict || !rule.wish) && self.board.is_rule_full(model, index, time.day()) {
                let mut same_day = rule.classes.clone();
                same_day.retain(|&other| {
                    self.board.start(other).is_some_and(|start| start.day == time.day)
                });
                self.eject_lightest(model, &same_day, random);
            }
        }
        for index in first..first + lesson.length {
            if let Some(held) = self.board.full_house(model, index).map(<[usize]>::to_vec) {
                self.eject_lightest(model, &held, random);
            }
        }
        self.board.fits(model, class, time)
    }

    fn eject_lightest(&mut self, model: &Model, classes: &[usize], random: &mut Random) {
        let movable = classes.iter().copied().filter(|&class| !self.is_fixed[class]);
        if let Some(class) = movable.min_by_key(|&class| self.weight(class)) {
            self.eject(model, class, random);
        }
    }

    fn eject(&mut self, model: &Model, class: usize, random: &mut Random) {
        if let Some(time) = self.board.start(class) {
            self.banned[class] = (model.index(time), self.turn + 2 + random.below(TENURE) as u64);
            self.weights[class] += 1;
            self.board.lift(model, class);
            self.waiting.push(class);
        }
    }
}

/// Grows with how busy a class's people are, and shrinks with its choice of starts.
fn difficulty(model: &Model, class: usize) -> u64 {
    let lesson = &model.lessons[class];
    let load: u64 =
        lesson.attendees.iter().map(|&attendee| model.attendees[attendee].load as u64).sum();
    ((load + 1) * lesson.length as u64 * 64 / (model.start_count(class) as u64 + 1))
        .min(u32::MAX.into())
}
