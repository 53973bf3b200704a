//! The lines of GPU002 that count: those that are not ignored, and are in force on one date.

use std::collections::{BTreeMap, BTreeSet};

use slotwise_core::timetable::Weeks;
use slotwise_core::timetable::limits::CLASSES;
use slotwise_document::mistake::Mistake;
use slotwise_document::words::{counted, listed, quoted};
use slotwise_document::{Strand, limits};

use super::fields::lesson;
use super::files::{Files, LESSONS, Record};
use crate::reading::{Options, Setting, Stop};
use crate::roster::week_in_words;

/// Each may be a question to the user.
const MOST_LESSON_GROUPS: usize = 100;
/// More than a year has days. The lines in force are counted for each.
const MOST_DATES: usize = 400;

pub struct Line<'a> {
    pub record: Record<'a>,
    pub number: usize,
    pub periods: usize,
    pub strand: Strand,
    pub student_group: &'a str,
    pub weeks: Weeks,
}

#[derive(Default)]
pub struct Selection<'a> {
    pub lines: Vec<Line<'a>>,
    pub skipped: Vec<String>,
    pub remarks: Vec<String>,
    pub settings: Vec<Setting>,
}

impl<'a> Line<'a> {
    fn read(record: Record<'a>) -> Result<Self, Mistake> {
        let rooms = Some(record.several(lesson::ROOMS))
            .filter(|rooms| !rooms.is_empty())
            .unwrap_or_else(|| record.several(lesson::HOME_ROOMS));
        let [group, teacher, subject] = [lesson::CLASS, lesson::TEACHER, lesson::SUBJECT]
            .map(|field| Some(record.text(field)).filter(|name| *name != "?").unwrap_or("").into());
        let strand = Strand { group, teacher, subject, rooms };
        Ok(Self {
            record,
            number: record.count(lesson::NUMBER)?,
            periods: record.count(lesson::PERIODS)?,
            strand,
            student_group: record.text(lesson::STUDENT_GROUP),
            weeks: Weeks::Every,
        })
    }

    /// Those of the lesson, and of this line.
    fn lesson_groups(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        lesson::LESSON_GROUPS
            .map(|field| self.record.text(field))
            .into_iter()
            .filter(|name| !name.is_empty())
    }

    /// As `YYYYMMDD`.
    fn dates(&self) -> std::ops::RangeInclusive<u32> {
        self.record.text(lesson::FIRST_DATE).parse().unwrap_or(0)
            ..=self.record.text(lesson::LAST_DATE).parse().unwrap_or(u32::MAX)
    }

    /// The lengths of its first lessons: its blocks, then the fewest doubles. The rest are singles.
    pub fn lengths(&self) -> Result<Vec<usize>, Mistake> {
        let mut lengths = lesson::BLOCKS
            .into_iter()
            .map(|field| self.record.count(field))
            .collect::<Result<Vec<_>, _>>()?;
        lengths.extend(std::iter::repeat_n(
            2,
            self.record.count(lesson::FEWEST_DOUBLES)?.min(self.periods).min(limits::RULE_NUMBER),
        ));
        let mut left = self.periods;
        lengths.retain(|&length| {
            let fits = (1..=left).contains(&length);
            if fits {
                left -= length;
            }
            fits
        });
        lengths.extend((left > 0).then_some(1));
        Ok(lengths)
    }
}

impl<'a> Selection<'a> {
    pub fn of(files: &'a Files, options: &Options) -> Result<Self, Stop> {
        limits::at_most(files.records(LESSONS).count(), CLASSES, "line").map_err(Stop::refusal)?;
        let mut selection = Self {
            lines: files.records(LESSONS).map(Line::read).collect::<Result<_, _>>()?,
            ..Self::default()
        };
        // The periods of a coupling stand in its first line at least.
        let mut periods = BTreeMap::new();
        selection
            .lines
            .iter_mut()
            .for_each(|line| line.periods = *periods.entry(line.number).or_insert(line.periods));
        selection.keep("that Untis ignores", |line| !line.record.text(lesson::FLAGS).contains('i'));
        selection.keep("without periods a week", |line| line.periods > 0);
        selection.keep_one_date(options)?;
        selection.find_weeks(options)?;
        Ok(selection)
    }

