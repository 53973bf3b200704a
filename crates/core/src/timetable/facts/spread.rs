//! The rules that a course has about its own lessons.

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
    /// Indices into [`School::classes`](super::School::classes).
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
