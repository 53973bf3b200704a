//! The rules that a course has about its own lessons.

use super::{School, Week, Window};
use crate::timetable::rules::{Kind, Lengths, Rule, SameRoom, Share, Starts};

/// How the classes of a [`Spread`] keep away from each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum SpreadRule {
    /// No day has more than this many of them.
    AtMostPerDay(usize),
    /// The days of any two differ by at least this much.
    DaysApart(usize),
    /// No lesson of a split course is shorter than this.
    #[doc(hidden)]
    NoShorterThan(usize),
    /// It has at least `count` lessons of this length.
    #[doc(hidden)]
    AtLeast { count: usize, length: usize },
    /// Its periods that follow one another are in one room.
    #[doc(hidden)]
    OneRoom,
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

    /// Any so many days in a row hold at most so many classes, if that is what it asks.
    pub(crate) fn days_and_most(&self, school: &School) -> Option<(usize, usize)> {
        self.days_and_most_lessons(&school.week).filter(|_| !school.splits_any(&self.classes))
    }

    fn days_and_most_lessons(&self, week: &Week) -> Option<(usize, usize)> {
        match self.rule {
            SpreadRule::AtMostPerDay(most) => Some((1, most)),
            SpreadRule::DaysApart(apart) => Some((apart.min(week.days), 1)),
            _ => None,
        }
    }

    /// The rule that this is short for, but for its strength.
    pub(crate) fn as_rule(&self, school: &School) -> Rule {
        let week = &school.week;
        let (days, most) = self.days_and_most_lessons(week).unwrap_or((week.days, 0));
        let window = |first| Window::across(first..first + days, 0..week.periods);
        let kind: Kind = match self.rule {
            SpreadRule::NoShorterThan(shortest) => Lengths { shortest, ..Lengths::ANY }.into(),
            SpreadRule::AtLeast { count, length } => Lengths {
                shortest: length,
                longest: length,
                least: count,
                allows_others: true,
                ..Lengths::ANY
            }
            .into(),
            SpreadRule::OneRoom => SameRoom.into(),
            _ if school.splits_any(&self.classes) => Starts { least: 0, most }.into(),
            _ => Share { least: 0, most, may_be_empty: true }.into(),
        };
        Rule {
            sets: vec![self.classes.clone()],
            windows: (0..=week.days - days).map(window).collect(),
            ..Rule::new(kind)
        }
    }
}
