//! A tiny made-up school, and made-up scopes within it.

use std::sync::Arc;

use crate::timetable::rules::{Curve, Kind, POINT, Rooms, Rule, Strength};
use crate::timetable::search::Random;
use crate::timetable::*;

pub struct Dice {
    random: Random,
    school: School,
    needs_rooms: bool,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        let mut dice =
            Self { random: Random::new(seed), school: School::default(), needs_rooms: false };
        let (days, periods) = [(2, 3), (2, 4), (3, 3), (4, 2)][dice.below(4)];
        dice.school.week = Week::new(days, periods);
        dice.school.week.days_are_parallel = dice.below(12) == 0;
        dice.school.rooms = (dice.below(8) == 0).then_some(1);
        dice.school.people = [Role::Group, Role::Group, Role::Professor].map(Person::new).into();
        for _ in 0..3 + dice.below(2) {
            let mut class = Class::new(
                [vec![0, 1], vec![0, 1, 2], vec![0, 2], vec![1], vec![2]][dice.below(5)].clone(),
            );
            class.length = 1 + dice.below(4) / 3;
            class.head_count = dice.below(3);
            if dice.below(10) == 0 {
                let slot = dice.slot();
                (class.pinned_day, class.pinned_period) = (Some(slot.day), Some(slot.period));
            }
            dice.school.classes.push(class);
        }
        for owner in 0..4 {
            let slots = Vec::from_iter((dice.below(4) == 0).then(|| dice.slot()));
            match dice.school.people.get_mut(owner) {
                Some(person) => person.unavailable = slots,
                None => dice.school.week.breaks = slots,
            }
        }
        dice
    }

    /// The school with these rules, each a must or a wish, and with rooms if any needs them.
    pub fn finish(mut self, mut rules: Vec<Rule>) -> School {
        let sees_rooms = |rule: &Rule| {
            matches!(rule.kind, Kind::Travel(_) | Kind::SameRoom(_) | Kind::FewRooms(_))
        };
        if self.needs_rooms || rules.iter().any(sees_rooms) {
            let closed = vec![self.slot()];
            self.school.named_rooms = vec![
                Room { building: Some(0), unavailable: closed, ..Room::default() },
                Room { building: Some(1), capacity: Some(1), ..Room::default() },
                Room::default(),
                Room { sets: vec![vec![0, 2], vec![1]], ..Room::default() },
            ];
            for class in 0..3 {
                let (kind, rooms) =
                    (Rooms { is_home: self.flip(), real_rooms: Vec::new() }, self.rooms());
                rules.push(Rule { sets: vec![vec![class]], rooms, ..Rule::new(kind) });
            }
        }
        for rule in &mut rules {
            rule.strength =
                [Strength::Must, Strength::Wish(POINT / 2), Strength::Must, Strength::Wish(POINT)]
                    [self.below(4)];
            rule.curve =
                [Curve::Quadratic, Curve::Step].get(self.below(5)).copied().unwrap_or_default();
        }
        let is_fortnightly = self.below(4) == 0
            && !self.school.week.days_are_parallel
            && !self.school.facts().splits_any(&[0]);
        self.school.rules = rules;
        if is_fortnightly {
            self.make_fortnightly();
        }
        self.school
    }

    /// Lists everyone for both weeks, and gives the classes weeks of every sort.
    fn make_fortnightly(&mut self) {
        let twice = |people: &mut Vec<usize>| {
            *people = people.iter().flat_map(|at| [2 * at, 2 * at + 1]).collect()
        };
        let selves = |person: &Person| Weeks::BOTH.map(|weeks| Person { weeks, ..person.clone() });
        self.school.people = self.school.people.iter().flat_map(selves).collect();
        self.school.rules.iter_mut().for_each(|rule| twice(&mut rule.people));
        for class in 0..self.school.classes.len() {
            // More than two choices of week would make trying everything slow.
            let weeks = [Weeks::Every, Weeks::A, Weeks::B, Weeks::Either, Weeks::Either];
            self.school.classes[class].weeks = weeks[self.below(if class < 2 { 5 } else { 3 })];
            twice(&mut self.school.classes[class].people);
        }
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.random.below(limit)
    }

    pub fn flip(&mut self) -> bool {
        self.below(2) == 0
    }

    fn slot(&mut self) -> Slot {
        Slot {
            day: self.below(self.school.week.days),
            period: self.below(self.school.week.periods),
        }
    }

    fn some_of(&mut self, count: usize) -> Vec<usize> {
        (0..count).filter(|_| self.below(3) > 0).collect()
    }

    pub fn classes(&mut self) -> Vec<usize> {
        self.some_of(self.school.classes.len())
    }

    /// Two or three sets of one class each.
    pub fn singles(&mut self) -> Vec<Vec<usize>> {
        let (first, classes) = (self.below(4), self.school.classes.len());
        (first..first + 2 + self.below(2)).map(|class| vec![class % classes]).collect()
    }

    pub fn rooms(&mut self) -> Vec<usize> {
        self.needs_rooms = true;
        vec![self.below(2), self.below(4)]
    }

    pub fn scattered(&mut self) -> Window {
        let slots: Vec<Slot> = (0..=self.below(6)).map(|_| self.slot()).collect();
        Window::of(&slots)
    }

    fn windows(&mut self) -> Arc<[Window]> {
        let Week { days, periods, .. } = self.school.week;
        let each_day = |periods: std::ops::Range<usize>| {
            (0..days).map(move |day| Window::across([day], periods.clone()))
        };
        match self.below(8) {
            0 => (0..days)
                .step_by(2)
                .map(|day| Window::across(day..days.min(day + 2), 0..periods))
                .collect(),
            1 => each_day(1..periods).collect(),
            2 => each_day(0..periods).step_by(2).collect(),
            3 => [self.scattered(), self.scattered(), Window::default()].into(),
            _ => each_day(0..periods).collect(),
        }
    }

    pub fn about_people(&mut self, kind: impl Into<Kind>) -> Rule {
        let sets = Vec::from_iter((self.below(5) == 0).then(|| self.classes()));
        Rule { people: self.some_of(3), sets, windows: self.windows(), ..Rule::new(kind) }
    }

    /// Like [`Self::about_classes`]. Mostly it first makes a split course of some classes.
    pub fn about_lessons(&mut self, kind: impl Into<Kind>) -> Rule {
        if self.below(4) > 0 && self.school.classes[0].split.is_none() {
            let (split, people) = (
                Some(Split { course: 0, longest: 2 + self.below(2) }),
                self.school.classes[0].people.clone(),
            );
            for class in &mut self.school.classes[..3] {
                (class.split, class.length, class.people) = (split, 1, people.clone());
            }
        }
        let rule = self.about_classes(kind);
        if self.flip() { Rule { sets: vec![vec![0, 1, 2]], ..rule } } else { rule }
    }

    pub fn about_classes(&mut self, kind: impl Into<Kind>) -> Rule {
        Rule { sets: vec![self.classes()], windows: self.windows(), ..Rule::new(kind) }
    }
}
