//! What a row of the catalogue builds its general rules from: the blanks, resolved to numbers.

use std::sync::Arc;

use slotwise_core::timetable::rules::{self as core, Kind, Strength};
use slotwise_core::timetable::{Class, Window};

use crate::content::{Layout, Rule, Week};
use crate::lesson::Lesson;

pub type Windows = Arc<[Window]>;

/// The windows that many rules share.
pub struct WeekWindows {
    pub periods: usize,
    pub days: Windows,
    /// In a week of half days, each morning with its afternoon. Otherwise the days.
    pub real_days: Windows,
    pub mornings: Windows,
    pub afternoons: Windows,
    pub terms: Windows,
}

impl WeekWindows {
    pub fn of(week: &Week) -> Self {
        let (days, periods) = (week.days.len(), week.periods.len());
        let runs = |first: usize, step: usize, length: usize| -> Windows {
            (first..days)
                .step_by(step)
                .map(|day| Window::across(day..days.min(day + length), 0..periods))
                .collect()
        };
        let real = if week.layout == Layout::HalfDays { 2 } else { 1 };
        let term = if let Layout::Terms { days } = week.layout { days } else { days }
            .clamp(1, days.max(1));
        Self {
            periods,
            days: runs(0, 1, 1),
            real_days: runs(0, real, real),
            mornings: runs(0, 2, 1),
            afternoons: runs(1, 2, 1),
            terms: runs(0, term, term),
        }
    }
}

pub struct Scope<'a> {
    pub rule: &'a Rule,
    pub week: &'a WeekWindows,
    pub classes: &'a [Class],
    pub lessons: &'a [Lesson],
    /// People from this one on are teachers.
    pub first_teacher: usize,
    pub number: usize,
    pub strength: Strength,
    pub people: Vec<usize>,
    pub sets: Vec<Vec<usize>>,
    /// The lessons that are `who`'s alone, for a row that asks for them.
    pub own_lessons: &'a dyn Fn() -> Vec<usize>,
    pub built: &'a mut Vec<core::Rule>,
}

impl Scope<'_> {
    /// Adds a general rule with the scope and strength of this one.
    pub fn add(&mut self, kind: impl Into<Kind>, windows: &Windows) {
        self.built.push(core::Rule {
            kind: kind.into(),
            strength: self.strength,
            curve: self.rule.curve,
            gravity: self.rule.gravity.unwrap_or(1) as u64,
            people: self.people.clone(),
            sets: self.sets.clone(),
            rooms: self.rule.rooms.clone(),
            windows: windows.clone(),
        });
    }

    /// Adds a general rule of a kind that looks in no windows.
    pub fn add_timeless(&mut self, kind: impl Into<Kind>) {
        self.add(kind, &Windows::default());
    }

    /// The rule's times, as one window.
    pub fn times(&self) -> Windows {
        [Window::of(&self.rule.times)].into()
    }

    /// The rule's windows, or else the days.
    pub fn windows(&self) -> Windows {
        match &self.rule.windows[..] {
            [] => self.week.days.clone(),
            all => all.iter().map(|slots| Window::of(slots)).collect(),
        }
    }

    /// The rule's times, each a window.
    pub fn each_time(&self) -> Windows {
        Window::of(&self.rule.times).slots().map(|slot| Window::of(&[slot])).collect()
    }

    /// The rule's hours within each of some whole days.
    pub fn hours_of(&self, days: &Windows) -> Windows {
        let hours = self.rule.hours_among(self.week.periods);
        let within = |day: &Window| {
            let days = day.0.iter().map(|stretch| stretch.day).filter(|_| !hours.is_empty());
            Window::across(days, hours.clone())
        };
        days.iter().map(within).collect()
    }

    /// The lessons that any of the rule's people attend.
    pub fn lessons_attended(&self) -> Vec<usize> {
        let attends = |class: &Class| {
            class.people.iter().any(|person| self.people.binary_search(person).is_ok())
        };
        (0..self.classes.len()).filter(|&class| attends(&self.classes[class])).collect()
    }

    /// Makes the rule's people the teachers, or the groups, of its lessons.
    pub fn take_people_of_lessons(&mut self, are_teachers: bool) {
        let people = self.sets.iter().flatten().flat_map(|&class| &self.classes[class].people);
        self.people = people
            .copied()
            .filter(|&person| (person >= self.first_teacher) == are_teachers)
            .collect();
        self.people.sort_unstable();
        self.people.dedup();
    }
}
