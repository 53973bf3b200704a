//! How many periods everyone has.

use std::collections::HashMap;

use super::{Course, School};
use crate::number;

impl Course {
    /// The periods of all its lessons, weekly or not. What is not a number counts for nothing.
    pub fn periods_a_week(&self) -> usize {
        if self.splitting().is_some() {
            return self.classes_a_week().unwrap_or(0);
        }
        let length = |text: &str| number::count(text).unwrap_or(0).max(1);
        let (mut left, mut sum, mut last) = (self.classes_a_week().unwrap_or(0), 0_usize, 1);
        for text in self.length.split('+').take(left) {
            (last, left) = (length(text), left - 1);
            sum = sum.saturating_add(last);
        }
        sum.saturating_add(left.saturating_mul(last))
    }

    /// How many periods one of its lessons lasts. Each period of a split course counts as one.
    pub fn length_of(&self, ordinal: usize) -> usize {
        let text = self.length.split('+').take(ordinal + 1).last().unwrap_or("");
        number::count(text).ok().filter(|_| self.splitting().is_none()).unwrap_or(0).max(1)
    }

    /// The periods of weeks A and B together.
    pub fn periods_a_fortnight(&self) -> usize {
        let all = self.periods_a_week();
        match (self.is_fortnightly(), self.has_half()) {
            (false, _) => all.saturating_mul(2),
            (true, false) => all,
            (true, true) => {
                all.saturating_mul(2) - self.length_of(self.classes_a_week().unwrap_or(1) - 1)
            }
        }
    }
}

/// Periods a fortnight. It needs no valid school, so it can be shown while one is being typed.
pub struct Loads {
    pub teachers: Vec<usize>,
    /// Of each group's busiest pupil.
    pub groups: Vec<usize>,
    pub subjects: HashMap<String, usize>,
    /// In the stored timetable.
    pub rooms: Vec<usize>,
}

impl Loads {
    pub fn of(school: &School) -> Self {
        let smallest = school.smallest_parts();
        let mut teachers = vec![0_usize; school.professors.len()];
        let mut pupils = vec![0_usize; school.groups.len()];
        let (mut subjects, mut rooms) = (HashMap::new(), vec![0_usize; school.named_rooms.len()]);
        for course in &school.courses {
            let periods = course.periods_a_fortnight();
            let add = |load: &mut usize| *load = load.saturating_add(periods);
            course.professors.iter().for_each(|&teacher| add(&mut teachers[teacher]));
            let mut parts: Vec<usize> =
                course.groups.iter().flat_map(|&group| &smallest[group]).copied().collect();
            parts.sort_unstable();
            parts.dedup();
            parts.into_iter().for_each(|part| add(&mut pupils[part]));
            add(subjects.entry(course.subject.clone()).or_default());

            let lessons = course.classes.iter().take(course.classes_a_week().unwrap_or(0));
            for (ordinal, state) in lessons.enumerate() {
                let length = course.length_of(ordinal) * course.weeks_of(ordinal).count();
                for &room in state.room.iter().chain(&state.real_rooms) {
                    rooms[room] = rooms[room].saturating_add(length);
                }
            }
        }
        let busiest =
            |parts: &Vec<usize>| parts.iter().map(|&part| pupils[part]).max().unwrap_or(0);
        Self { teachers, groups: smallest.iter().map(busiest).collect(), subjects, rooms }
    }
}
