//! The days, periods, weeks and terms of an aSc file, and the masks that pick among them.

use std::collections::{BTreeMap, HashMap};

use slotwise_core::timetable::{Slot, Weeks};
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::rulebook::Level;
use slotwise_document::words::quoted;
use slotwise_document::{Period, Series, Week, clock, limits};

use super::tables::Row;
use crate::reading::{Options, Setting};
use crate::roster::{USUAL_DAYS, USUAL_PERIODS};

/// Weeks in a cycle, or terms in a year: more than a year has weeks.
const MOST_IN_A_CYCLE: usize = 60;

pub struct Calendar<'a> {
    pub week: Week,
    /// The place of each period, by the number that cards know it by.
    periods: BTreeMap<usize, usize>,
    /// What the first day is numbered.
    first_day: usize,
    /// The masks of each definition, by its table and id.
    definitions: HashMap<(&'static str, &'a str), Row<'a>>,
    /// How many weeks the cycle has, and how many terms the year.
    pub weeks: usize,
    pub terms: usize,
    /// The one term that is read.
    pub term: usize,
    pub term_setting: Option<Setting>,
}

impl<'a> Calendar<'a> {
    pub fn read(root: Row<'a>, options: &Options) -> Result<Self, Mistake> {
        let mut definitions = HashMap::new();
        let mut widths = [0; 3];
        for (unit, width) in ["days", "weeks", "terms"].into_iter().zip(&mut widths) {
            let defined = Vec::from_iter(root.table(&format!("{unit}defs")));
            definitions.extend(defined.iter().map(|&row| ((unit, row.get("id")), row)));
            let rows = defined.into_iter().chain(root.table("lessons")).chain(root.table("cards"));
            *width = rows
                .flat_map(|row| row.list(unit))
                .filter(|mask| is_mask(mask))
                .map(str::len)
                .max()
                .unwrap_or(0);
        }
        let [days, weeks, terms] = widths;
        let refuse = |refusal| Mistake::new(Place::Anywhere, refusal);
        limits::at_most(weeks, MOST_IN_A_CYCLE, "week")
            .and(limits::at_most(terms, MOST_IN_A_CYCLE, "term"))
            .map_err(refuse)?;
        let (first_day, days) = read_days(root, days)?;
        let periods = read_periods(root)?;
        limits::week(days.len(), periods.len()).map_err(refuse)?;
        let mut calendar = Self {
            periods: periods.keys().copied().zip(0..).collect(),
            week: Week { days, periods: periods.into_values().collect(), ..Week::default() },
            first_day,
            definitions,
            weeks: weeks.max(1),
            terms: terms.max(1),
            term: 0,
            term_setting: None,
        };
        calendar.choose_term(root, options);
        Ok(calendar)
    }

    /// A timetable is that of one term, which matters only if some lessons are not in all.
    fn choose_term(&mut self, root: Row<'a>, options: &Options) {
        if root
            .table("lessons")
            .all(|lesson| self.masks(lesson, "terms").all(|mask| !mask.contains('0')))
        {
            return;
        }
        let names = names_by_mask(root.table("termsdefs"), "terms", self.terms);
        let choice = |(term, name): (usize, Option<String>)| {
            (format!("term-{}", term + 1), name.unwrap_or(format!("Term {}", term + 1)))
        };
        let setting = options.setting("Term", names.into_iter().enumerate().map(choice), 0);
        (self.term, self.term_setting) = (setting.chosen, Some(setting));
    }

    /// The masks of a lesson or a card, of which any one will do. `unit` is days, weeks or terms.
    pub fn masks(
        &self,
        row: Row<'a>,
        unit: &'static str,
    ) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        let defined = self.definitions.get(&(unit, row.get(&format!("{unit}defid"))));
        defined
            .copied()
            .unwrap_or(row)
            .list(unit)
            .filter(|mask| is_mask(mask) && mask.contains('1'))
    }

    /// `None` if it is in neither of the first two weeks of a longer cycle.
    pub fn weeks_of(&self, row: Row<'a>) -> Option<Weeks> {
        let masks = || self.masks(row, "weeks");
        let has =
            |wanted: [bool; 2]| masks().any(|mask| [is_set(mask, 0), is_set(mask, 1)] == wanted);
        match (has([true, false]), has([false, true])) {
            _ if self.weeks == 1
                || masks().all(|mask| !mask.contains('0'))
                || has([true, true]) =>
            {
                Some(Weeks::Every)
            }
            (true, true) => Some(Weeks::Either),
            (true, false) => Some(Weeks::A),
            (false, true) => Some(Weeks::B),
            (false, false) => None,
        }
    }

    /// Whether its weeks are more than two that take turns.
    pub fn has_longer_cycle(&self, row: Row<'a>) -> bool {
        self.masks(row, "weeks")
            .any(|mask| (2..mask.len()).any(|week| is_set(mask, week) != is_set(mask, week - 2)))
    }

    /// In how many weeks of the cycle, or terms of the year, it is held.
    pub fn share(&self, row: Row<'a>, unit: &'static str, all: usize) -> usize {
        let own = self.masks(row, unit).next().filter(|mask| mask.contains('0'));
        own.map_or(all, |mask| mask.matches('1').count())
    }

    /// Whether it is held in the chosen term. One that may be in any term is in its first, unless
    /// its cards say otherwise.
    pub fn is_in_term(&self, row: Row<'a>) -> bool {
        self.masks(row, "terms")
            .next()
            .is_none_or(|mask| !mask.contains('0') || is_set(mask, self.term))
    }

    /// The days that it may be on, unless that is all of them.
    pub fn days_of(&self, row: Row<'a>) -> Option<Vec<usize>> {
        let all = self.week.days.len();
        let days = Vec::from_iter(
            (0..all).filter(|&day| self.masks(row, "days").any(|mask| is_set(mask, day))),
        );
        (1..all).contains(&days.len()).then_some(days)
    }

    /// None for a card that has not been placed.
    pub fn slots_of(&self, card: Row<'a>) -> Result<Vec<Slot>, Mistake> {
        let outside = |what: &str| {
            card.mistake(format!("The week has no {what} {}.", quoted(card.get(what))))
        };
        if card.get("period").is_empty() || card.get("period").starts_with('-') {
            return Ok(Vec::new());
        }
        let period = card
            .number("period")?
            .and_then(|key| self.periods.get(&key))
            .ok_or_else(|| outside("period"))?;
        let all = self.week.days.len();
        let days = match card
            .number("day")?
            .map(|day| day.checked_sub(self.first_day).filter(|&day| day < all))
        {
            Some(day) => vec![day.ok_or_else(|| outside("day"))?],
            None => (0..all).filter(|&day| is_set(card.get("days"), day)).collect(),
        };
        Ok(days.into_iter().map(|day| Slot { day, period: *period }).collect())
    }

    /// The periods that a row's `timeoff` blocks, and those that it would rather not have.
    pub fn time_off(&self, row: Row) -> [(Level, Vec<Slot>); 2] {
        let marked = |sign: char| {
            let days = row.get("timeoff").split(',').take(self.week.days.len()).enumerate();
            let slots = days.flat_map(|(day, signs)| {
                let keys = signs.trim().chars().enumerate().filter(move |(_, own)| *own == sign);
                keys.filter_map(move |(key, _)| {
                    Some(Slot { day, period: *self.periods.get(&key)? })
                })
            });
            slots.collect()
        };
        [(Level::Cannot, marked('0')), (Level::RatherNot, marked('?'))]
    }
}

