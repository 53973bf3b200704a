//! Numbers as people type them, read exactly and without floating point.

/// The largest magnitude of a bid, a liking or a sock count.
pub const LARGEST: i64 = 1_000_000_000;
/// With cents it is they that are counted, so the limit is a hundred times lower.
pub const LIMIT_WITH_CENTS: &str = "Once a bid has cents, the limit for every bid is 10,000,000.";

const CURRENCY_WORDS: [&str; 30] = [
    "eur", "euro", "euros", "usd", "us$", "gbp", "chf", "fr.", "pln", "zł", "zl", "kr", "kr.",
    "sek", "nok", "dkk", "czk", "kč", "huf", "ft", "r$", "brl", "ars", "mxn", "cad", "aud", "jpy",
    "inr", "rub", "lei",
];

/// Why a cell is not the number it should be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Empty,
    NotANumber,
    /// Such as `1.200`, whose point may or may not separate thousands.
    Ambiguous,
    Fraction,
    NotAHalf,
    TooPrecise,
    Negative,
    TooLarge,
}

impl Fault {
    /// A sentence about `text`, which should have been a number.
    pub fn explain(self, text: &str) -> String {
        let problem = match self {
            Self::Empty => return "A number is missing.".into(),
            Self::NotANumber => "is not a number.",
            Self::Ambiguous => "may mean thousands or a fraction. Write it without the separator.",
            Self::Fraction => "is not a whole number.",
            Self::NotAHalf => {
                "is not a whole number. Only .5 may follow, for a lesson a fortnight."
            }
            Self::TooPrecise => "has more than two decimals.",
            Self::Negative => "is negative. Write 0 or more.",
            Self::TooLarge => "is past the limit of 1,000,000,000.",
        };
        format!("{} {problem}", crate::words::quoted(text.trim()))
    }
}

/// An exact amount, with the currency that was written beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount<'a> {
    pub hundredths: i64,
    pub currency: &'a str,
}

/// Whitespace, including the invisible kinds that come along when text is copied.
pub fn is_space(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

pub fn is_blank(text: &str) -> bool {
    text.chars().all(is_space)
}

/// A whole number of either sign.
pub fn whole(text: &str) -> Result<i64, Fault> {
    match amount(text, None) {
        Ok(Amount { currency: "", hundredths }) if hundredths % 100 == 0 => Ok(hundredths / 100),
        Ok(Amount { currency: "", .. }) | Err(Fault::TooPrecise) => Err(Fault::Fraction),
        Ok(_) => Err(Fault::NotANumber),
        Err(fault) => Err(fault),
    }
}

/// A whole number from 0. An empty cell is 0.
pub fn count(text: &str) -> Result<usize, Fault> {
    match whole(text) {
        Err(Fault::Empty) => Ok(0),
        value => usize::try_from(value?).map_err(|_| Fault::Negative),
    }
}

/// Twice a number from 0 that may end in a half. An empty cell is 0.
pub fn halves(text: &str) -> Result<usize, Fault> {
    match count(text) {
        Err(Fault::Fraction) => match amount(text, None) {
            Ok(Amount { hundredths, .. }) if hundredths % 50 == 0 => {
                usize::try_from(hundredths / 50).map_err(|_| Fault::Negative)
            }
            _ => Err(Fault::NotAHalf),
        },
        whole => whole.map(|whole| 2 * whole),
    }
}

/// Nine halves as `4.5`.
pub fn format_halves(halves: usize) -> String {
    format!("{}{}", halves / 2, if halves % 2 == 1 { ".5" } else { "" })
}

/// A dance bid. An empty cell or a dash is `None`: the person cannot come.
pub fn bid(text: &str) -> Result<Option<Amount<'_>>, Fault> {
    match amount(text, None) {
        Ok(amount) if amount.hundredths < 0 => Err(Fault::Negative),
        Ok(amount) => Ok(Some(amount)),
        Err(_) if text.chars().all(|c| is_space(c) || is_minus(c)) => Ok(None),
        Err(fault) => Err(fault),
    }
}

/// An amount with up to two decimals. `decimal_mark` settles what `1.200` and `1,200` mean.
pub fn amount(text: &str, decimal_mark: Option<char>) -> Result<Amount<'_>, Fault> {
    // Nearly every cell is plain digits, and up to nine of them are within the limit.
    if (1..=9).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
        let value = text.bytes().fold(0, |value, digit| value * 10 + i64::from(digit - b'0'));
        return Ok(Amount { hundredths: value * 100, currency: "" });
    }
    // A leading apostrophe is how spreadsheets mark a number stored as text.
    let text = text.trim_matches(is_space).trim_start_matches('\'');
    if text.is_empty() {
        return Err(Fault::Empty);
    }
    let (negative, text) = split_sign(text);
    let (currency, text) = split_currency(text);
    let (negative, text) = if negative { (true, text) } else { split_sign(text) };
    let hundredths = magnitude(text, decimal_mark)?;
    Ok(Amount { hundredths: if negative { -hundredths } else { hundredths }, currency })
}

