//! A school that has passed validation.

use std::sync::Arc;

use super::{Role, School, Slot, SpreadRule};

/// The largest timetable that is accepted.
pub mod limits {
    /// Groups, counting smallest subgroups.
    pub const GROUPS: usize = 5_000;
    /// Professors.
    pub const PROFESSORS: usize = 2_000;
    /// Classes in a week.
    pub const CLASSES: usize = 100_000;
    /// Days in a week.
    pub const DAYS: usize = 40;
    /// Periods in a day.
    pub const PERIODS: usize = 32;
    /// The fixed cost of coming in for a day.
    pub const DAY_COST: u32 = 100;
}

/// Why a [`School`] is not a timetable problem at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Invalid {
    #[error("a timetable can have at most {limit} {what}, not {found}")]
    TooMany { what: &'static str, found: usize, limit: usize },
    #[error("the week needs at least one day and one period")]
    EmptyWeek,
    #[error("the cost of a day can be at most {}", limits::DAY_COST)]
    DayCost,
    #[error("a break, an unavailable period or a pin lies outside the week")]
    OutsideWeek,
    #[error(
        "class {class} lasts no period or more than any day, or names a person who does not exist"
    )]
    Class { class: usize },
    #[error("spread {spread} has a limit of 0, or names a class that does not exist")]
    Spread { spread: usize },
}

/// A valid [`School`]. It may still have no timetable. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem(Arc<School>);

impl Problem {
    /// Validates a school. A person or class named twice in one list counts once.
    pub fn new(mut school: School) -> Result<Self, Invalid> {
        validate_sizes(&school)?;
        validate_references(&school)?;
        let people = school.classes.iter_mut().map(|class| &mut class.people);
        let classes = school.spreads.iter_mut().map(|spread| &mut spread.classes);
        for list in people.chain(classes) {
            list.sort_unstable();
            list.dedup();
        }
        Ok(Self(Arc::new(school)))
    }

    /// The school this problem was made from.
    pub fn school(&self) -> &School {
        &self.0
    }
}

fn validate_sizes(school: &School) -> Result<(), Invalid> {
    let groups = school.people.iter().filter(|person| person.role == Role::Group).count();
    for (what, found, limit) in [
        ("groups", groups, limits::GROUPS),
        ("professors", school.people.len() - groups, limits::PROFESSORS),
        ("classes", school.classes.len(), limits::CLASSES),
        ("days", school.week.days, limits::DAYS),
        ("periods a day", school.week.periods, limits::PERIODS),
    ] {
        if found > limit {
            return Err(Invalid::TooMany { what, found, limit });
        }
    }
    if school.week.days == 0 || school.week.periods == 0 {
        return Err(Invalid::EmptyWeek);
    }
    if school.week.day_cost > limits::DAY_COST {
        return Err(Invalid::DayCost);
    }
    Ok(())
}

fn validate_references(school: &School) -> Result<(), Invalid> {
    let week = &school.week;
    let pins = school.classes.iter().map(|class| Slot {
        day: class.pinned_day.unwrap_or(0),
        period: class.pinned_period.unwrap_or(0),
    });
    let absences = school.people.iter().flat_map(|person| &person.unavailable);
    let mut slots = week.breaks.iter().chain(absences).copied().chain(pins);
    if slots.any(|slot| slot.day >= week.days || slot.period >= week.periods) {
        return Err(Invalid::OutsideWeek);
    }
    for (index, class) in school.classes.iter().enumerate() {
        if !(1..=limits::PERIODS).contains(&class.length)
            || class.people.iter().any(|&person| person >= school.people.len())
        {
            return Err(Invalid::Class { class: index });
        }
    }
    for (index, spread) in school.spreads.iter().enumerate() {
        let (SpreadRule::AtMostPerDay(limit) | SpreadRule::DaysApart(limit)) = spread.rule;
        if limit == 0 || spread.classes.iter().any(|&class| class >= school.classes.len()) {
            return Err(Invalid::Spread { spread: index });
        }
    }
    Ok(())
}
