//! The one reader behind paste, drag and drop, Open and the command line.

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{Document, Kind, compile, limits, saved};

use crate::contest::{Numbers, recognise as contest_text};
pub use crate::json::read_timetable_json;
pub use crate::reading::{Choice, Options, Reading, decode};
use crate::reading::{Found, Stop};
use crate::table::delimited;
use crate::{fet, table, workbook};

/// Reads any input. A table with wrong cells is still a document, in which they can be mended.
pub fn read(bytes: &[u8], options: &Options) -> Result<Reading, Mistake> {
    match recognise(bytes, options) {
        Ok(found) => Ok(found.into_reading()),
        Err(stop) => stop.into_reading(),
    }
}

/// Like [`read`], but the wrong cells of a table are mistakes too, each with its line.
pub fn read_strictly(bytes: &[u8], options: &Options) -> Result<Reading, Vec<Mistake>> {
    let found = match recognise(bytes, options) {
        Ok(found) => found,
        Err(stop) => return stop.into_reading().map_err(|mistake| vec![mistake]),
    };
    let content = &found.document.content;
    if found.lines.is_empty() || options.kind.is_some_and(|kind| kind != content.kind()) {
        return Ok(found.into_reading());
    }
    let mistakes = compile::mistakes(content);
    if mistakes.is_empty() {
        return Ok(found.into_reading());
    }
    Err(mistakes.into_iter().map(|mistake| found.locate(mistake)).collect())
}

/// The quick way for plain contest text. With anything else, [`read`] has the last word.
pub fn plain_numbers(bytes: &[u8], kind: Kind) -> Option<Numbers> {
    let text = std::str::from_utf8(bytes).ok()?;
    // Between tabs or bars a cell may be empty, which makes it a table.
    if text.contains('\t') || text.contains('|') || !contest_text::starts_with_sizes(text) {
        return None;
    }
    Numbers::read(kind, text).ok()
}

fn recognise(bytes: &[u8], options: &Options) -> Result<Found, Stop> {
    limits::bytes(bytes.len()).map_err(Stop::refusal)?;
    let mut found = if workbook::is_workbook(bytes) {
        table::read_workbook(&workbook::read(bytes)?.list, options)?
    } else {
        read_text(bytes, options)?
    };
    if found.document.title.is_empty() {
        let name = options.file_name.rsplit(['/', '\\']).next().unwrap_or("");
        found.document.title = name.rsplit_once('.').map_or(name, |(stem, _)| stem).into();
    }
    found.apply(options)?;
    Ok(found)
}

fn read_text(bytes: &[u8], options: &Options) -> Result<Found, Stop> {
    let (text, encoding) = decode(bytes)?;
    let start = unfenced(&text);
    if start.is_empty() {
        return Err(Mistake::new(Place::Anywhere, "The input is empty.").into());
    }
    let mut found = if start.starts_with('{') {
        let (Document { title, draft, content }, warning) = saved::read_with_warning(start)?;
        let mut found = Found::new(content, "a saved file");
        (found.document.title, found.document.draft) = (title, draft);
        found.remarks.extend(warning);
        found
    } else if ["<?xml", "<fet", "<!"].iter().any(|opening| start.starts_with(opening)) {
        fet::read(start)?
    } else if contest_text::starts_with_sizes(&text) {
        contest_text::read(&text, options)?
    } else {
        match delimited::read(&text)? {
            Some(grid) => table::read(&grid, &delimited::describe(&grid), options)?,
            None => contest_text::read(&text, options)?,
        }
    };
    if let Some(encoding) = encoding {
        found.source += &format!(" in {encoding}");
    }
    Ok(found)
}

/// The text without the space, or the Markdown code fence, around it.
fn unfenced(text: &str) -> &str {
    let text = text.trim();
    let inside =
        text.strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    inside.map_or(text, |(_, inside)| inside.trim())
}