/// `value` as plain digits, with two decimals when it counts cents.
pub fn format_amount(value: u64, cents: bool) -> String {
    if cents { format!("{}.{:02}", value / 100, value % 100) } else { value.to_string() }
}

pub fn is_minus(character: char) -> bool {
    matches!(character, '-' | '\u{2010}'..='\u{2014}' | '\u{2212}' | '\u{fe63}' | '\u{ff0d}')
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(is_minus) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn split_currency(text: &str) -> (&str, &str) {
    let is_numeric = |character: char| character.is_ascii_digit() || is_minus(character);
    let before = text.split_at(text.find(is_numeric).unwrap_or(0));
    let after = text.split_at(text.rfind(|c: char| c.is_ascii_digit()).map_or(0, |at| at + 1));
    for (sign, digits) in [before, (after.1, after.0)] {
        let sign = sign.trim_matches(is_space);
        if is_currency(sign) {
            return (sign, digits);
        }
    }
    ("", text)
}

fn is_currency(text: &str) -> bool {
    let mut characters = text.chars();
    match (characters.next(), characters.next()) {
        (Some(sign), None) => matches!(sign, '$' | '¢'..='¥' | '\u{20a0}'..='\u{20c0}'),
        _ => CURRENCY_WORDS.iter().any(|word| word.eq_ignore_ascii_case(text)),
    }
}

/// The hundredths in digits that may be grouped in threes, and have no sign or currency.
fn magnitude(text: &str, decimal_mark: Option<char>) -> Result<i64, Fault> {
    let (units, decimals) = split_decimals(text, decimal_mark)?;
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let is_separator = |c: char| matches!(c, '.' | ',' | '\'' | '’') || is_space(c);
    let grouped = units.contains(is_separator);
    let mut value: i64 = 0;
    for (index, group) in units.split(is_separator).enumerate() {
        let fits = match index {
            0 if grouped => (1..=3).contains(&group.len()) && !group.starts_with('0'),
            0 => !group.is_empty() || !decimals.is_empty(),
            _ => group.len() == 3,
        };
        if !fits || !is_digits(group) || !is_digits(decimals) {
            return Err(Fault::NotANumber);
        }
        for digit in group.bytes() {
            value = (value * 10 + i64::from(digit - b'0')).min(LARGEST + 1);
        }
    }
    if decimals.bytes().skip(2).any(|digit| digit != b'0') {
        return Err(Fault::TooPrecise);
    }
    let digit = |at| decimals.as_bytes().get(at).map_or(0, |&digit: &u8| i64::from(digit - b'0'));
    let hundredths = value * 100 + digit(0) * 10 + digit(1);
    if hundredths > LARGEST * 100 { Err(Fault::TooLarge) } else { Ok(hundredths) }
}

fn split_decimals(text: &str, decimal_mark: Option<char>) -> Result<(&str, &str), Fault> {
    let Some(at) = text.rfind(['.', ',']) else { return Ok((text, "")) };
    let (units, mark, decimals) = (&text[..at], char::from(text.as_bytes()[at]), &text[at + 1..]);
    let may_be_thousands = decimals.len() == 3
        && (1..=3).contains(&units.len())
        && !units.starts_with('0')
        && units.bytes().chain(decimals.bytes()).all(|byte| byte.is_ascii_digit());
    let is_decimal = match decimal_mark {
        _ if units.contains(mark) => false,
        _ if !may_be_thousands => true,
        Some(known) => known == mark,
        None if mark == ',' => false,
        None => return Err(Fault::Ambiguous),
    };
    Ok(if is_decimal { (units, decimals) } else { (text, "") })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_numbers_in_their_usual_spellings() {
        for text in ["1200", " +1200 ", "1,200", "1 200", "1'200", "1200.0", "1.200,00", "'1200"] {
            assert_eq!(whole(text), Ok(1200), "{text}");
        }
        assert_eq!(whole("\u{2212}1.000.000"), Ok(-1_000_000));
    }

    #[test]
    fn each_fault_is_told_apart() {
        for (text, fault) in [
            (" ", Fault::Empty),
            ("1e3", Fault::NotANumber),
            ("1 2", Fault::NotANumber),
            ("1,2,3", Fault::NotANumber),
            ("-", Fault::NotANumber),
            ("€5", Fault::NotANumber),
            ("1.200", Fault::Ambiguous),
            ("3.5", Fault::Fraction),
            ("1000000001", Fault::TooLarge),
            ("99999999999999999999999", Fault::TooLarge),
        ] {
            assert_eq!(whole(text), Err(fault), "{text}");
        }
    }

    #[test]
    fn money_stays_exact() {
        assert_eq!(amount("€5.50", None), Ok(Amount { hundredths: 550, currency: "€" }));
        assert_eq!(amount("1.234,5 zł", None), Ok(Amount { hundredths: 123_450, currency: "zł" }));
        assert_eq!(amount("1.200", Some(',')).unwrap().hundredths, 120_000);
        assert_eq!(amount("1,200", Some(',')).unwrap().hundredths, 120);
        assert_eq!(amount("0.125", None), Err(Fault::TooPrecise));
    }
}
