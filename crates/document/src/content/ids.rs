//! The numbers by which rules know lessons.

use slotwise_core::timetable::limits;

use super::{ClassState, Course, School, edit};

/// Numbers for the classes that have no id of their own.
pub struct FreshIds(u32);

impl FreshIds {
    pub fn of(school: &School) -> Self {
        let own = school.courses.iter().flat_map(|course| course.ids());
        let named = school.rules.iter().flat_map(|rule| rule.ids());
        let kept = school.kept.iter().filter_map(|kept| kept.id);
        Self(own.chain(named).chain(kept).max().unwrap_or(0))
    }

    pub fn take(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(1);
        self.0
    }
}

impl Course {
    /// The ids that its lessons have been given, in turn.
    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.classes.iter().filter_map(|state| state.id)
    }
}

impl School {
    /// Gives every lesson the id that it goes by for good, so that a rule can name it.
    pub fn number_lessons(&mut self) {
        let (mut fresh, mut ids_left) = (FreshIds::of(self), limits::CLASSES);
        for course in &mut self.courses {
            // A course without lessons yet gets an id too, for the rules about all of it.
            let count = course.classes_a_week().unwrap_or(0).min(ids_left).max(1);
            ids_left = ids_left.saturating_sub(count);
            if course.classes.iter().take(count).filter(|state| state.id.is_some()).count() < count
            {
                edit(course, |course| {
                    course.classes.resize(course.classes.len().max(count), ClassState::default());
                    for state in &mut course.classes[..count] {
                        state.id.get_or_insert_with(|| fresh.take());
                    }
                });
            }
        }
    }
}
