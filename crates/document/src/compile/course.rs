//! What is typed in a course, as numbers and as the rules that spread its classes.

use std::ops::Range;

use slotwise_core::timetable::{Spread, SpreadRule, Weeks, limits};

use super::findings::Findings;
use crate::content::{Course, Layout, School, Splitting};
use crate::mistake::{CourseField, Place};
use crate::number::{self, is_blank};
use crate::words::quoted;

pub struct CourseNumbers {
    pub count: usize,
    pub splitting: Option<Splitting>,
    /// Of the classes in turn. There is at least one, and the last repeats.
    lengths: Vec<usize>,
    per_day: Option<usize>,
    days_apart: usize,
}

impl CourseNumbers {
    pub fn read(school: &School, index: usize, findings: &mut Findings) -> Self {
        let course = &school.courses[index];
        let place = |field| Place::Course { course: index, field };
        let label = || school.course_label(index);
        let count = course.classes_a_week().unwrap_or(1);
        if let Err(fault) = number::halves(&course.count) {
            findings.add(place(CourseField::Count), || {
                format!("{}: {}", label(), fault.explain(&course.count))
            });
        }
        if course.typed_weeks().is_none() {
            findings.add(place(CourseField::Week), || {
                format!(
                    "{}: {} is not a week. Write A, B or either, or nothing.",
                    label(),
                    quoted(&course.week)
                )
            });
        } else if course.is_fortnightly() && school.week.layout == Layout::Blocks {
            findings.add(place(CourseField::Week), || {
                format!("{}: Blocks have no weeks A and B. Make it weekly.", label())
            });
        }
        let splitting = course.splitting();
        if let Some(fault) =
            splitting.as_ref().and_then(|splitting| splitting_fault(course, splitting))
        {
            findings.add(place(CourseField::Length), || format!("{}: {fault}", label()));
        }
        let mut read = |text: &str, field| findings.count(text, place(field), &label);
        let numbers = Self {
            count,
            lengths: if is_blank(&course.length) || splitting.is_some() {
                vec![1]
            } else {
                course.length.split('+').map(|part| read(part, CourseField::Length)).collect()
            },
            per_day: (!is_blank(&course.per_day))
                .then(|| read(&course.per_day, CourseField::PerDay)),
            days_apart: read(&course.days_apart, CourseField::DaysApart),
            splitting,
        };
        if numbers.lengths.iter().any(|length| !(1..=limits::PERIODS).contains(length)) {
            findings.add(place(CourseField::Length), || {
                let longest = limits::PERIODS;
                format!("{}: A lesson lasts 1 to {longest} periods. Write 2, 2+1 or 1-2.", label())
            });
        }
        if numbers.per_day == Some(0) {
            findings.add(place(CourseField::PerDay), || {
                format!("{}: Allow at least 1 lesson a day, or leave this empty.", label())
            });
        }
        numbers
    }

    pub fn length(&self, ordinal: usize) -> usize {
        self.lengths[ordinal.min(self.lengths.len() - 1)]
    }

    /// The spreads over the course's `classes`. `usable_days` is asked only to spread them evenly.
    pub fn spreads(
        &self,
        school: &School,
        course: &Course,
        classes: Range<usize>,
        usable_days: &dyn Fn() -> usize,
    ) -> Vec<Spread> {
        let must = |rule| Spread::must(Vec::from_iter(classes.clone()), rule);
        let wish = |rule| Spread::wish(Vec::from_iter(classes.clone()), rule);
        let mut spreads = Vec::new();
        if self.count > 1 {
            let per_day = self.per_day.map(SpreadRule::AtMostPerDay);
            let apart = (self.days_apart > 0).then_some(SpreadRule::DaysApart(self.days_apart));
            for rule in [per_day, apart].into_iter().flatten() {
                spreads.push(if course.wish { wish(rule) } else { must(rule) });
            }
            if spreads.is_empty() && school.spread_evenly {
                let longest = self.splitting.as_ref().map_or(1, |splitting| splitting.longest);
                let even = self.count.div_ceil(longest).div_ceil(usable_days().max(1));
                spreads.push(wish(SpreadRule::AtMostPerDay(even)));
            }
        }
        if let Some(splitting) = self.splitting.as_ref().filter(|_| self.count > 0) {
            spreads.extend(split_rules(school, splitting).into_iter().map(must));
        }
        spreads
    }
}

/// The musts that come with a course that Slotwise splits.
fn split_rules(
    school: &School,
    Splitting { required, shortest, .. }: &Splitting,
) -> Vec<SpreadRule> {
    let mut rules = Vec::from_iter((*shortest > 1).then_some(SpreadRule::NoShorterThan(*shortest)));
    for length in 1..=limits::PERIODS {
        let count = required.iter().filter(|&&own| own == length).count();
        rules.extend((count > 0).then_some(SpreadRule::AtLeast { count, length }));
    }
    rules.extend((!school.named_rooms.is_empty()).then_some(SpreadRule::OneRoom));
    rules
}

/// Why a course cannot be split as its length says.
fn splitting_fault(
    course: &Course,
    Splitting { required, shortest, longest }: &Splitting,
) -> Option<&'static str> {
    let is_in_range = |length: &usize| (shortest..=longest).contains(&length);
    if shortest > longest || *longest > limits::PERIODS || !required.iter().all(is_in_range) {
        Some("Write a range such as 1-2, or 2+1-2 for at least one double.")
    } else if course.groups.is_empty() && course.professors.is_empty() {
        Some("To be split, it needs a group or a teacher.")
    } else if course.has_half() || course.typed_weeks() == Some(Weeks::Either) {
        Some("To be split, it must be weekly, or all in week A or B.")
    } else {
        None
    }
}
