//! Clock times of periods.

use super::Period;

const HOUR: usize = 60;
const NOON: usize = 12 * HOUR;
/// An hour before this one is taken for the afternoon once a period has been in the late morning.
const EARLIEST_MORNING: usize = 8 * HOUR;
const LATE_MORNING: usize = 10 * HOUR;
/// Later hours may as well begin a new morning, so they are taken for the evening only from here on.
const EVENING: usize = 19 * HOUR;

/// The start and the end of each period, in minutes after midnight. `1:00` after `11:00` is 13:00.
pub fn times(periods: &[Period]) -> Vec<[Option<usize>; 2]> {
    let mut latest = 0;
    let mut next = |text: &String| {
        let mut time = minutes(text)?;
        let may_be_pm = (HOUR..NOON).contains(&time) && !text.to_ascii_lowercase().contains("am");
        let late = if time < EARLIEST_MORNING { LATE_MORNING } else { EVENING };
        if may_be_pm && time < latest && latest >= late {
            time += NOON;
        }
        latest = time;
        Some(time)
    };
    periods.iter().map(|period| [next(&period.start), next(&period.end)]).collect()
}

/// Minutes after midnight of `9:00`, `09.00`, `9h30`, `9` or `2:15 pm`.
pub fn minutes(text: &str) -> Option<usize> {
    let text = text.trim().to_ascii_lowercase();
    let (text, half) = match (text.strip_suffix("am"), text.strip_suffix("pm")) {
        (Some(rest), _) => (rest.trim_end(), Some(0)),
        (_, Some(rest)) => (rest.trim_end(), Some(12)),
        _ => (text.as_str(), None),
    };
    let (hour, minute) = text.split_once([':', '.', 'h']).unwrap_or((text, "00"));
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if !digits(hour) || !digits(minute) || minute.len() != 2 {
        return None;
    }
    let (hour, minute): (usize, usize) = (hour.parse().ok()?, minute.parse().ok()?);
    let hour = match half {
        Some(half) if (1..=12).contains(&hour) => hour % 12 + half,
        None if hour < 24 || (hour, minute) == (24, 0) => hour,
        _ => return None,
    };
    (minute < HOUR).then_some(hour * HOUR + minute)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_early_hour_after_a_late_one_is_the_afternoon() {
        let hours = |starts: &[&str]| -> Vec<usize> {
            let period = |start: &&str| Period { start: start.to_string(), ..Period::default() };
            times(&Vec::from_iter(starts.iter().map(period)))
                .iter()
                .map(|[start, _]| start.unwrap() / 60)
                .collect()
        };
        assert_eq!(hours(&["11:00", "1:00", "2:00", "7:00", "8:00"]), [11, 13, 14, 19, 20]);
        assert_eq!(hours(&["8:00", "7:15"]), [8, 7]);
        assert_eq!(hours(&["14:00", "8:00", "11:00", "1 am"]), [14, 8, 11, 1]);
    }

    #[test]
    fn usual_spellings_are_read_and_others_refused() {
        assert_eq!(["9:30", "09.30", "9h30", "9:30 AM"].map(minutes), [Some(570); 4]);
        assert_eq!(["12 am", "2:15 pm", "24:00"].map(minutes), [Some(0), Some(855), Some(1440)]);
        assert_eq!(["", "9:3", "25:00", "9:60", "13 pm", "noon"].map(minutes), [None; 6]);
    }
}
