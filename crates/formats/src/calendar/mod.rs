//! A timetable as weekly recurring events.

use std::collections::HashMap;

use chrono::{DateTime, Datelike, Days, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc};
use icalendar::{Calendar, Component, Event, EventLike};
use slotwise_document::answer::CheckedTimetable;
use slotwise_document::compile::Who;
use slotwise_document::number::is_blank;
use slotwise_document::placed::Placed;
use slotwise_document::words::{counted, quoted};
use slotwise_document::{School, Week, clock};
use unicode_normalization::UnicodeNormalization;

use crate::writing::{DEFAULT_WEEKS, Options};

const MOST_WEEKS: u32 = 520;
const FIRST_START: usize = 9 * 60;
const MIDNIGHT: usize = 24 * 60;
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

pub struct Settings {
    who: Option<Who>,
    now: DateTime<Utc>,
    /// The first date of each day of the week.
    dates: Vec<NaiveDate>,
    /// The first weekday of the week that the calendar starts in, which is week A.
    week_a: NaiveDate,
    weeks: u32,
}

impl Settings {
    pub fn new(school: &School, options: &Options) -> Result<Self, String> {
        let now = DateTime::from_timestamp(options.now.min(u32::MAX.into()) as i64, 0);
        let now = now.unwrap_or_default();
        let from = match &options.from {
            Some(text) => (text.trim().parse::<NaiveDate>().ok())
                .filter(|date| (1900..9000).contains(&date.year()))
                .ok_or_else(|| format!("{} is not a date such as 2027-01-11.", quoted(text)))?,
            None => next(0, now.date_naive()),
        };
        let weeks = options.weeks.unwrap_or(DEFAULT_WEEKS);
        if !(1..=MOST_WEEKS).contains(&weeks) {
            return Err(format!("A calendar runs for 1 to {MOST_WEEKS} weeks, not {weeks}."));
        }
        let days = school.week.days.len();
        if days > WEEKDAYS.len() {
            return Err(format!(
                "A weekly calendar has room for 7 days, and this week has {days}."
            ));
        }
        let weekdays = named_weekdays(school).unwrap_or_else(|| (0..days).collect());
        let who = options.for_name.as_deref().map(|name| find(school, name)).transpose()?;
        let dates: Vec<NaiveDate> = weekdays.iter().map(|&day| next(day, from)).collect();
        let first = dates.iter().copied().min().unwrap_or(from);
        let week_a = next(weekdays.first().copied().unwrap_or(0), first - Days::new(6));
        Ok(Self { who, now, dates, week_a, weeks })
    }
}

/// Sentences about what a calendar of this school has to assume.
pub fn calendar_defaults(school: &School) -> Vec<String> {
    let mut defaults = Vec::new();
    let untimed = |text: &String| is_blank(text);
    if school.week.periods.iter().any(|period| untimed(&period.start) || untimed(&period.end)) {
        let step = default_step(&school.week);
        defaults.push(format!(
            "Where the week has no clock times, periods start every {step} minutes from 9:00 and \
             last {}.",
            counted(step * 3 / 4, "minute"),
        ));
    }
    if school.has_fortnights() {
        defaults.push("The calendar starts in week A.".into());
    }
    if named_weekdays(school).is_none() {
        defaults.push("The week's first day is taken as Monday.".into());
    }
    defaults
}

pub fn write(
    title: &str,
    timetable: &CheckedTimetable,
    options: &Options,
) -> Result<Vec<u8>, String> {
    let CheckedTimetable { school, plan, .. } = timetable;
    let settings = Settings::new(school, options)?;
    let times = clock_times(&school.week);
    let mut calendar = Calendar::new();
    let name = options.for_name.as_deref().unwrap_or(title);
    if !name.is_empty() {
        calendar.name(&name.replace(char::is_control, " "));
    }
    let mut namesakes: HashMap<u64, usize> = HashMap::new();
    for placed in timetable.placed() {
        // The UID says what a class is and not when, so a moved class updates its event.
        let label = plan.class_label(school, placed.class);
        let identity = fingerprint(&label);
        let ordinal = namesakes.entry(identity).or_default();
        *ordinal += 1;
        let attending = &plan.problem.school().classes[placed.class].people;
        let attends = |who| plan.people_of(who).iter().any(|p| attending.binary_search(p).is_ok());
        if settings.who.is_none_or(attends)
            && let Some(mut event) = event(&placed, &settings, &times)
        {
            if let Some(room) = placed.room {
                event.location(&printable(&school.room_name(room)));
            }
            event.uid(&format!("{identity:016x}-{ordinal}@slotwise")).summary(&printable(&label));
            calendar.push(event.done());
        }
    }
    Ok(calendar.to_string().into_bytes())
}

