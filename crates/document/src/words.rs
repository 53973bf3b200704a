//! Small pieces of wording that messages share.

/// `1234567` as `1,234,567`.
pub fn thousands(value: u64) -> String {
    match value {
        0..1000 => value.to_string(),
        _ => format!("{},{:03}", thousands(value / 1000), value % 1000),
    }
}

/// "1 lesson", "2 wishes".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {}", thousands(count as u64), plural(count, noun))
}

/// The noun as it follows a count.
pub fn plural(count: usize, noun: &str) -> String {
    let (stem, ending) = match noun {
        _ if count == 1 => (noun, ""),
        "child" => (noun, "ren"),
        "person" => ("people", ""),
        "lady" => ("ladies", ""),
        "gentleman" => ("gentlemen", ""),
        _ if noun.ends_with(['s', 'h']) => (noun, "es"),
        _ => (noun, "s"),
    };
    format!("{stem}{ending}")
}

/// The start of `text` in quotes, safe to print on one line of a terminal.
pub fn quoted(text: &str) -> String {
    /// Half a terminal's line: enough to know the text by, with room for the message round it.
    const LONGEST: usize = 40;
    let mut shown = String::from('"');
    shown.extend(text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }));
    shown.push_str(if text.chars().nth(LONGEST).is_some() { "…\"" } else { "\"" });
    shown
}

/// [`listed`] reads no name past this many, so that a sentence stays one that can be read.
pub const MOST_LISTED: usize = 5;

/// "A", "A and B", "A, B and C", and past five names "A, B, C, D and 3 more".
pub fn listed(names: &[String]) -> String {
    match names {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] if names.len() <= MOST_LISTED => {
            format!("{} and {last}", most.join(", "))
        }
        _ => format!(
            "{} and {} more",
            names[..MOST_LISTED - 1].join(", "),
            names.len() - (MOST_LISTED - 1)
        ),
    }
}

/// A lower-case error message as a sentence.
pub fn sentence(reason: &dyn std::fmt::Display) -> String {
    let mut text = format!("{reason}.");
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// Whether two names differ by one letter, or by two that have changed places. Short names and
/// numbered ones, such as 7A and 7B, are meant to be that alike.
pub fn is_one_slip_from(one: &str, other: &str) -> bool {
    /// Shorter names, such as Ana and Ada, often differ by one letter on purpose.
    const SHORTEST_WORD: usize = 4;
    let [one, other] = [one, other].map(|name| Vec::from_iter(name.to_lowercase().chars()));
    let same = one.iter().zip(&other).take_while(|(one, other)| one == other).count();
    let is_wordlike =
        one.len().min(other.len()) >= SHORTEST_WORD && !one.iter().any(char::is_ascii_digit);
    is_wordlike
        && match (&one[same..], &other[same..]) {
            ([a, b, rest @ ..], [c, d, other_rest @ ..]) if (a, b, rest) == (d, c, other_rest) => {
                true
            }
            (one, other) => [(1, 1), (1, 0), (0, 1)]
                .into_iter()
                .any(|(a, b)| one.get(a..).is_some_and(|rest| Some(rest) == other.get(b..))),
        }
}

#[cfg(test)]
mod tests {
    use super::is_one_slip_from;

    #[test]
    fn a_slip_is_one_letter_or_one_swap() {
        assert!(
            ["Patle", "patil", "Pate", "Pattel", "atel"]
                .iter()
                .all(|name| is_one_slip_from(name, "Patel"))
        );
        assert!(
            !["Patel", "Petal", "Pat", "Sato"].iter().any(|name| is_one_slip_from(name, "Patel"))
        );
        assert!(!is_one_slip_from("Room 1", "Room 2"));
    }
}
