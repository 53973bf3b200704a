//! Periods as people write them: `4`, `1,5`, `½`, `3 h`, `2+1` and `2x2`.

use slotwise_core::timetable::limits::{DAYS, PERIODS as PERIODS_A_DAY};
use slotwise_document::number;

use crate::table::phrases::words;
use crate::table::vocabulary::{LESSONS, PERIODS};

const UNITS: [&str; 10] = ["ч", "год", "godz", "u", "pd", "pds", "period", "lesson", "节", "節"];
/// More than a week has room for.
const MOST_LESSONS: usize = DAYS * PERIODS_A_DAY;

pub struct Amount {
    pub halves: usize,
    /// Of each lesson, if it is written as a sum or a product.
    pub lengths: Vec<usize>,
}

impl Amount {
    pub fn read(cell: &str) -> Option<Self> {
        let end = cell.rfind(|c: char| c.is_ascii_digit() || c == '½')?;
        let (figure, unit) = cell.split_at(cell.ceil_char_boundary(end + 1));
        // "7H" is a group.
        let is_unit = |unit: &str| UNITS.contains(&unit) || PERIODS.has(unit) || LESSONS.has(unit);
        if !unit.is_empty()
            && (unit.starts_with('H') || !words(unit).first().is_some_and(|word| is_unit(word)))
        {
            return None;
        }
        if let Some(whole) = figure.strip_suffix('½') {
            return Some(Self { halves: 2 * number::count(whole).ok()? + 1, lengths: Vec::new() });
        }
        if let Ok(halves) = number::halves(figure) {
            return Some(Self { halves, lengths: Vec::new() });
        }
        let lengths = lengths(figure)?;
        Some(Self { halves: 2 * lengths.iter().sum::<usize>(), lengths })
    }
}

/// `2+1` or `2x2+1` as the length of each lesson.
pub fn lengths(cell: &str) -> Option<Vec<usize>> {
    let small = |text: &str| {
        number::whole(text)
            .ok()
            .and_then(|n| usize::try_from(n).ok())
            .filter(|&n| n <= MOST_LESSONS)
    };
    if let Some(only) = small(cell) {
        return Some(vec![only]);
    }
    let mut lengths = Vec::new();
    for term in cell.split('+') {
        let (times, length) = term.split_once(['x', '×', '*']).unwrap_or(("1", term));
        lengths.extend(std::iter::repeat_n(small(length)?, small(times)?));
        if lengths.len() > MOST_LESSONS {
            return None;
        }
    }
    Some(lengths)
}

/// A cell such as `Thorley (5)`, `Thorley 5` or `5 h: Thorley`, as the name and the amount.
pub fn name_and_amount(cell: &str) -> Option<(&str, &str)> {
    /// In bytes. Every gap is tried as the cut, which is slow in a cell of prose.
    const LONGEST: usize = 200;
    let is_gap = |c: char| c.is_whitespace() || "()（）[]/:-–=,".contains(c);
    let gaps = || {
        cell.match_indices(is_gap)
            .map(|(at, _)| cell.split_at(at))
            .filter(|_| cell.len() <= LONGEST)
    };
    let sides = gaps()
        .chain(Vec::from_iter(gaps()).into_iter().rev().map(|(before, after)| (after, before)));
    let mut trimmed =
        sides.map(|(name, amount)| (name.trim_matches(is_gap), amount.trim_matches(is_gap)));
    trimmed.find(|(name, amount)| {
        name.contains(char::is_alphabetic)
            && Amount::read(amount).is_some()
            && Amount::read(&format!("1 {name}")).is_none()
    })
}
