//! How spreadsheets spell numbers.

use std::ops::Range;

use slotwise_document::number::{self, Fault, is_minus};
use unicode_normalization::UnicodeNormalization;

/// More than anyone types, and fewer than the noise of a formula reaches.
const DECIMALS: usize = 6;
/// In bytes, and more than any spreadsheet writes. The limits count a cell as it is respelled, so a
/// repeated one must not shrink from any length to a digit.
const LONGEST_NUMBER: usize = 64;
/// Numbers that plain digits give exactly enough. Others keep their exponent.
const SPELT_OUT: Range<f64> = 1e-3..1e15;

/// Whether a cell is meant as a number, right or wrong. A dash stands for none.
pub fn is_numeric(text: &str) -> bool {
    match number::amount(text, None) {
        Err(Fault::Empty) => false,
        Err(Fault::NotANumber) => is_empty_or_dash(text),
        _ => true,
    }
}

/// Without the noise that formulas leave in the last digits.
pub fn number_text(number: f64) -> String {
    if number == f64::from(number as i32) {
        return (number as i32).to_string();
    }
    let text = format!("{number:.DECIMALS$}");
    let text = text.trim_end_matches('0').trim_end_matches('.');
    // A fourth decimal keeps three from looking like thousands.
    let has_three_decimals = text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    if has_three_decimals { format!("{text}0") } else { text.into() }
}

/// A number as it is `shown`, if that only adds zeros that may tell names apart: 1.10 is another
/// group than 1.1, and 007 a room. Whatever else a format does is undone.
pub fn shown_number(number: f64, shown: &str) -> String {
    let (plain, shown) = (number_text(number), shown.replace(',', "."));
    let is_padded = match shown.split_once('.') {
        Some((_, decimals)) => {
            plain.contains('.') && decimals.len() == 2 && shown.trim_end_matches('0') == plain
        }
        None => shown.trim_start_matches('0') == plain,
    };
    if is_padded { shown } else { plain }
}

/// `1.2E+03` and full-width digits as ordinary digits. A name such as `1E2` has no sign.
pub fn respell_number(text: &str) -> Option<String> {
    if text.len() < 3 {
        return None;
    }
    if text.chars().all(|c| matches!(c, '０'..='９' | '－' | '．')) {
        return Some(text.nfkc().collect());
    }
    let has_exponent =
        text.as_bytes().windows(2).any(|pair| matches!(pair, [b'E' | b'e', b'+' | b'-']));
    let value: f64 = (has_exponent && text.len() <= LONGEST_NUMBER)
        .then(|| text.replace(',', ".").parse().ok())??;
    (value == 0.0 || SPELT_OUT.contains(&value.abs())).then(|| number_text(value))
}

/// Whether a cell is empty, or has only a dash to say so.
pub fn is_empty_or_dash(text: &str) -> bool {
    text.chars().all(is_minus)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_short_number_loses_its_exponent() {
        assert_eq!(respell_number("1.2E+03").as_deref(), Some("1200"));
        assert_eq!(respell_number(&format!("{}1E+0", "0".repeat(LONGEST_NUMBER))), None);
    }
}
