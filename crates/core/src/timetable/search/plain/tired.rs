//! The people whose week is worse than their own best. Most moves start from them.

use crate::timetable::bound::least_fatigue_by_load;
use crate::timetable::model::Model;
use crate::timetable::search::random::Draw;

pub struct Tired {
    excess: Vec<i32>,
    /// May still hold people who have recovered; they leave when they are picked.
    list: Vec<usize>,
    is_listed: Vec<bool>,
}

impl Tired {
    pub fn new(model: &Model, masks: &[u32]) -> Self {
        let least = least_fatigue_by_load(model);
        let weeks = masks.chunks(model.days).zip(&model.attendees);
        let excess: Vec<i32> =
            weeks.map(|(week, person)| (model.fatigue(week) - least[person.load]) as i32).collect();
        Self { list: (0..excess.len()).collect(), is_listed: vec![true; excess.len()], excess }
    }

    pub fn add(&mut self, person: usize, change: i32) {
        self.excess[person] += change;
        if change > 0 && !std::mem::replace(&mut self.is_listed[person], true) {
            self.list.push(person);
        }
    }

    pub fn pick(&mut self, draw: &mut Draw) -> Option<usize> {
        let position = draw.below(self.list.len());
        let person = *self.list.get(position)?;
        if self.excess[person] == 0 {
            self.is_listed[person] = false;
            self.list.swap_remove(position);
        }
        Some(person)
    }
}
