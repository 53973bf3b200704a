//! A school with a week and rules, and nobody in it yet.

use slotwise_document::rulebook::Preset;
use slotwise_document::{Period, School};

pub const LUNCH_AT_NOON: &str =
    "8:30-9:15 9:20-10:05 10:25-11:10 11:15-12:00 12:45-13:30 13:35-14:20 14:25-15:10";

/// Monday to Friday, with these bell times.
pub fn empty_school(bells: &str, presets: &[Preset]) -> School {
    let mut school = School::default();
    school.week.days.truncate(5);
    let times = bells.split(' ').filter_map(|times| times.split_once('-')).zip(1..);
    let period = |((start, end), number): ((&str, &str), usize)| Period {
        name: number.to_string(),
        start: start.into(),
        end: end.into(),
    };
    school.week.periods = times.map(period).collect();
    presets.iter().for_each(|preset| preset.toggle(&mut school));
    school
}
