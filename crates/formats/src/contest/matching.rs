//! Which lesson is which in contest text.
//!
//! The text names only teachers, so a group's Maths and Art with one teacher look alike. An answer
//! is valid if any way of telling them apart is, and finding one is a small timetable problem.

use std::collections::HashMap;

use slotwise_core::timetable::rules::{Kind, Load, Rule, Times};
use slotwise_core::timetable::{
    Class, Options, Problem, Role, School, Slot, Solver, Timetable, Violation, Weeks, Window,
    find_obstacle,
};

/// The page waits for this search, and so many moves take a fraction of a second.
const MOVES: u64 = 200_000;

pub enum Matching {
    Found(Timetable),
    Impossible,
    Unknown,
}

/// The lessons that the text may confuse: those with the same word, in the same block.
pub struct Lookalikes {
    sets: Vec<Vec<usize>>,
    /// For each class that is in any, the sets that it is in.
    sets_of: HashMap<usize, Vec<usize>>,
}

impl Lookalikes {
    pub fn new<'a>(blocks: &[Vec<usize>], word: impl Fn(usize) -> &'a str) -> Self {
        let mut sets = Vec::new();
        for classes in blocks {
            let mut by_word: HashMap<&str, usize> = HashMap::new();
            for &class in classes {
                let set = *by_word.entry(word(class)).or_insert(sets.len());
                sets.resize(sets.len().max(set + 1), Vec::new());
                sets[set].push(class);
            }
        }
        sets.retain(|set| set.len() > 1);
        let mut sets_of: HashMap<usize, Vec<usize>> = HashMap::new();
        for (index, set) in sets.iter().enumerate() {
            set.iter().for_each(|&class| sets_of.entry(class).or_default().push(index));
        }
        Self { sets, sets_of }
    }

    pub fn is_empty(&self) -> bool {
        self.sets.is_empty()
    }

    /// Whether some differ in the cells that they fill, so that the text can be cut up wrongly.
    pub fn differ_in_shape(&self, school: &School) -> bool {
        let shape = |class: usize| {
            let class = &school.classes[class];
            (class.length, class.weeks, &class.people)
        };
        self.sets.iter().any(|set| set.iter().any(|&class| shape(class) != shape(set[0])))
    }

    /// Whether a fault may come only of taking one lesson for another of its shape.
    pub fn may_excuse(&self, school: &School, fault: &Violation) -> bool {
        let sets = match *fault {
            Violation::PinMoved { class } => return self.sets_of.contains_key(&class),
            Violation::Spread { spread } => std::slice::from_ref(&school.spreads[spread].classes),
            Violation::Rule { rule, .. } => &school.rules[rule].sets,
            _ => &[],
        };
        // A rule treats the lessons of one set alike, so only lookalikes outside it matter.
        sets.iter().any(|own| {
            let alike = own.iter().filter_map(|class| self.sets_of.get(class)).flatten();
            alike.flat_map(|&set| &self.sets[set]).any(|class| own.binary_search(class).is_err())
        })
    }
}

/// Whether some fault is about when people are busy, which the text fixes however it is cut up.
pub fn is_beyond_doubt(school: &School, faults: &[Violation]) -> bool {
    let has_teacher = |class: &Class| {
        class.people.iter().any(|&person| school.people[person].role == Role::Professor)
    };
    // Cut up wrongly, a joint lesson is a clash, or without a teacher takes more rooms.
    let rooms_are_certain = school.classes.iter().all(has_teacher)
        && !faults.iter().any(|fault| matches!(fault, Violation::Clash { .. }));
    faults.iter().any(|fault| match *fault {
        Violation::InBreak { .. } | Violation::Unavailable { .. } => true,
        Violation::Rule { rule, .. } => school.rules[rule].sets.is_empty(),
        Violation::TooFewRooms { .. } => rooms_are_certain,
        _ => false,
    })
}

/// Looks for the valid timetable with the least penalty in which each class starts where it `fits`.
/// That is told whether a class that may be in either week is to be in week B.
pub fn rematch(school: &School, fits: impl Fn(usize, Slot, bool) -> bool) -> Matching {
    let (mut confined, week) = (school.clone(), &school.week);
    for (class, details) in school.classes.iter().enumerate() {
        let whole_week = Window::across(0..week.days, 0..week.periods);
        let known = Vec::from_iter(
            whole_week.slots().map(|slot| [false, true].map(|is_in_b| fits(class, slot, is_in_b))),
        );
        let fits = |slot: Slot, is_in_b: bool| {
            known[slot.day * week.periods + slot.period][usize::from(is_in_b)]
        };
        let about = |kind: Kind, is_in: &dyn Fn(Slot) -> bool| Rule {
            sets: vec![vec![class]],
            windows: [Window::of(&Vec::from_iter(whole_week.slots().filter(|&slot| is_in(slot))))]
                .into(),
            ..Rule::new(kind)
        };
        let starts = Times { only_starts: true, keeps_out: false };
        confined.rules.push(about(starts.into(), &|slot| fits(slot, false) || fits(slot, true)));
        // Times knows no weeks, but each person stands for one.
        for &person in details.people.iter().filter(|_| details.weeks == Weeks::Either) {
            let is_in_b = school.people[person].weeks == Weeks::B;
            let is_beyond = |slot: Slot| {
                let mut starts = slot.period.saturating_sub(details.length - 1)..=slot.period;
                !starts.any(|period| fits(Slot { period, ..slot }, is_in_b))
            };
            let never = Load { least: 0, most: 0, may_be_empty: true, counts_periods: true };
            confined.rules.push(Rule { people: vec![person], ..about(never.into(), &is_beyond) });
        }
    }
    // The text fixes everyone's days, and with them the fatigue.
    confined.is_weighed = true;
    let Ok(problem) = Problem::new(confined) else { return Matching::Unknown };
    if find_obstacle(&problem).is_some() {
        return Matching::Impossible;
    }
    let mut solver = Solver::new(&problem, Options::default());
    while !solver.progress().is_finished() && solver.progress().moves() < MOVES {
        solver.step(MOVES - solver.progress().moves());
    }
    match solver.progress().unplaced() {
        0 => Matching::Found(solver.best_timetable()),
        _ => Matching::Unknown,
    }
}
