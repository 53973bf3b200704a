//! Contest text that has been through a spreadsheet, and so has cells instead of spaces.

use slotwise_document::Kind;
use slotwise_document::number;

use super::frame::is_title;
use crate::cells::Grid;
use crate::contest::Numbers;
use crate::contest::recognise as contest_text;
use crate::reading::{Found, Options, Stop};

/// Reads the grid as contest text if it fits its header exactly, and asks if it nearly does.
pub fn read(grid: &Grid, options: &Options) -> Result<Option<Found>, Stop> {
    let Some(start) = (0..grid.height()).find(|&row| !is_title(grid, row) || has_sizes(grid, row))
    else {
        return Ok(None);
    };
    if !has_sizes(grid, start) || options.swap {
        return Ok(None);
    }
    let text = as_text(grid, start);
    let Some(kind) = options.kind else {
        let fits = Kind::ALL.into_iter().any(|kind| Numbers::read(kind, &text).is_ok());
        return fits.then(|| contest_text::read(&text, options)).transpose();
    };
    let mistake = match contest_text::read_as(kind, &text) {
        Ok(found) => return Ok(Some(found)),
        Err(mistake) => mistake,
    };
    let is_ragged = start + 1 < grid.height() && grid.filled(start) != grid.filled(start + 1);
    if is_ragged && let Ok(found) = contest_text::read(&text, options) {
        return Ok(Some(found));
    }
    if !looks_like_header(grid, start, kind) {
        return Ok(None);
    }
    let question = format!(
        "Does line {} give the sizes, as in contest text, or is it a row of the table? As contest \
         text, this has a mistake in {mistake}",
        grid.line(start),
    );
    match options.ask(question, &[("contest", "The sizes"), ("table", "A row of the table")])? {
        0 => Err(mistake.into()),
        _ => Ok(None),
    }
}

/// Whether a row is two or more whole numbers and nothing else.
fn has_sizes(grid: &Grid, row: usize) -> bool {
    let words = || grid.row(row).flat_map(|(_, cell)| cell.split_whitespace());
    words().nth(1).is_some() && words().all(|word| number::whole(word).is_ok())
}

/// Keeps every row on its line. An empty cell between others is no number, and must not vanish.
fn as_text(grid: &Grid, start: usize) -> String {
    let (mut text, mut line, left) = (String::new(), 1, grid.first(start).0);
    for row in start..grid.height() {
        text.extend(std::iter::repeat_n('\n', grid.line(row) - line));
        line = grid.line(row);
        let mut next = left;
        for (column, cell) in grid.row(row) {
            text += if column > next { "(empty) " } else { "" };
            text.extend(cell.chars().map(|c| if c == '\n' { ' ' } else { c }).chain([' ']));
            next = column + 1;
        }
    }
    text
}

/// Whether the first row has a header's length, and the rows below make it plausible as one.
fn looks_like_header(grid: &Grid, start: usize, kind: Kind) -> bool {
    let (length, width_at) = match kind {
        Kind::Timetable => (3, 1),
        Kind::Dance => (3, 2),
        Kind::Seating => (3, 0),
        Kind::Socks => (2, 1),
    };
    let left = (start..grid.height()).map(|row| grid.first(row).0).min().unwrap_or(0);
    if !grid.row(start).map(|(column, _)| column).eq(left..left + length) {
        return false;
    }
    let promised = number::count(grid.cell(start, left + width_at)).ok();
    let mut widths = (start + 1..grid.height()).map(|row| grid.filled(row)).peekable();
    widths.peek().is_some_and(|&first| Some(first) == promised)
        || widths.peek().is_some() && widths.all(|width| width != length)
}
