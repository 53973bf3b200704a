//! When each period starts and ends, where the week says so and where it does not.

use crate::content::{Week, clock};

const FIRST_START: usize = 9 * 60;
const MIDNIGHT: usize = 24 * 60;

/// Minutes from one start to the next: an hour, unless the periods would then run past midnight.
pub fn usual_step(periods: usize) -> usize {
    ((MIDNIGHT - FIRST_START) / periods.max(1)).min(60)
}

/// The start and end of each period, in minutes after midnight.
pub fn of(week: &Week, step: usize) -> Vec<[usize; 2]> {
    let mut times: Vec<[usize; 2]> = Vec::new();
    let typed = clock::times(&week.periods);
    for (index, &[typed_start, typed_end]) in typed.iter().enumerate() {
        let following = times.last().map_or(FIRST_START, |&[start, end]| end.max(start + step));
        let start = typed_start.unwrap_or(following);
        let next_start = typed.get(index + 1).and_then(|&[start, _]| start);
        let latest = next_start.filter(|&next| next > start).unwrap_or(usize::MAX);
        times.push([start, typed_end.unwrap_or(latest.min(start + step * 3 / 4))]);
    }
    times
}
