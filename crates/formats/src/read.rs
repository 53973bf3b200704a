//! The one reader behind paste, drag and drop, Open and the command line.

use std::borrow::Cow;
use std::io::Read;

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::counted;
use slotwise_document::{Document, Kind, compile, limits, saved};

use crate::cells::Grid;
use crate::contest::{Numbers, recognise as contest_text};
pub use crate::json::read_timetable_json;
pub use crate::reading::{
    Choice, ColumnReview, Companion, Decoded, ENCODING_CHOICE, Options, Reading, Review, Role,
    Setting, decode,
};
use crate::reading::{Found, Stop, base_name};
use crate::table::delimited;
pub use crate::table::role_in_words;
use crate::{asc, fet, table, untis, workbook, xhstt, xml};

/// Enough to show that a column is misread. The editor shows the rest.
const MOST_MISTAKES_REVIEWED: usize = 3;

/// Reads any input. A table with wrong cells is still a document, in which they can be mended.
pub fn read(bytes: &[u8], options: &Options) -> Result<Reading, Mistake> {
    match recognise(bytes, options) {
        Ok(mut found) => {
            if !found.review.columns.is_empty() {
                let mistakes = compile::mistakes(&found.document.content)
                    .into_iter()
                    .take(MOST_MISTAKES_REVIEWED);
                found.review.mistakes =
                    mistakes.map(|mistake| found.locate(mistake).to_string()).collect();
            }
            Ok(found.into_reading())
        }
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
    let mut mistakes = mistakes.into_iter().map(|mistake| found.locate(mistake));
    match mistakes.next() {
        // Wrong cells under a guess may well be a wrong guess.
        Some(mistake) if found.review.columns.iter().any(|column| column.is_guess) => {
            Ok(Reading::Unclear { mistake, review: found.review })
        }
        first => Err(first.into_iter().chain(mistakes).collect()),
    }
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
    let all = options
        .companions
        .iter()
        .fold(bytes.len(), |all, other| all.saturating_add(other.bytes.len()));
    limits::bytes(all).map_err(Stop::refusal)?;
    let bytes = &*unpacked(bytes)?;
    let mut found = if let Some(found) = untis::read(bytes, options)? {
        found
    } else {
        let mut found = match workbook::is_workbook(bytes) {
            true => read_sheets(&workbook::read(bytes)?, options)?,
            false => read_text(bytes, options)?,
        };
        let others = options.companions.len();
        found.skipped.extend((others > 0).then(|| counted(others, "other file")));
        found
    };
    if found.review.columns.is_empty() && options.gives_roles() {
        return Err(Stop::refusal(format!(
            "Columns have roles only in a list, and this is {}.",
            found.source
        )));
    }
    if found.document.title.is_empty() {
        let name = base_name(&options.file_name).trim_end_matches(".gz");
        found.document.title = name.rsplit_once('.').map_or(name, |(stem, _)| stem).into();
    }
    found.apply(options)?;
    Ok(found)
}

/// The contents of a gzip file, or else the bytes themselves.
fn unpacked(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Stop> {
    if !bytes.starts_with(b"\x1f\x8b") {
        return Ok(bytes.into());
    }
    let (mut contents, mut stream) =
        (Vec::new(), flate2::read::MultiGzDecoder::new(bytes).take(limits::BYTES as u64 + 1));
    stream
        .read_to_end(&mut contents)
        .map_err(|_| Stop::refusal("This gzip file is damaged or cut off."))?;
    limits::bytes(contents.len()).map_err(Stop::refusal)?;
    Ok(contents.into())
}

fn read_sheets(sheets: &[(String, Grid)], options: &Options) -> Result<Found, Stop> {
    match workbook::school::read(sheets)? {
        Some(found) => Ok(found),
        None => table::read_workbook(sheets, options),
    }
}

fn read_xml(text: &str, options: &Options) -> Result<Found, Stop> {
    match xml::root_name(text).as_deref() {
        Some("HighSchoolTimetableArchive" | "Instance") => xhstt::read(text, options),
        Some("timetable") => Ok(asc::read(text, options)?),
        Some("document" | "document-content") => read_sheets(&workbook::read_flat(text)?, options),
        _ => Ok(fet::read(text)?),
    }
}

fn read_cells(grid: &Grid, options: &Options) -> Result<Found, Stop> {
    match fet::read_activities_csv(grid)? {
        Some(found) => Ok(found),
        None => table::read(grid, &delimited::describe(grid), options),
    }
}

fn read_text(bytes: &[u8], options: &Options) -> Result<Found, Stop> {
    let Decoded { text, encoding, setting } = decode(bytes, options)?;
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
    } else if ["<?xml", "<fet", "<!", "<timetable", "<HighSchool", "<Instance", "<office:"]
        .iter()
        .any(|opening| start.starts_with(opening))
    {
        read_xml(start, options)?
    } else if contest_text::starts_with_sizes(&text) {
        contest_text::read(&text, options)?
    } else {
        match delimited::read(&text)? {
            Some(grid) => match read_cells(&grid, options) {
                Err(Stop::Unclear(mistake, mut review)) => {
                    review.settings.extend(setting);
                    return Err(Stop::Unclear(mistake, review));
                }
                found => found?,
            },
            None => contest_text::read(&text, options)?,
        }
    };
    if let Some(encoding) = encoding {
        found.source += &format!(" in {encoding}");
    }
    found.review.settings.extend(setting);
    Ok(found)
}

/// The text without the space, or the Markdown code fence, around it.
fn unfenced(text: &str) -> &str {
    let text = text.trim();
    let inside =
        text.strip_prefix("```").and_then(|rest| rest.strip_suffix("```")?.split_once('\n'));
    inside.map_or(text, |(_, inside)| inside.trim())
}