    fn keep(&mut self, why: &str, stays: impl FnMut(&mut Line<'a>) -> bool) {
        let all = self.lines.len();
        self.lines.retain_mut(stays);
        self.skipped.extend(
            (self.lines.len() < all)
                .then(|| format!("{} {why}", counted(all - self.lines.len(), "line"))),
        );
    }

    /// Lessons of different parts of the year do not belong in one week.
    fn keep_one_date(&mut self, options: &Options) -> Result<(), Stop> {
        let [starts, ends] = [true, false].map(|first| {
            BTreeSet::from_iter(
                self.lines
                    .iter()
                    .map(|line| if first { *line.dates().start() } else { *line.dates().end() }),
            )
        });
        limits::at_most(starts.len(), MOST_DATES, "first date").map_err(Stop::refusal)?;
        // A date is worth choosing if some lesson ends before the next ones begin.
        let is_fullest = |&&date: &&u32| {
            starts
                .range(date.saturating_add(1)..)
                .next()
                .is_none_or(|&next| ends.range(date..next).next().is_some())
        };
        let dates = Vec::from_iter(starts.iter().filter(is_fullest).copied());
        if dates.len() < 2 {
            return Ok(());
        }
        let in_force =
            |date: &u32| self.lines.iter().filter(|line| line.dates().contains(date)).count();
        let usual = (0..dates.len()).rev().max_by_key(|&at| in_force(&dates[at])).unwrap_or(0);
        let shown = |date: u32| {
            if date == 0 {
                "the first day".into()
            } else {
                format!("{}-{:02}-{:02}", date / 10_000, date / 100 % 100, date % 100)
            }
        };
        let setting = options.setting(
            "Lessons in force on",
            dates.iter().map(|&date| (format!("date-{date}"), shown(date))),
            usual,
        );
        let date = dates[setting.chosen];
        self.keep(&format!("not in force on {}", shown(date)), |line| line.dates().contains(&date));
        self.settings.push(setting);
        Ok(())
    }

    /// The file does not say which weeks a lesson group means, so only a clear pair goes unasked.
    fn find_weeks(&mut self, options: &Options) -> Result<(), Stop> {
        const MEANINGS: [(&str, &str, Option<Weeks>); 4] = [
            ("every", "Every week", Some(Weeks::Every)),
            ("a", "Week A", Some(Weeks::A)),
            ("b", "Week B", Some(Weeks::B)),
            ("out", "Another part of the year: leave them out", None),
        ];
        let names = BTreeSet::from_iter(self.lines.iter().flat_map(Line::lesson_groups));
        limits::at_most(names.len(), MOST_LESSON_GROUPS, "lesson group").map_err(Stop::refusal)?;
        // "1. HJ" and "2. HJ" are halves of the year.
        let clear = |name: &str| {
            // "WocheA" and "WeekA" are two words each.
            week_in_words(&name.replace("oche", "oche ").replace("eek", "eek "))
                .filter(|_| !name.contains(char::is_numeric) && !name.contains('I'))
        };
        let pair = Weeks::BOTH.map(|week| {
            Vec::from_iter(names.iter().copied().filter(|name| clear(name) == Some(week)))
        });
        let mut meanings = BTreeMap::new();
        if let [[a], [b]] = [&pair[0][..], &pair[1][..]] {
            meanings.extend([(*a, Some(Weeks::A)), (*b, Some(Weeks::B))]);
            self.remarks.push(format!(
                "The lesson groups {} are taken for weeks A and B.",
                listed(&[quoted(a), quoted(b)])
            ));
        }
        for (index, &name) in names.iter().enumerate() {
            if !meanings.contains_key(name) {
                let ids = MEANINGS.map(|(id, ..)| format!("group-{}-{id}", index + 1));
                let choices = Vec::from_iter(
                    ids.iter().zip(MEANINGS).map(|(id, (_, label, _))| (&**id, label)),
                );
                let question =
                    format!("When are the lessons of the lesson group {} held?", quoted(name));
                meanings.insert(name, MEANINGS[options.ask(question, &choices)?].2);
            }
        }
        self.keep("of other lesson groups", |line| {
            let own = line.lesson_groups().try_fold(Weeks::Every, |known, name| {
                meanings[name].map(|own| if own == Weeks::Every { known } else { own })
            });
            line.weeks = own.unwrap_or(line.weeks);
            own.is_some()
        });
        Ok(())
    }
}
