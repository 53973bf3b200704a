//! A school that has passed validation.

use std::sync::{Arc, OnceLock};

use super::School;
use super::model::Model;
use super::modelling::model_of;
use super::rules::Rule;
use super::validation::{Invalid, validate};

/// A valid [`School`]. It may still have no timetable. Cloning is cheap.
#[derive(Clone)]
pub struct Problem {
    school: Arc<School>,
    /// Built on first use, and then shared by every search and proof.
    model: Arc<OnceLock<Model>>,
}

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        self.school == other.school
    }
}

impl Eq for Problem {}

impl std::fmt::Debug for Problem {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Problem").field(&self.school).finish()
    }
}

impl Problem {
    /// Validates a school. A person or class named twice in one list counts once.
    pub fn new(mut school: School) -> Result<Self, Invalid> {
        validate(&school)?;
        let people = school.classes.iter_mut().map(|class| &mut class.people);
        let classes = school.spreads.iter_mut().map(|spread| &mut spread.classes);
        let scopes = school
            .rules
            .iter_mut()
            .flat_map(|Rule { people, sets, rooms, .. }| sets.iter_mut().chain([people, rooms]));
        for list in people.chain(classes).chain(scopes) {
            list.sort_unstable();
            list.dedup();
        }
        for class in &mut school.classes {
            class.people.retain(|&person| school.people[person].weeks.meets(class.weeks));
        }
        Ok(Self { school: Arc::new(school), model: Arc::default() })
    }

    /// The school this problem was made from.
    pub fn school(&self) -> &School {
        &self.school
    }

    pub(super) fn model(&self) -> &Model {
        self.model.get_or_init(|| model_of(&self.school))
    }
}
