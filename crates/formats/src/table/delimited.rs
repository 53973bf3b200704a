//! CSV and its relatives: TSV, Markdown tables, and columns lined up with spaces.
//!
//! The splitting is done here because it must know each cell's line, allow spaces around
//! quotes, and notice a quote that is never closed, where the `csv` crate reads on.

use std::borrow::Cow;

use slotwise_document::mistake::{Mistake, Place};

use crate::cells::{Grid, is_numeric};

/// In order of preference: the later, the likelier it is to be just part of a cell.
const SEPARATORS: [char; 4] = ['\t', ';', '|', ','];
/// The bytes that each separator is tried on: many rows, without splitting a large file four times.
const SAMPLE: usize = 1 << 17;

/// The cells of `text`, unless nothing in it separates any.
pub fn read(text: &str) -> Result<Option<Grid>, Mistake> {
    let text: Cow<str> = match text.contains('\r') {
        true => text.replace("\r\n", "\n").replace('\r', "\n").into(),
        false => text.into(),
    };
    let (announced, text) = split_announcement(&text);
    let Some(separator) = announced.or_else(|| detect(text)) else { return lined_up(text) };
    let mut grid = Grid::default();
    grid.separator = Some(separator);
    split(text, separator, &mut |Cell { line, column, text: cell, .. }| {
        let bold = cell.trim().strip_prefix("**").and_then(|rest| rest.strip_suffix("**"));
        grid.push(line, column, bold.filter(|_| separator == '|').unwrap_or(cell))
    })?;
    Ok(Some(grid))
}

/// What a table is called that has this separator.
pub fn describe(grid: &Grid) -> String {
    match grid.separator {
        Some('\t') => "tab-separated text".into(),
        Some(',') => "CSV".into(),
        Some(';') => "CSV with semicolons".into(),
        Some('|') => "a Markdown table".into(),
        Some(' ') => "space-separated text".into(),
        other => format!("CSV with {}", String::from_iter(other)),
    }
}

/// Takes off Excel's first line `sep=;`, leaving its line break.
fn split_announcement(text: &str) -> (Option<char>, &str) {
    let (first, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
    let first = first.trim_start_matches('"');
    let is_announcement = first.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("sep="));
    match first.chars().nth(4).filter(|&separator| is_announcement && separator != '"') {
        Some(separator) => (Some(separator), rest),
        None => (None, text),
    }
}

/// The separator that gives the most rows a clean number beside another cell.
fn detect(text: &str) -> Option<char> {
    let sample = &text[..text.floor_char_boundary(SAMPLE)];
    let scores = SEPARATORS.map(|separator| (score(sample, separator), separator));
    let (best, separator) = scores.into_iter().rev().max_by_key(|(score, _)| *score)?;
    (best > (0, 0)).then_some(separator)
}

/// Of the rows that split cleanly, how many have a number, and how many cells they all have.
fn score(sample: &str, separator: char) -> (usize, usize) {
    #[derive(Default)]
    struct Row {
        cells: usize,
        has_number: bool,
        is_torn: bool,
    }
    let stronger: Vec<char> = SEPARATORS.into_iter().take_while(|&c| c != separator).collect();
    let holds_cells =
        |text: &str| text.contains(&*stronger) && text.split(&*stronger).any(is_numeric);
    let has_half_a_quote = |text: &str| text.matches('"').count() % 2 == 1;
    let mut rows: Vec<Row> = Vec::new();
    // The sample may end within quotes; the rows before that are enough.
    let _ = split(sample, separator, &mut |Cell { column, text, is_quoted, .. }| {
        if column == 0 {
            rows.push(Row::default());
        }
        if let Some(row) = rows.last_mut() {
            row.cells += 1;
            row.has_number |= is_numeric(text);
            row.is_torn |= !is_quoted && (holds_cells(text) || has_half_a_quote(text));
        }
        Ok(())
    });
    let all = rows.len();
    rows.retain(|row| row.cells > 1 && !row.is_torn);
    match rows.iter().filter(|row| row.has_number).count() {
        // A comma in a line of prose does not make a table of the lines around it.
        0 if 2 * rows.len() < all => (0, 0),
        numbered => (numbered, rows.iter().map(|row| row.cells).sum()),
    }
}

