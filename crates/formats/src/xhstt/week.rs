//! The one list of times as a week: each run of times of one day is a day.

use slotwise_core::timetable::limits::PERIODS;
use slotwise_core::timetable::{Slot, Window};
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{Period, Series, Week, limits};

use super::instance::{Element, Family};

pub struct Rows {
    /// Of each time.
    pub slots: Vec<Slot>,
    /// The times of each day. The periods after those are breaks.
    lengths: Vec<usize>,
    pub week: Week,
}

impl Rows {
    pub fn of(times: &Family) -> Result<Self, Mistake> {
        let day_of =
            |time: &Element| time.child("Day").and_then(Element::reference).map(String::from);
        let runs = times.members.chunk_by(|one, next| day_of(one) == day_of(next));
        let rows = Vec::from_iter(
            runs.flat_map(|run| run.chunks(run.len().div_ceil(run.len().div_ceil(PERIODS)))),
        );
        let lengths = Vec::from_iter(rows.iter().map(|row| row.len()));
        let periods = lengths
            .iter()
            .copied()
            .max()
            .ok_or_else(|| Mistake::new(Place::Anywhere, "The instance has no times."))?;
        limits::week(rows.len(), periods)
            .map_err(|refusal| Mistake::new(Place::Anywhere, refusal))?;

        let mut names: Vec<&str> = Vec::new();
        for row in &rows {
            names.push(
                row[0]
                    .child("Day")
                    .map(|day| times.group(day))
                    .transpose()?
                    .map_or("Part", |(day, _)| day.name()),
            );
        }
        let count =
            |names: &[&str], name: &str| names.iter().filter(|other| **other == name).count();
        let day = |(at, &name): (usize, &&str)| match count(&names, name) {
            1 => name.to_owned(),
            _ => format!("{name} {}", count(&names[..=at], name)),
        };
        let slots_in = |day: usize, periods: std::ops::Range<usize>| {
            periods.map(move |period| Slot { day, period })
        };
        let week = Week {
            days: names.iter().enumerate().map(day).collect(),
            periods: Series::Period.names(periods).into_iter().map(Period::named).collect(),
            breaks: lengths
                .iter()
                .enumerate()
                .flat_map(|(day, &length)| slots_in(day, length..periods))
                .collect(),
            ..Week::default()
        };
        let slots = lengths
            .iter()
            .enumerate()
            .flat_map(|(day, &length)| slots_in(day, 0..length))
            .collect();
        Ok(Self { slots, lengths, week })
    }

    pub fn slots_of(&self, times: &[usize]) -> Vec<Slot> {
        times.iter().map(|&time| self.slots[time]).collect()
    }

    /// Groups of times as a rule has them: a day with its breaks, and nothing for all days.
    pub fn windows(&self, groups: &[&[usize]]) -> Vec<Vec<Slot>> {
        let whole =
            |day: usize| Vec::from_iter(Window::across([day], 0..self.week.periods.len()).slots());
        let window = |times: &&[usize]| match self.slots_of(times) {
            slots
                if slots.first().is_some_and(|first| {
                    slots.len() == self.lengths[first.day]
                        && slots.iter().all(|slot| slot.day == first.day)
                }) =>
            {
                whole(slots[0].day)
            }
            slots => slots,
        };
        let windows = Vec::from_iter(groups.iter().map(window));
        match &windows[..] {
            // No group at all must not pass for all days.
            [] => vec![Vec::new()],
            all if all.iter().cloned().eq((0..self.lengths.len()).map(whole)) => Vec::new(),
            _ => windows,
        }
    }

    /// The times from which so many in a row lie in one day.
    pub fn starts_that_fit(&self, length: usize) -> impl Iterator<Item = usize> {
        (0..self.slots.len()).filter(move |&time| {
            self.slots[time].period + length <= self.lengths[self.slots[time].day]
        })
    }
}
