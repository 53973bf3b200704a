//! A weekly total of periods as lessons.

use slotwise_core::timetable::limits::{DAYS, PERIODS};
use slotwise_document::Course;
use slotwise_document::number::format_halves;

/// `2+1+1`, or just `2` when all are alike, or nothing when all are 1.
pub fn spell_lengths(lengths: &[usize]) -> String {
    match lengths {
        [1, rest @ ..] if rest.iter().all(|&length| length == 1) => String::new(),
        [first, rest @ ..] if rest.iter().all(|length| length == first) => first.to_string(),
        _ => Vec::from_iter(lengths.iter().map(usize::to_string)).join("+"),
    }
}

/// A course of so many half periods a week. Its lessons have the `wanted` lengths in turn, then the
/// last of those, then what is left. An odd half is a fortnightly single.
pub fn split_total(halves: usize, wanted: &[usize]) -> Result<Course, String> {
    let total = format_halves(halves);
    if halves > 2 * DAYS * PERIODS {
        return Err(format!(
            "{total} periods are more than any week has. Give the periods a week."
        ));
    }
    let listed = wanted.iter().fold(0, |sum: usize, &length| sum.saturating_add(length));
    if halves > 0 && (listed > halves.div_ceil(2) || wanted.contains(&0)) {
        let lengths = Vec::from_iter(wanted.iter().map(usize::to_string)).join("+");
        return Err(format!(
            "Lessons of length {lengths} do not fit in a total of {total} a week. Change one, or \
             head the column Lessons if it counts meetings."
        ));
    }
    let (mut left, mut lengths) = (halves / 2, Vec::new());
    while left > 0 {
        let length =
            wanted.get(lengths.len()).or(wanted.last()).map_or(1, |&length| length.min(left));
        lengths.push(length);
        left -= length;
    }
    let count = format_halves(2 * lengths.len() + halves % 2);
    lengths.extend((halves % 2 == 1).then_some(1));
    Ok(Course { count, length: spell_lengths(&lengths), ..Course::default() })
}
