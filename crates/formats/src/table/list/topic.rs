//! What the heading of a list's column speaks of.

use crate::reading::Role;
use crate::table::headings::{ASIDE, INDEX, is_total};
use crate::table::phrases::{Heading, words};
use crate::table::vocabulary::{
    BESIDE, CLASS, CODE, COUNTING, DAY, DAYS_APART, DRESSING, FORM_TUTOR, GROUP, LENGTH, LESSONS,
    NAME_PART, PER_DAY, PERIODS, PROFESSOR, PUPILS, ROOM, RULE, SECTION, STAGE, SUBGROUP, SUBJECT,
    TAGS, TERM, WEEK, YEAR,
};

/// Of the columns that name a group, from the widest to the narrowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tier {
    Stage,
    Year,
    Class,
    Group,
    Section,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Topic {
    pub role: Role,
    pub tier: Tier,
    /// Whether the heading says this and nothing else.
    pub is_sure: bool,
    pub is_code: bool,
    pub is_form_tutor: bool,
}

/// Where a heading has words of several, the earlier one counts: "Class teacher" holds teachers.
const TOPICS: [(Heading, Role, Tier); 20] = [
    (PER_DAY, Role::PerDay, Tier::Group),
    (DAYS_APART, Role::DaysApart, Tier::Group),
    (LENGTH, Role::Length, Tier::Group),
    (PERIODS, Role::Periods, Tier::Group),
    (LESSONS, Role::Lessons, Tier::Group),
    (PUPILS, Role::Pupils, Tier::Group),
    (NAME_PART, Role::NamePart, Tier::Group),
    (PROFESSOR, Role::Teacher, Tier::Group),
    (ROOM, Role::Room, Tier::Group),
    (SUBGROUP, Role::Subgroup, Tier::Group),
    (SUBJECT, Role::Subject, Tier::Group),
    (SECTION, Role::Group, Tier::Section),
    (GROUP, Role::Group, Tier::Group),
    (CLASS, Role::Group, Tier::Class),
    (YEAR, Role::Group, Tier::Year),
    (STAGE, Role::Group, Tier::Stage),
    (WEEK, Role::Week, Tier::Group),
    (TERM, Role::Term, Tier::Group),
    (RULE, Role::Rule, Tier::Group),
    (TAGS, Role::Tags, Tier::Group),
];

impl Role {
    pub(super) fn counts(self) -> bool {
        matches!(self, Self::Periods | Self::Lessons | Self::Fortnight)
    }

    fn takes_numbers(self) -> bool {
        self.counts()
            || matches!(self, Self::Length | Self::PerDay | Self::DaysApart | Self::Pupils)
    }

    /// Whether it says whose lesson a row is, or of what.
    pub(super) fn is_naming(self) -> bool {
        matches!(self, Self::Group | Self::Teacher | Self::Subject)
    }
}

impl Topic {
    /// `has_numbers` settles words such as "Classes" and "Students", where the cells are known.
    pub fn of(heading: &str, has_numbers: Option<bool>) -> Option<Self> {
        let all = words(heading);
        let is_code = all.len() > 1 && all.iter().any(|word| CODE.has(word));
        let is_form_tutor = FORM_TUTOR.is_within(&all);
        let bare = |role: Role| -> Vec<String> {
            let dressing = if role.takes_numbers() { COUNTING } else { CODE };
            let says_more = |word: &&String| {
                !DRESSING.has(word) && !dressing.has(word) && word.parse::<u8>().is_err()
            };
            all.iter().filter(says_more).cloned().collect()
        };
        let is_whole = |(known, role, _): &(Heading, Role, Tier)| {
            known.has(&all.join(" ")) || known.has(&bare(*role).join(" "))
        };
        let suits = |role: Role| match has_numbers {
            Some(true) => !matches!(role, Role::Subject | Role::NamePart | Role::Rule),
            Some(false) => !role.takes_numbers(),
            None => true,
        };
        let topic = |(_, role, tier): (Heading, Role, Tier), is_sure: bool| Self {
            role,
            tier,
            is_sure,
            is_code: is_code && !role.takes_numbers(),
            is_form_tutor,
        };
        if is_form_tutor && has_numbers != Some(true) {
            return Some(topic((FORM_TUTOR, Role::Teacher, Tier::Group), false));
        }
        let whole = || TOPICS.into_iter().filter(is_whole);
        if let Some(found) = whole().find(|entry| suits(entry.1)) {
            return Some(topic(found, true));
        }
        match whole().next() {
            // A column of counts with words in it is full of mistakes, and not of names.
            Some(found) if found.1.takes_numbers() => return Some(topic(found, true)),
            Some((_, Role::Subject, tier)) => {
                return Some(topic((LESSONS, Role::Lessons, tier), false));
            }
            _ => {}
        }
        if is_beside(heading) {
            return None;
        }
        let is_weekly_count = all.len() > 1
            && bare(Role::Periods).is_empty()
            && all.iter().any(|word| WEEK.has(word));
        let is_within = |(known, role, _): &(Heading, Role, Tier)| {
            let is_for_words = *role == Role::Teacher && has_numbers == Some(true);
            suits(*role)
                && !is_for_words
                && (known.is_within(&all) || (is_weekly_count && *role == Role::Periods))
        };
        TOPICS.into_iter().find(is_within).map(|found| topic(found, is_weekly_count))
    }
}

/// Whether a heading says that its column is no part of the lessons.
pub fn is_beside(heading: &str) -> bool {
    let all = words(heading);
    let is_yearly = all.len() > 1 && YEAR.is_within(&all) && PERIODS.is_within(&all);
    ["#", "№"].contains(&heading)
        || is_yearly
        || is_total(heading) && all.len() == 1
        || [ASIDE, INDEX, DAY].iter().any(|known| known.matches(heading))
        || BESIDE.is_within(&all)
}

/// A role by its own word, or by any heading that means it.
pub fn role_in_words(text: &str) -> Option<Role> {
    let typed = text.trim().to_lowercase();
    let own = Role::ALL.into_iter().find(|(_, word, _)| *word == typed).map(|(role, ..)| role);
    let skip = ["ignore", "none", "skipped", "ignored"].contains(&&*typed).then_some(Role::Skip);
    own.or(skip).or_else(|| Some(Topic::of(text, None).filter(|topic| topic.is_sure)?.role))
}
