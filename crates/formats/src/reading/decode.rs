//! Bytes to text, in whatever encoding they were saved.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use slotwise_document::mistake::{Mistake, Place};

/// Enough to tell an encoding by.
const SAMPLE: usize = 1 << 16;

/// The text, and its encoding unless that is UTF-8.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>), Mistake> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| utf_16(bytes));
    if marked.is_none_or(|encoding| encoding == UTF_8) {
        refuse_binary(bytes.iter().map(|&byte| char::from(byte)))?;
        if let Ok(text) = std::str::from_utf8(bytes) {
            return Ok((text.trim_start_matches('\u{feff}').into(), None));
        }
    }
    let encoding = marked.or_else(|| declared(bytes)).unwrap_or_else(|| guess(bytes));
    let (text, _, damaged) = encoding.decode(bytes);
    refuse_binary(text.chars())?;
    if damaged {
        let line = text.split('\u{fffd}').next().unwrap_or("").matches('\n').count() + 1;
        let message =
            format!("This is not valid {} text. Save it again as UTF-8.", encoding.name());
        return Err(Mistake::new(Place::Line(line), message));
    }
    Ok((text, Some(encoding.name())))
}

fn refuse_binary(characters: impl Iterator<Item = char>) -> Result<(), Mistake> {
    let is_binary = |c: &char| matches!(c, '\0'..='\u{8}' | '\u{e}'..='\u{19}');
    // A stray control character is left for the message that names its line.
    if characters.take(SAMPLE).filter(is_binary).nth(1).is_some() {
        let message = "This is binary data, not text. Slotwise reads contest text, CSV, TSV, \
                       xlsx, ods, FET files and its own saved files.";
        return Err(Mistake::new(Place::Anywhere, message));
    }
    Ok(())
}

/// Without a byte-order mark, UTF-16 shows by the zero in every digit and separator.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(1024)];
    let zeros = |offset| sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > sample.len() / 8 + even * 4 => Some(UTF_16LE),
        (even, odd) if even > sample.len() / 8 + odd * 4 => Some(UTF_16BE),
        _ => None,
    }
}

/// The encoding that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, after) = std::str::from_utf8(declaration).ok()?.split_once("encoding")?;
    Encoding::for_label(after.split(['"', '\'']).nth(1)?.as_bytes()).filter(|&found| found != UTF_8)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let chunks = || bytes.utf8_chunks().take(SAMPLE);
    let sound = chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    // A stray byte in UTF-8 is reported; reading on in a code page would garble every accent.
    if sound > 2 * chunks().filter(|chunk| !chunk.invalid().is_empty()).count() {
        return UTF_8;
    }
    // With nothing but euro signs and hard spaces there is no language to detect.
    if bytes.iter().all(|byte| byte.is_ascii() || matches!(byte, 0x80 | 0xa0 | 0xa3)) {
        return WINDOWS_1252;
    }
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(64);
    let end = bytes.len().min(start + SAMPLE);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    detector.guess(None, Utf8Detection::Deny)
}
