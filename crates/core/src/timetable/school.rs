//! The description of a school: plain data, not yet validated.

/// One period of one day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Slot {
    /// The day, from 0.
    pub day: usize,
    /// The period of that day, from 0.
    pub period: usize,
}

/// The shape of the week. The default is the contest's: 6 days of 7 periods, day cost 2.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Week {
    /// Days in the week.
    pub days: usize,
    /// Periods in each day.
    pub periods: usize,
    /// The fixed cost of coming in: a day spanning `s` periods tires by `(day_cost + s)²`.
    pub day_cost: u32,
    /// Periods in which nobody has a class.
    pub breaks: Vec<Slot>,
}

impl Week {
    /// A week without breaks, with the contest's day cost.
    pub fn new(days: usize, periods: usize) -> Self {
        Self { days, periods, day_cost: 2, breaks: Vec::new() }
    }
}

impl Default for Week {
    fn default() -> Self {
        Self::new(6, 7)
    }
}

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
}

impl Person {
    /// Someone who is available all week.
    pub fn new(role: Role) -> Self {
        Self { role, unavailable: Vec::new() }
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
}

impl Class {
    /// An unpinned class of one period.
    pub fn new(people: impl Into<Vec<usize>>) -> Self {
        Self { people: people.into(), length: 1, pinned_day: None, pinned_period: None }
    }
}

/// How the classes of a [`Spread`] keep away from each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum SpreadRule {
    /// No day has more than this many of them.
    AtMostPerDay(usize),
    /// The days of any two differ by at least this much.
    DaysApart(usize),
}

/// A rule that spreads some classes over the week.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Spread {
    /// Indices into [`School::classes`].
    pub classes: Vec<usize>,
    /// What is asked of them.
    pub rule: SpreadRule,
    /// A wish may be broken. Broken wishes are minimised before fatigue.
    pub wish: bool,
}

impl Spread {
    /// A rule that every timetable meets.
    pub fn must(classes: impl Into<Vec<usize>>, rule: SpreadRule) -> Self {
        Self { classes: classes.into(), rule, wish: false }
    }

    /// A rule that is met where possible.
    pub fn wish(classes: impl Into<Vec<usize>>, rule: SpreadRule) -> Self {
        Self { wish: true, ..Self::must(classes, rule) }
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
}

impl School {
    /// Adds a person who is available all week, and returns their index.
    pub fn add_person(&mut self, role: Role) -> usize {
        self.people.push(Person::new(role));
        self.people.len() - 1
    }
}
