//! Any text, and lists of texts, in one cell.
//!
//! A text that a spreadsheet or the reader would change stands in double quotes, escaped as in JSON.

use slotwise_document::limits;
use slotwise_document::number::{self, is_space};
use unicode_normalization::char::is_combining_mark;
use unicode_normalization::is_nfc;

use crate::cells::{is_error, respell_number};

/// Holds the place of a lesson of which there is nothing to say.
const NOTHING: &str = "-";

pub fn write_text(text: &str) -> String {
    let is_odd = |c: char| c.is_control() && c != '\n' || matches!(c, '\u{fffe}' | '\u{ffff}');
    let is_plain = text.trim_matches(is_space) == text
        && !text.starts_with('"')
        && !text.contains(is_odd)
        && !text.contains("_x")
        && is_nfc(text)
        && respell_number(text).is_none()
        && !is_error(text);
    if is_plain { text.into() } else { in_quotes(text) }
}

fn in_quotes(text: &str) -> String {
    // A mark could combine with the last letter of an escape.
    let is_composed = is_nfc(text) && !text.contains(is_combining_mark);
    let mut quoted = String::from('"');
    for (at, character) in text.char_indices() {
        let is_plain = match character {
            '"' | '\\' | '\u{fffe}' | '\u{ffff}' => false,
            '_' => !text[at..].starts_with("_x"),
            _ => !character.is_control() && (character.is_ascii() || is_composed),
        };
        match is_plain {
            true => quoted.push(character),
            false => quoted.extend(
                character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")),
            ),
        }
    }
    quoted + "\""
}

pub fn read_text(cell: &str) -> String {
    serde_json::from_str(cell).unwrap_or_else(|_| cell.into())
}

/// Joins texts with ` + `.
pub fn write_list<T: AsRef<str>>(items: impl IntoIterator<Item = T>) -> String {
    let item = |item: T| match item.as_ref() {
        text if text.is_empty() || text == NOTHING || text.contains(['+', '\n']) => in_quotes(text),
        text => write_text(text),
    };
    Vec::from_iter(items.into_iter().map(item)).join(" + ")
}

/// The texts of a list, with `None` for each [`NOTHING`].
pub fn read_places(cell: &str) -> Vec<Option<String>> {
    let (mut items, mut rest) = (Vec::new(), cell.trim_matches(is_space));
    while !rest.is_empty() {
        // Within quotes every quote is escaped, so the next one closes them.
        let closing =
            rest.strip_prefix('"').and_then(|inside| inside.find('"')).map_or(0, |at| at + 2);
        let end = rest[closing..].find(['+', '\n']).map_or(rest.len(), |at| closing + at);
        let item = rest[..end].trim_matches(is_space);
        items.extend((!item.is_empty()).then(|| (item != NOTHING).then(|| read_text(item))));
        rest = rest.get(end + 1..).unwrap_or("").trim_matches(is_space);
    }
    items
}

pub fn read_list(cell: &str) -> Vec<String> {
    read_places(cell).into_iter().flatten().collect()
}

/// A list that keeps the place of each item, without the empty ones at its end.
pub fn write_places(items: impl Iterator<Item = Option<String>>) -> String {
    let mut items = Vec::from_iter(items);
    while items.pop_if(|item| item.is_none()).is_some() {}
    Vec::from_iter(
        items.into_iter().map(|item| item.map_or(NOTHING.into(), |text| write_list([text]))),
    )
    .join(" + ")
}

/// A line for each list.
pub fn write_lines(lists: impl Iterator<Item = String>) -> String {
    Vec::from_iter(lists.map(|list| if list.is_empty() { NOTHING.into() } else { list })).join("\n")
}

pub fn read_number(cell: &str) -> Result<usize, String> {
    number::count(cell).map_err(|fault| fault.explain(cell))
}

pub fn write_switch(is_on: bool) -> String {
    if is_on { "yes" } else { "" }.into()
}

pub fn read_switch(cell: &str) -> Result<bool, String> {
    match &*cell.to_lowercase() {
        "yes" | "true" | "x" | "1" => Ok(true),
        "no" | "false" | "0" | "" => Ok(false),
        _ => Err("Write yes, or nothing.".into()),
    }
}

/// Numbers in their order, with `4-7` for a run.
pub fn write_numbers(numbers: &[u32]) -> String {
    let run = |run: &[u32]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    };
    Vec::from_iter(numbers.chunk_by(|one, next| one.checked_add(1) == Some(*next)).map(run))
        .join(", ")
}

/// `most` limits how many there may be.
pub fn read_numbers(text: &str, most: usize) -> Result<Vec<u32>, String> {
    let mut numbers = Vec::new();
    for run in text.split([',', ' ']).filter(|run| !run.is_empty()) {
        let (first, last) = run.split_once(['-', '–']).unwrap_or((run, run));
        let bounds = first
            .parse::<u32>()
            .ok()
            .zip(last.parse::<u32>().ok())
            .filter(|(first, last)| first <= last);
        let (first, last) = bounds.ok_or("Write numbers such as 1-3, 5.")?;
        limits::at_most(
            numbers.len().saturating_add((last - first) as usize).saturating_add(1),
            most,
            "number",
        )?;
        numbers.extend(first..=last);
    }
    Ok(numbers)
}