fn is_mask(text: &str) -> bool {
    text.bytes().all(|digit| matches!(digit, b'0' | b'1'))
}

fn is_set(mask: &str, at: usize) -> bool {
    mask.as_bytes().get(at) == Some(&b'1')
}

/// The name of each day or term, from the definition that has it alone.
fn names_by_mask<'a>(
    rows: impl Iterator<Item = Row<'a>>,
    unit: &str,
    count: usize,
) -> Vec<Option<String>> {
    let mut names = vec![None; count];
    for row in
        rows.filter(|row| row.get(unit).matches('1').count() == 1 && !row.get("name").is_empty())
    {
        if let Some(name) = row.get(unit).find('1').and_then(|at| names.get_mut(at)) {
            name.get_or_insert_with(|| row.name());
        }
    }
    names
}

/// The number of the first day, and the names of all. `width` is that of the masks of days.
fn read_days(root: Row, width: usize) -> Result<(usize, Vec<String>), Mistake> {
    let mut listed = Vec::new();
    for row in root.table("days") {
        listed.push((
            row.number("day")?,
            Some(row.name())
                .filter(|_| !(row.get("name").is_empty() && row.get("short").is_empty())),
        ));
    }
    listed.sort_by_key(|(day, _)| *day);
    let counts_from_one = root.list("options").any(|option| option.ends_with("daynumbering1"));
    let first = listed.first().and_then(|(day, _)| *day).unwrap_or(counts_from_one.into());
    let mut count = width.max(listed.len());
    if count == 0 {
        let last = root.table("cards").filter_map(|card| card.number_if_any("day")).max();
        count = last.map_or(0, |last| (last + 1).saturating_sub(first)).max(USUAL_DAYS);
    }
    limits::week(count, 0).map_err(|refusal| Mistake::new(Place::Anywhere, refusal))?;
    let mut names = names_by_mask(root.table("daysdefs"), "days", count);
    names.iter_mut().zip(listed).for_each(|(name, (_, own))| *name = own.or(name.take()));
    Ok((
        first,
        names
            .into_iter()
            .enumerate()
            .map(|(day, name)| name.unwrap_or(Series::Day.name(day)))
            .collect(),
    ))
}

fn read_periods(root: Row) -> Result<BTreeMap<usize, Period>, Mistake> {
    let mut periods = BTreeMap::new();
    for (index, row) in root.table("periods").enumerate() {
        let key = row.number("period")?.unwrap_or(index + 1);
        let name = Some(row.get("name"))
            .filter(|name| !name.is_empty())
            .map_or(key.to_string(), String::from);
        periods.insert(
            key,
            Period { name, start: row.get("starttime").into(), end: row.get("endtime").into() },
        );
    }
    if periods.is_empty() {
        let keys =
            Vec::from_iter(root.table("cards").filter_map(|card| card.number_if_any("period")));
        let (first, last) =
            (usize::from(!keys.contains(&0)), keys.into_iter().fold(USUAL_PERIODS, usize::max));
        limits::week(0, last).map_err(|refusal| Mistake::new(Place::Anywhere, refusal))?;
        periods.extend((first..=last).map(|key| (key, Period::named(key.to_string()))));
    }
    // A school that has not entered its bell times has 0:00 to 0:00.
    let times = clock::times(&Vec::from_iter(periods.values().cloned()));
    for (period, [start, end]) in periods.values_mut().zip(times) {
        if start.is_none() || !period.end.is_empty() && end <= start {
            *period = Period::named(&period.name);
        }
    }
    Ok(periods)
}
