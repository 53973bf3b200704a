//! A rule in plain words.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::ops::Range;

use slotwise_core::timetable::{Slot, Window};

use super::Entry;
use super::rows::{entries, entry};
use crate::content::{Filter, Lessons, People, Rule, School};
use crate::words::{counted, listed, plural};

const SPANS: [&str; 2] = ["a day", "a week"];

/// A part of a sentence that the user fills in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blank {
    Who,
    Lessons,
    /// The first and the last set of lessons.
    First,
    Last,
    Number,
    Least,
    Shortest,
    Longest,
    Windows,
    Times,
    Hours,
    Rooms,
    /// "a day" or "a week", where the catalogue has a row for each.
    Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Words(&'static str),
    Blank(Blank),
    /// What the number in a blank counts, in the singular.
    Noun(Blank, &'static str),
}

impl Entry {
    pub fn parts(&self) -> Vec<Part> {
        let stem = self.twin().and(self.span()).map(|(stem, _)| stem);
        let mut pieces = stem.unwrap_or(self.sentence).split('{');
        let mut parts = vec![Part::Words(pieces.next().unwrap_or(""))];
        for (blank, words) in pieces.filter_map(|piece| piece.split_once('}')) {
            let (name, noun) = blank.split_once(' ').unwrap_or((blank, ""));
            let blank = match name {
                "who" => Blank::Who,
                "lessons" => Blank::Lessons,
                "first" => Blank::First,
                "last" => Blank::Last,
                "least" => Blank::Least,
                "shortest" => Blank::Shortest,
                "longest" => Blank::Longest,
                "windows" => Blank::Windows,
                "times" => Blank::Times,
                "hours" => Blank::Hours,
                "rooms" => Blank::Rooms,
                _ => Blank::Number,
            };
            parts.push(Part::Blank(blank));
            parts.extend((!noun.is_empty()).then_some(Part::Noun(blank, noun)));
            parts.push(Part::Words(words));
        }
        parts.extend(stem.map(|_| Part::Blank(Blank::Span)));
        parts.retain(|part| *part != Part::Words(""));
        parts
    }

    /// The row that says the same of a week as this one does of a day, or the other way round.
    pub fn twin(&self) -> Option<&'static Entry> {
        let (stem, span) = self.span()?;
        entries().find(|other| other.span().is_some_and(|its| its.0 == stem && its.1 != span))
    }

    /// The sentence up to its closing span, and that span.
    pub fn span(&self) -> Option<(&'static str, &'static str)> {
        SPANS.into_iter().find_map(|span| Some((self.sentence.strip_suffix(span)?, span)))
    }
}

/// Words the rules of one school, which need not be free of mistakes.
pub struct Wording<'a> {
    school: &'a School,
    /// The course and the ordinal of each id.
    lessons: OnceCell<HashMap<u32, (usize, usize)>>,
}

impl<'a> Wording<'a> {
    pub fn of(school: &'a School) -> Self {
        Self { school, lessons: OnceCell::new() }
    }

    /// Goes by these ids, each with its course and ordinal, in place of those in the document.
    pub fn with_ids(school: &'a School, ids: impl Iterator<Item = (u32, (usize, usize))>) -> Self {
        Self { school, lessons: OnceCell::from(HashMap::from_iter(ids)) }
    }

    /// "Every teacher has at most 2 gaps a week".
    pub fn sentence(&self, rule: &Rule) -> String {
        let Some(entry) = entry(&rule.kind) else { return rule.kind.clone() };
        let mut sentence = String::new();
        let mut parts = entry.parts();
        // "2 to 2" is 2.
        for at in (2..parts.len()).rev() {
            if let Some([Part::Blank(low), Part::Words(" to "), Part::Blank(high)]) =
                parts.get(at - 2..=at)
                && matches!(low, Blank::Least | Blank::Shortest)
                && rule.number_in(*low) == rule.number_in(*high)
            {
                parts.drain(at - 2..at);
            }
        }
        for part in parts {
            sentence += &match part {
                Part::Words(words) => words.into(),
                Part::Noun(blank, noun) => format!(" {}", plural(rule.number_in(blank), noun)),
                Part::Blank(blank) => self.blank(rule, blank, sentence.is_empty()),
            };
        }
        let options = entry.options.iter().filter(|option| rule.has(option.key));
        options.fold(sentence, |sentence, option| sentence + option.phrase)
    }

    pub fn blank(&self, rule: &Rule, blank: Blank, is_opening: bool) -> String {
        let school = self.school;
        match blank {
            Blank::Who => self.people(rule.who.unwrap_or(People::EveryGroup)),
            Blank::Lessons | Blank::First | Blank::Last => {
                self.lessons(rule.sets_in(blank), is_opening)
            }
            Blank::Number | Blank::Least | Blank::Shortest | Blank::Longest => {
                rule.number_in(blank).to_string()
            }
            Blank::Windows => match &rule.windows[..] {
                [] => "the days".into(),
                [only] => times_in_words(school, only),
                all => format!("{} sets of periods", all.len()),
            },
            Blank::Times => times_in_words(school, &rule.times),
            Blank::Hours => match rule.hours {
                Some([first, end]) if first < end => periods_in_words(school, first..end),
                Some(_) => "no period".into(),
                None => "any period".into(),
            },
            Blank::Rooms => {
                match &Vec::from_iter(rule.rooms.iter().map(|&at| school.room_name(at)))[..] {
                    [] => "no room".into(),
                    [only] => only.clone(),
                    names => format!("one of {}", listed(names)),
                }
            }
            Blank::Span => {
                entry(&rule.kind).and_then(Entry::span).map_or("", |(_, span)| span).into()
            }
        }
    }

