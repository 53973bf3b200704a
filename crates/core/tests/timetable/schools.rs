//! Schools to test with, and a way to run the solver on them.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{RngCore, SeedableRng};
use slotwise_core::timetable::*;

pub struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.next_u32() as usize % limit
    }

    pub fn slot(&mut self, week: &Week) -> Slot {
        at(self.below(week.days), self.below(week.periods))
    }
}

pub fn at(day: usize, period: usize) -> Slot {
    Slot { day, period }
}

/// A contest table. Groups come first among its people.
pub fn table(rooms: usize, rows: &[&[usize]]) -> School {
    let mut school = School::default();
    school.rooms = Some(rooms);
    school.people = vec![Person::new(Role::Group); rows.len()];
    school.people.extend(vec![Person::new(Role::Professor); rows[0].len()]);
    for (group, row) in rows.iter().enumerate() {
        for (professor, &count) in row.iter().enumerate() {
            school.classes.extend(vec![Class::new([group, rows.len() + professor]); count]);
        }
    }
    school
}

pub fn problem(school: &School) -> Problem {
    Problem::new(school.clone()).unwrap()
}

/// Up to three groups and three professors, with at most `classes` classes in a tiny week.
pub fn tiny_table(dice: &mut Dice, classes: usize) -> School {
    let (groups, professors) = (1 + dice.below(3), 1 + dice.below(3));
    let mut school = table(1 + dice.below(3), &vec![&vec![0; professors][..]; groups]);
    school.week = Week::new(1 + dice.below(3), 1 + dice.below(4));
    school.week.day_cost = [0, 2, 2, 5][dice.below(4)];
    for _ in 0..=dice.below(classes) {
        school.classes.push(Class::new([dice.below(groups), groups + dice.below(professors)]));
    }
    school
}

/// A tiny table with some of every other rule.
pub fn tiny_school(dice: &mut Dice) -> School {
    let mut school = tiny_table(dice, 5);
    school.week.days = 2 + dice.below(2);
    school.week.periods = 2 + dice.below(3);
    let (week, people, classes) = (school.week.clone(), school.people.len(), school.classes.len());
    for _ in 0..=dice.below(5) {
        let class = &mut school.classes[dice.below(classes)];
        match dice.below(9) {
            0 => school.week.breaks.push(dice.slot(&week)),
            1 => school.people[dice.below(people)].unavailable.push(dice.slot(&week)),
            2 => class.length = 2,
            3 => class.people.push(dice.below(people)),
            4 => class.people.truncate(dice.below(2)),
            5 => class.pinned_day = Some(dice.below(week.days)),
            6 => {
                class.pinned_day = [None, Some(dice.below(week.days))][dice.below(2)];
                class.pinned_period = Some(dice.below(week.periods));
            }
            _ => {
                let limit = 1 + dice.below(2);
                let rule =
                    [SpreadRule::AtMostPerDay(limit), SpreadRule::DaysApart(limit)][dice.below(2)];
                let mut spread = Spread::must([0; 3].map(|_| dice.below(classes)), rule);
                spread.wish = dice.below(2) == 0;
                school.spreads.push(spread);
            }
        }
    }
    school
}

/// Steps until the solver finishes or has tried `moves`.
pub fn solve(problem: &Problem, start: Start, moves: u64) -> Solver {
    let mut options = Options::default();
    options.start = start;
    let mut solver = Solver::new(problem, options);
    while !solver.progress().is_finished() && solver.progress().moves() < moves {
        solver.step(2_000);
    }
    solver
}
