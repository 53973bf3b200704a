//! A spread as the general rule that it is short for.

use super::School;
use crate::timetable::rules::{Kind, Lengths, Rule, SameRoom, Share, Starts};
use crate::timetable::{Spread, SpreadRule, Week, Window};

impl Spread {
    /// `(days, most)`, if it asks only that no `days` in a row hold more than `most` classes.
    pub(crate) fn days_and_most(&self, school: &School) -> Option<(usize, usize)> {
        self.days_and_most_lessons(&school.week)
            .filter(|_| !school.facts().splits_any(&self.classes))
    }

    fn days_and_most_lessons(&self, week: &Week) -> Option<(usize, usize)> {
        match self.rule {
            SpreadRule::AtMostPerDay(most) => Some((1, most)),
            SpreadRule::DaysApart(apart) => Some((apart.min(week.days), 1)),
            _ => None,
        }
    }

    /// The rule is a must even if the spread is a wish, which has a price of its own.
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
            _ if school.facts().splits_any(&self.classes) => Starts { least: 0, most }.into(),
            _ => Share { least: 0, most, may_be_empty: true }.into(),
        };
        Rule {
            sets: vec![self.classes.clone()],
            windows: (0..=week.days - days).map(window).collect(),
            ..Rule::new(kind)
        }
    }
}
