//! Clock times of periods.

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
    (minute < 60).then_some(hour * 60 + minute)
}

#[cfg(test)]
mod tests {
    use super::minutes;

    #[test]
    fn usual_spellings_are_read_and_others_refused() {
        assert_eq!(["9:30", "09.30", "9h30", "9:30 AM"].map(minutes), [Some(570); 4]);
        assert_eq!(["12 am", "2:15 pm", "24:00"].map(minutes), [Some(0), Some(855), Some(1440)]);
        assert_eq!(["", "9:3", "25:00", "9:60", "13 pm", "noon"].map(minutes), [None; 6]);
    }
}