/// Times have no zone, so a 9:00 class stays at 9:00 when the clocks change. A class of week B
/// has no event in a calendar of one week.
fn event(placed: &Placed, settings: &Settings, times: &[(usize, usize)]) -> Option<Event> {
    let mut date = settings.dates[placed.start.day];
    let mut rule = format!("FREQ=WEEKLY;COUNT={}", settings.weeks);
    if let Some(week) = placed.week {
        let waits = ((date - settings.week_a).num_weeks() == 1) != (week == "B");
        date = date + Days::new(7 * u64::from(waits));
        let count = (settings.weeks - u32::from(waits)).div_ceil(2);
        rule = (count > 0).then(|| format!("FREQ=WEEKLY;INTERVAL=2;COUNT={count}"))?;
    }
    let midnight = NaiveDateTime::new(date, NaiveTime::MIN);
    let at = |minutes: usize| midnight + TimeDelta::minutes(minutes as i64);
    let start = times[placed.start.period].0;
    let end = times[placed.start.period + placed.length - 1].1.max(start + 1);
    let event = Event::new()
        .timestamp(settings.now)
        // Calendars replace an event only with one of a higher sequence number.
        .sequence((settings.now.timestamp() / 60) as u32)
        .starts(at(start))
        .ends(at(end))
        .add_property("RRULE", rule)
        .done();
    Some(event)
}

/// A calendar can escape a line feed, but no other control character.
fn printable(text: &str) -> String {
    text.replace("\r\n", "\n").replace(|c: char| c.is_control() && c != '\n', " ")
}

/// FNV-1a, which unlike the standard library's hash will never change.
fn fingerprint(text: &str) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// The first date from `from` on that is the given day, counting Monday as 0.
fn next(weekday: usize, from: NaiveDate) -> NaiveDate {
    from + Days::new((weekday as u64 + 7 - u64::from(from.weekday().num_days_from_monday())) % 7)
}

/// The weekday of each day, if their names are all different English ones.
fn named_weekdays(school: &School) -> Option<Vec<usize>> {
    let mut weekdays = Vec::new();
    for day in 0..school.week.days.len() {
        let name = school.day_name(day).trim().trim_end_matches('.').to_lowercase();
        let weekday = WEEKDAYS.iter().position(|full| name.len() > 1 && full.starts_with(&name));
        weekdays.push(weekday.filter(|weekday| !weekdays.contains(weekday))?);
    }
    Some(weekdays)
}

/// An hour, unless the periods would then run past midnight.
fn default_step(week: &Week) -> usize {
    ((MIDNIGHT - FIRST_START) / week.periods.len().max(1)).min(60)
}

/// The start and end of each period, in minutes after midnight.
fn clock_times(week: &Week) -> Vec<(usize, usize)> {
    let step = default_step(week);
    let mut times: Vec<(usize, usize)> = Vec::new();
    let typed = clock::times(&week.periods);
    for (index, &[typed_start, typed_end]) in typed.iter().enumerate() {
        let following = times.last().map_or(FIRST_START, |&(start, end)| end.max(start + step));
        let start = typed_start.unwrap_or(following);
        let next_start = typed.get(index + 1).and_then(|&[start, _]| start);
        let latest = next_start.filter(|&next| next > start).unwrap_or(usize::MAX);
        times.push((start, typed_end.unwrap_or(latest.min(start + step * 3 / 4))));
    }
    times
}

/// A group or professor by name. "group X" and "professor X" tell two namesakes apart.
fn find(school: &School, wanted: &str) -> Result<Who, String> {
    let lower: String = wanted.trim().to_lowercase().nfc().collect();
    // The lower, the closer.
    let closeness = |who: Who| {
        let name = school.name_of(who);
        let role = if matches!(who, Who::Group(_)) { "group" } else { "professor" };
        let plain: String = name.trim().to_lowercase().nfc().collect();
        [name == wanted, plain == lower, format!("{role} {plain}") == lower]
            .iter()
            .position(|&is| is)
    };
    let mut matches: Vec<_> =
        school.everyone().filter_map(|who| Some((closeness(who)?, who))).collect();
    matches.sort_by_key(|(closeness, _)| *closeness);
    let name = quoted(wanted);
    match matches[..] {
        [] => Err(format!("No group or professor is called {name}.")),
        [(best, _), (next, _), ..] if best == next => {
            Err(format!("{name} names several. Put \"group\" or \"professor\" before it."))
        }
        [(_, who), ..] => Ok(who),
    }
}