    pub fn people(&self, who: People) -> String {
        match who {
            People::Teacher(teacher) => self.school.professor_name(teacher),
            People::Group(group) => self.school.group_name(group),
            People::EveryTeacher => "Every teacher".into(),
            People::EveryGroup => "Every group".into(),
        }
    }

    pub fn lessons(&self, sets: &[Lessons], is_opening: bool) -> String {
        let (school, mut labels) = (self.school, Vec::new());
        for set in sets {
            match set {
                Lessons::Matching(filter) => {
                    labels.push(filter_in_words(school, filter, is_opening && labels.is_empty()))
                }
                Lessons::CourseOf(id) => {
                    labels.extend(self.find(*id).map(|(course, _)| school.course_label(course)))
                }
                Lessons::Ids(ids) => {
                    let found: Vec<_> = ids.iter().filter_map(|&id| self.find(id)).collect();
                    labels.extend(found.chunk_by(|one, next| one.0 == next.0).map(
                        |run| match *run {
                            [(course, ordinal)] => school.lesson_label(course, ordinal),
                            _ => school.course_label(run[0].0),
                        },
                    ));
                }
            }
        }
        labels.dedup();
        match labels.is_empty() {
            true if is_opening => "No lesson".into(),
            true => "no lesson".into(),
            false => listed(&labels),
        }
    }

    /// The course and the ordinal of the lesson with an id.
    pub fn find(&self, id: u32) -> Option<(usize, usize)> {
        let index = || {
            let courses = self.school.courses.iter().enumerate();
            let lessons = courses.flat_map(|(at, course)| {
                let states =
                    course.classes.iter().take(course.classes_a_week().unwrap_or(0).max(1));
                states
                    .enumerate()
                    .filter_map(move |(ordinal, state)| Some((state.id?, (at, ordinal))))
            });
            lessons.collect()
        };
        self.lessons.get_or_init(index).get(&id).copied()
    }
}

impl Rule {
    /// What stands in a blank for a number.
    pub fn number_in(&self, blank: Blank) -> usize {
        match blank {
            Blank::Least => self.least,
            Blank::Shortest => self.shortest,
            Blank::Longest => self.longest,
            _ => self.number,
        }
    }

    pub fn set_number(&mut self, blank: Blank, number: usize) {
        *match blank {
            Blank::Least => &mut self.least,
            Blank::Shortest => &mut self.shortest,
            Blank::Longest => &mut self.longest,
            _ => &mut self.number,
        } = number;
    }

    /// The sets of lessons that a blank stands for.
    pub fn sets_in(&self, blank: Blank) -> &[Lessons] {
        match blank {
            Blank::First => self.lessons.first().map_or(&[], std::slice::from_ref),
            Blank::Last => self.lessons.last().map_or(&[], std::slice::from_ref),
            _ => &self.lessons,
        }
    }
}

fn filter_in_words(school: &School, filter: &Filter, is_opening: bool) -> String {
    let noun = match &filter.subject {
        Some(subject) => format!("{subject} lessons"),
        None => format!("{} lessons", if is_opening { "All" } else { "all" }),
    };
    let parts = [
        Some(noun),
        filter.tag.as_ref().map(|tag| format!("tagged {tag}")),
        filter.length.map(|length| format!("of {}", counted(length, "period"))),
        filter.group.map(|group| format!("for {}", school.group_name(group))),
        filter.teacher.map(|teacher| format!("with {}", school.professor_name(teacher))),
        filter.part.map(|part| format!("that are number {part} of their course")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn periods_in_words(school: &School, periods: Range<usize>) -> String {
    match [periods.start, periods.end - 1].map(|period| school.period_name(period)) {
        [only, _] if periods.len() == 1 => format!("period {only}"),
        [first, last] => format!("periods {first} to {last}"),
    }
}

/// "all of Mon and Tue period 3", or "period 5 of every day".
pub fn times_in_words(school: &School, times: &[Slot]) -> String {
    let (stretches, week) = (Window::of(times).0, &school.week);
    let days = Vec::from_iter(stretches.chunk_by(|one, next| one.day == next.day));
    let periods_of = |day: usize| days[day].iter().map(|stretch| stretch.periods.clone());
    let is_daily = days.len() == week.days.len()
        && days.len() > 1
        && (1..days.len()).all(|day| periods_of(day).eq(periods_of(0)));
    if is_daily {
        let periods = periods_of(0).map(|periods| periods_in_words(school, periods));
        return format!("{} of every day", listed(&Vec::from_iter(periods)));
    }
    let words = stretches.iter().map(|stretch| match school.day_name(stretch.day) {
        day if stretch.periods.len() == week.periods.len() => format!("all of {day}"),
        day => format!("{day} {}", periods_in_words(school, stretch.periods.clone())),
    });
    if times.is_empty() { "no period".into() } else { listed(&Vec::from_iter(words)) }
}