struct Cell<'a> {
    /// The line on which its row starts.
    line: usize,
    column: usize,
    text: &'a str,
    is_quoted: bool,
}

type Sink<'a> = &'a mut dyn FnMut(Cell) -> Result<(), Mistake>;

fn split(mut rest: &str, separator: char, sink: Sink) -> Result<(), Mistake> {
    let (mut line, mut row_line, mut column) = (1, 1, 0);
    while !rest.is_empty() {
        if column == 0 && is_decoration(rest) {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
        }
        let after = match quoted_cell(rest, separator) {
            Quoting::Closed(cell, after) => {
                line += cell.matches('\n').count();
                let text = &cell.replace("\"\"", "\"");
                sink(Cell { line: row_line, column, text, is_quoted: true })?;
                after
            }
            Quoting::Unclosed => {
                let message = "A quote opens here and is never closed. Close it, or remove it.";
                return Err(Mistake::new(Place::Line(line), message));
            }
            Quoting::None => {
                let (cell, after) =
                    rest.split_at(rest.find([separator, '\n']).unwrap_or(rest.len()));
                sink(Cell { line: row_line, column, text: cell, is_quoted: false })?;
                after
            }
        };
        let mut characters = after.chars();
        if characters.next() == Some('\n') {
            rest = after.trim_start_matches('\n');
            line += after.len() - rest.len();
            (row_line, column) = (line, 0);
        } else {
            rest = characters.as_str();
            column += 1;
        }
    }
    Ok(())
}

enum Quoting<'a> {
    None,
    Unclosed,
    /// What is between the quotes, and the text from the separator on.
    Closed(&'a str, &'a str),
}

fn quoted_cell(text: &str, separator: char) -> Quoting<'_> {
    let is_padding = |c: char| c == ' ' && separator != ' ';
    let Some(inside) = text.trim_start_matches(is_padding).strip_prefix('"') else {
        return Quoting::None;
    };
    let mut from = 0;
    while let Some(quote) = inside[from..].find('"').map(|at| from + at) {
        if inside[quote + 1..].starts_with('"') {
            from = quote + 2;
            continue;
        }
        let after = inside[quote + 1..].trim_start_matches(is_padding);
        return if after.is_empty() || after.starts_with([separator, '\n']) {
            Quoting::Closed(&inside[..quote], after)
        } else if inside[..quote].contains('\n') {
            Quoting::Unclosed
        } else {
            // As in `"Bo" Diaz`, the quotes are part of the text.
            Quoting::None
        };
    }
    Quoting::Unclosed
}

/// Whether the line at the start of `text` is a code fence, or the rule under a heading.
fn is_decoration(text: &str) -> bool {
    let length = text.find(|c| !matches!(c, '|' | '-' | ':' | '+' | ' ')).unwrap_or(text.len());
    let (rule, after) = text.split_at(length);
    let is_rule = rule.contains("--") || rule.contains(":-");
    text.starts_with("```") || is_rule && (after.is_empty() || after.starts_with('\n'))
}

/// A table with spaces between its cells, if every row has a name and all are equally long.
fn lined_up(text: &str) -> Result<Option<Grid>, Mistake> {
    let mut lines =
        (1..).zip(text.lines()).filter(|(_, row)| !row.trim().is_empty() && !is_decoration(row));
    let Some(header) = lines.next() else { return Ok(None) };
    let length = |row: &str| row.split_whitespace().count();
    let width = lines.clone().next().map_or(0, |(_, row)| length(row));
    let is_named = |row: &str| row.split_whitespace().next().is_some_and(|name| !is_numeric(name));
    let is_table = width > 1
        && (width - 1..=width).contains(&length(header.1))
        && lines.clone().all(|(_, row)| length(row) == width && is_named(row));
    if !is_table {
        return Ok(None);
    }
    let mut grid = Grid::default();
    grid.separator = Some(' ');
    for (line, row) in std::iter::once(header).chain(lines) {
        for (column, cell) in (width - length(row)..).zip(row.split_whitespace()) {
            grid.push(line, column, cell)?;
        }
    }
    Ok(Some(grid))
}
