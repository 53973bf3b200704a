//! Bytes to text, in whatever encoding they were saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::quoted;

use super::encodings::{self, CHOICE, SAMPLE};
use super::request::Options;
use super::review::Setting;

/// The zeros show in the first few lines, so no more bytes than these are counted.
const UTF_16_SAMPLE: usize = 1024;
/// A zero in so many bytes will do, as letters of other scripts have none.
const BYTES_A_ZERO: usize = 8;
/// Some characters have their zero in the other half. Each is outweighed by so many.
const ZEROS_A_STRAY: usize = 4;

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Unless it is UTF-8.
    pub encoding: Option<&'static str>,
    /// The other encodings, if nothing in the text or the options names one.
    pub setting: Option<Setting>,
}

pub fn decode<'a>(bytes: &'a [u8], options: &Options) -> Result<Decoded<'a>, Mistake> {
    let named = options.encoding.as_deref().map(by_name).transpose()?;
    let marked =
        Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(named).or_else(|| utf_16(bytes));
    if marked.is_none_or(|encoding| encoding == UTF_8) {
        refuse_binary(bytes.iter().map(|&byte| char::from(byte)))?;
        if let Ok(text) = std::str::from_utf8(bytes) {
            return Ok(Decoded {
                text: text.trim_start_matches('\u{feff}').into(),
                encoding: None,
                setting: None,
            });
        }
    }
    let known = marked.or_else(|| declared(bytes));
    let chosen = options.choices_made().find_map(|made| by_name(made.strip_prefix(CHOICE)?).ok());
    let encoding = known.or(chosen).unwrap_or_else(|| encodings::guess(bytes));
    let (text, _, damaged) = encoding.decode(bytes);
    refuse_binary(text.chars())?;
    if damaged {
        let line = text.split('\u{fffd}').next().unwrap_or("").matches('\n').count() + 1;
        let message =
            format!("This is not valid {} text. Save it again as UTF-8.", encoding.name());
        return Err(Mistake::new(Place::Line(line), message));
    }
    let setting = known.is_none().then(|| encodings::setting(bytes, encoding, options));
    Ok(Decoded { text, encoding: Some(encoding.name()), setting })
}

fn by_name(name: &str) -> Result<&'static Encoding, Mistake> {
    let name = name.trim().to_lowercase().replace('_', "-");
    let label = match &*name {
        "cp936" | "ms936" => "gbk",
        "cp932" | "sjis" => "shift_jis",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "cp874" => "windows-874",
        "latin-1" => "latin1",
        "utf-8-sig" => "utf-8",
        other => other,
    };
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let message = format!(
            "{} is no known encoding. Try one such as utf-8, windows-1250, gbk or shift_jis.",
            quoted(&name)
        );
        Mistake::new(Place::Anywhere, message)
    })
}

fn refuse_binary(characters: impl Iterator<Item = char>) -> Result<(), Mistake> {
    let is_binary = |c: &char| matches!(c, '\0'..='\u{8}' | '\u{e}'..='\u{19}');
    // A stray control character is left for the message that names its line.
    if characters.take(SAMPLE).filter(is_binary).nth(1).is_some() {
        let message = "This is binary data, not text. Slotwise reads contest text, CSV, TSV, \
                       xlsx, ods, the files of FET, aSc and Untis, and its own.";
        return Err(Mistake::new(Place::Anywhere, message));
    }
    Ok(())
}

/// Without a byte-order mark, UTF-16 shows by the zero in every digit and separator.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(UTF_16_SAMPLE)];
    let zeros = |offset| sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let prevail =
        |own: usize, strays: usize| own > sample.len() / BYTES_A_ZERO + strays * ZEROS_A_STRAY;
    match (zeros(0), zeros(1)) {
        (even, odd) if prevail(odd, even) => Some(UTF_16LE),
        (even, odd) if prevail(even, odd) => Some(UTF_16BE),
        _ => None,
    }
}

/// The encoding that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, after) = std::str::from_utf8(declaration).ok()?.split_once("encoding")?;
    Encoding::for_label(after.split(['"', '\'']).nth(1)?.as_bytes()).filter(|&found| found != UTF_8)
}
