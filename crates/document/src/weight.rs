//! Weights and penalties as decimal text. They are counted in millionths, and so stay exact.

use slotwise_core::timetable::rules::POINT;

/// The zeros of [`POINT`].
const DECIMALS: usize = 6;

/// The millionths in a plain decimal such as `0.95`, rounded to the nearest.
pub fn read(text: &str) -> Option<u64> {
    let (units, decimals) = text.trim().split_once(['.', ',']).unwrap_or((text.trim(), ""));
    let digits = || units.bytes().chain(decimals.bytes());
    if digits().next().is_none() || !digits().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    // One more decimal is read, to round by.
    let mut padded = digits().chain(std::iter::repeat(b'0')).take(units.len() + DECIMALS + 1);
    let tenths = padded
        .try_fold(0_u64, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))?;
    Some(tenths.checked_add(5)? / 10)
}

/// Millionths as a decimal without needless zeros.
pub fn write(millionths: u64) -> String {
    let text = format!("{}.{:0DECIMALS$}", millionths / POINT, millionths % POINT);
    text.trim_end_matches('0').trim_end_matches('.').into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_are_read_and_written_exactly() {
        for (text, millionths) in
            [("0", 0), ("0.99999", 999_990), ("10", 10_000_000), ("1.5", 1_500_000)]
        {
            assert_eq!((read(text), &*write(millionths)), (Some(millionths), text));
        }
        assert_eq!([" ,5 ", "0.0000005"].map(read), [Some(500_000), Some(1)]);
        assert_eq!(["", ".", "-1", "1e3", "1.2.3", "99999999999999999999"].map(read), [None; 6]);
    }
}
