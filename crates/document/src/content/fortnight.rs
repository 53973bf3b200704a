//! Courses that meet only in week A or in week B.

use slotwise_core::timetable::Weeks;

use super::{Course, School};
use crate::number;

/// What a course's `week` can say, beside nothing.
pub const WEEK_WORDS: [(&str, Weeks); 4] =
    [("A", Weeks::A), ("B", Weeks::B), ("either", Weeks::Either), ("every", Weeks::Every)];

/// How `weeks` stands in a course's `week`.
pub fn week_word(weeks: Weeks) -> &'static str {
    let word = WEEK_WORDS.iter().find(|(_, own)| *own == weeks && weeks != Weeks::Every);
    word.map_or("", |(word, _)| word)
}

impl Course {
    /// What its `week` says, unless that is no known word.
    pub(crate) fn typed_weeks(&self) -> Option<Weeks> {
        let typed = self.week.trim();
        let known = WEEK_WORDS.iter().find(|(word, _)| word.eq_ignore_ascii_case(typed));
        known.map(|&(_, weeks)| weeks).or(typed.is_empty().then_some(Weeks::Every))
    }

    /// Whether its count ends in a half. Its last lesson is then the only fortnightly one.
    pub fn has_half(&self) -> bool {
        number::halves(&self.count).is_ok_and(|halves| halves % 2 == 1)
    }

    /// The weeks of one of its lessons.
    pub fn weeks_of(&self, ordinal: usize) -> Weeks {
        match (self.typed_weeks().unwrap_or_default(), self.has_half()) {
            (weeks, false) => weeks,
            _ if Some(ordinal + 1) != self.classes_a_week() => Weeks::Every,
            (Weeks::Every, true) => Weeks::Either,
            (weeks, true) => weeks,
        }
    }

    pub fn is_fortnightly(&self) -> bool {
        let last = self.classes_a_week().and_then(|count| count.checked_sub(1));
        last.is_some_and(|last| self.weeks_of(last) != Weeks::Every)
    }
}

impl School {
    pub fn has_fortnights(&self) -> bool {
        self.courses.iter().any(|course| course.is_fortnightly())
    }
}
