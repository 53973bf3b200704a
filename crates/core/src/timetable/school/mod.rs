//! The description of a school: plain data, not yet validated.

mod shorthand;

use super::facts::{Class, Facts, Person, Role, Room, Spread, Week, Weeks};
use super::rules::Rule;

/// Everything a timetable has to respect. Start from `School::default()` and fill it in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct School {
    /// Days, periods and breaks.
    pub week: Week,
    /// How many classes fit in one period; `None` for any number.
    pub rooms: Option<usize>,
    /// Groups and professors, in any order.
    pub people: Vec<Person>,
    /// The classes to place.
    pub classes: Vec<Class>,
    /// Rules that spread classes over the week.
    pub spreads: Vec<Spread>,
    /// The rooms that rules can give to classes. Apart from these, `rooms` still holds.
    #[doc(hidden)]
    pub named_rooms: Vec<Room>,
    /// Every other rule.
    #[doc(hidden)]
    pub rules: Vec<Rule>,
    /// Whether the weights of rules are the whole aim: nobody tires, and broken musts are weighed and
    /// not counted.
    #[doc(hidden)]
    pub is_weighed: bool,
}

impl School {
    /// Adds a person who is available all week, and returns their index.
    pub fn add_person(&mut self, role: Role) -> usize {
        self.people.push(Person::new(role));
        self.people.len() - 1
    }

    pub(super) fn facts(&self) -> Facts<'_> {
        let Self { week, people, classes, named_rooms, .. } = self;
        Facts { week, people, classes, named_rooms, rooms: self.rooms, tires: !self.is_weighed }
    }

    /// Whether any class is fortnightly.
    #[doc(hidden)]
    pub fn has_fortnights(&self) -> bool {
        self.facts().has_fortnights()
    }

    /// Those of a class's people who are there in some weeks.
    #[doc(hidden)]
    pub fn present(&self, class: usize, weeks: Weeks) -> impl Iterator<Item = usize> {
        let people = self.classes[class].people.iter().copied();
        people.filter(move |&person| self.people[person].weeks.meets(weeks))
    }
}
