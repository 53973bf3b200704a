//! The description of a school: plain data, not yet validated.

mod room;
mod shorthand;
mod split;
mod spread;
mod week;
mod weeks;
mod window;

pub use room::Room;
pub use split::Split;
pub use spread::{Spread, SpreadRule};
pub use week::{Slot, Week};
pub use weeks::Weeks;
pub use window::{Stretch, Window};

use super::rules::Rule;

/// Which side of the desk a person is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Role {
    /// Students who always attend together: a group, or its smallest subgroup.
    Group,
    /// A teacher.
    Professor,
}

/// Anyone who gets tired and cannot be in two classes at once.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Person {
    /// Group or professor.
    pub role: Role,
    /// Periods in which this person cannot have a class.
    pub unavailable: Vec<Slot>,
    /// The week in which they are there.
    #[doc(hidden)]
    pub weeks: Weeks,
}

impl Person {
    /// Someone who is available all week.
    pub fn new(role: Role) -> Self {
        Self { role, unavailable: Vec::new(), weeks: Weeks::Every }
    }
}

/// One meeting a week. It takes one room for each of its periods.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Class {
    /// Everyone who attends, as indices into [`School::people`]. May be empty.
    pub people: Vec<usize>,
    /// How many consecutive periods it lasts.
    pub length: usize,
    /// The day it must be on, if any.
    pub pinned_day: Option<usize>,
    /// The period it must start in, if any.
    pub pinned_period: Option<usize>,
    /// Any number that tells its subject from others. Classes that are alike in this and all
    /// else are interchangeable, and come back in order of time.
    pub subject: usize,
    /// How many seats it needs in a named room.
    #[doc(hidden)]
    pub head_count: usize,
    /// The weeks in which it meets.
    #[doc(hidden)]
    pub weeks: Weeks,
    /// Whether it is one period of a course that the timetable splits.
    #[doc(hidden)]
    pub split: Option<Split>,
}

impl Class {
    /// An unpinned class of one period.
    pub fn new(people: impl Into<Vec<usize>>) -> Self {
        Self {
            people: people.into(),
            length: 1,
            pinned_day: None,
            pinned_period: None,
            subject: 0,
            head_count: 0,
            split: None,
            weeks: Weeks::Every,
        }
    }
}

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

    /// Whether any class is fortnightly.
    #[doc(hidden)]
    pub fn has_fortnights(&self) -> bool {
        self.classes.iter().any(|class| class.weeks != Weeks::Every)
    }

    /// Whether any of some classes is a period of a split course.
    #[doc(hidden)]
    pub fn splits_any(&self, classes: &[usize]) -> bool {
        classes.iter().any(|&class| self.classes[class].split.is_some())
    }

    /// Those of a class's people who are there in some weeks.
    #[doc(hidden)]
    pub fn present(&self, class: usize, weeks: Weeks) -> impl Iterator<Item = usize> {
        let people = self.classes[class].people.iter().copied();
        people.filter(move |&person| self.people[person].weeks.meets(weeks))
    }
}
