//! When each period starts and ends, where the week says so and where it does not.

use crate::content::{School, clock};

const HOUR: usize = 60;
const FIRST_START: usize = 9 * HOUR;
const MIDNIGHT: usize = 24 * HOUR;

/// Minutes from one start to the next: an hour, unless the periods would then run past midnight.
pub fn usual_step(school: &School) -> usize {
    // The pause between a morning and its afternoon counts as one more period.
    let periods = (school.week.periods.len() + 1) * school.days_a_date() - 1;
    ((MIDNIGHT - FIRST_START) / periods.max(1)).min(HOUR)
}

/// The minutes of a step that are taught: 45 of an hour.
pub fn usual_length(step: usize) -> usize {
    step * 3 / 4
}

/// The start and end of each period, in minutes after midnight.
pub fn of(school: &School) -> Vec<[usize; 2]> {
    let mut times: Vec<[usize; 2]> = Vec::new();
    let (typed, step) = (clock::times(&school.week.periods), usual_step(school));
    for (index, &[typed_start, typed_end]) in typed.iter().enumerate() {
        let following = times.last().map_or(FIRST_START, |&[start, end]| end.max(start + step));
        let start = typed_start.unwrap_or(following);
        let next_start = typed.get(index + 1).and_then(|&[start, _]| start);
        let latest = next_start.filter(|&next| next > start).unwrap_or(usize::MAX);
        times.push([start, typed_end.unwrap_or(latest.min(start + usual_length(step)))]);
    }
    times
}
