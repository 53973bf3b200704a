//! Where a matrix starts, and whether its first row and column are names.

use std::collections::HashSet;
use std::ops::Range;

use slotwise_document::words::quoted;
use slotwise_document::{Kind, number};

use super::block::{Block, TOP};
use super::headings::{self, is_corner};
use super::phrases::{Heading, words};
use super::vocabulary::{COUNTING, PROFESSOR, QUOTA};
use crate::cells::{Grid, column_letters, is_numeric};
use crate::reading::{Options, Stop};

/// Beside values up to this, a column of larger numbers stands out.
const SMALL: i64 = 99;

/// What a problem's values look like, which helps to tell them from names that are numbers.
#[derive(Clone, Copy)]
pub struct Expected {
    pub largest: i64,
    pub may_be_empty: bool,
    /// Whether a column may say what a load should be, and be no part of it.
    pub has_quotas: bool,
}

/// Finds the matrix in some rows of a grid.
pub fn find<'a>(
    grid: &'a Grid,
    within: Range<usize>,
    expected: Expected,
    options: &Options,
) -> Result<Block<'a>, Stop> {
    let mut block = match find_header(grid, within.clone()) {
        Some(header) => Block::new(grid, within, header, true),
        None => {
            let start = within.clone().find(|&row| !is_title(grid, row));
            let start = start.ok_or_else(no_table)?;
            let above = start.checked_sub(1).filter(|above| within.contains(above));
            match above.filter(|&above| heads_one_column(grid, above)) {
                Some(header) => Block::new(grid, within, header, true),
                None => {
                    let bare = Block::new(grid, within.clone(), start, false);
                    let is_named = has_numbered_header(&bare, expected, options)?;
                    if is_named { Block::new(grid, within, start, true) } else { bare }
                }
            }
        }
    };
    skip_row_numbers(&mut block);
    block.names = find_names(&block, expected, options)?;
    if let Some(names) = block.names {
        block.take(names);
    }
    block.skip_columns(&Block::is_aside);
    for (heading, _) in &options.columns {
        let is_meant =
            |block: &Block, at: usize| block.heading(at).to_lowercase() == heading.to_lowercase();
        block.skip_columns(&is_meant);
        // A column without a heading is skipped under its letter.
        let is_lettered =
            |at: usize| block.heading(at).is_empty() && column_letters(at) == *heading;
        if !block.skipped_columns.iter().any(|&at| is_meant(&block, at) || is_lettered(at)) {
            return Err(Stop::refusal(format!("No column is headed {}.", quoted(heading))));
        }
    }
    block.skip_columns(&|block, at| expected.has_quotas && is_quota(block.heading(at)));
    // Prose has commas too, and must not pass for a table of wrong cells.
    let is_labelled = block.names.is_some_and(|names| is_corner(block.heading(names)));
    let is_all_words = block.rows.iter().all(|&row| grid.numbers_in(row) == 0);
    if block.columns.is_empty() || is_all_words && !is_labelled {
        return Err(no_table());
    }
    Ok(block)
}

/// "Contract hours", or "Remaining". "Max" alone is a name.
fn is_quota(heading: &str) -> bool {
    let all = words(heading);
    all.iter().any(|word| QUOTA.has(word) && word != "max")
        && all.iter().all(|word| QUOTA.has(word) || COUNTING.has(word))
}

pub fn no_table() -> Stop {
    Stop::refusal("This is neither contest text nor a table of numbers.")
}

/// Lone text, or the line that gives the number of rooms.
pub fn is_title(grid: &Grid, row: usize) -> bool {
    let (_, first) = grid.first(row);
    match grid.filled(row) {
        1 => !is_numeric(first),
        filled => filled == 2 && headings::ROOMS.matches(first),
    }
}

/// The widest row of words above the numbers.
fn find_header(grid: &Grid, within: Range<usize>) -> Option<usize> {
    let top = within.start..within.end.min(within.start + TOP);
    let width = top.clone().map(|row| grid.filled(row)).max()?;
    let mut header: Option<usize> = None;
    for row in top {
        let (filled, numbers) = (grid.filled(row), grid.numbers_in(row));
        let is_words = filled > 1 && (filled > 2 * numbers || is_corner(grid.first(row).1));
        if is_words && 2 * filled >= width && header.is_none_or(|best| filled > grid.filled(best)) {
            header = Some(row);
        }
        // Under headings that span the table, numbers start the data.
        let is_complete =
            header.is_some_and(|header| header < row && grid.filled(header) + 1 >= width);
        if numbers > 1 || numbers > 0 && is_complete {
            break;
        }
    }
    header
}

/// Whether lone text stands over the one column of numbers in the next row.
fn heads_one_column(grid: &Grid, row: usize) -> bool {
    let last_below = grid.row(row + 1).last().map(|(column, _)| column);
    grid.filled(row) == 1 && grid.filled(row + 1) <= 2 && last_below == Some(grid.first(row).0)
}

fn are_distinct<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let mut seen = HashSet::new();
    cells.all(|cell| !cell.is_empty() && seen.insert(cell))
}

fn exceeds(cell: &str, largest: i64) -> bool {
    number::whole(cell).map_or(!is_numeric(cell), |value| value > largest)
}

/// Whether a first row of numbers names the columns.
fn has_numbered_header(block: &Block, expected: Expected, options: &Options) -> Result<bool, Stop> {
    let grid = block.grid;
    let (Some((&top, rows)), Some((&first, columns))) =
        (block.rows.split_first(), block.columns.split_first())
    else {
        return Ok(false);
    };
    let across = || columns.iter().map(|&column| grid.cell(top, column));
    let down = || rows.iter().map(|&row| grid.cell(row, first));
    if rows.is_empty() || columns.is_empty() || !are_distinct(across().filter(|c| !c.is_empty())) {
        return Ok(false);
    }
    if across().all(|cell| exceeds(cell, expected.largest)) {
        return Ok(true);
    }
    if !grid.cell(top, first).is_empty() {
        return Ok(false);
    }
    let (numbers, texts) = grid.census(rows, first);
    if !expected.may_be_empty
        || texts > numbers
        || down().all(|cell| !cell.is_empty() && exceeds(cell, expected.largest))
    {
        return Ok(true);
    }
    if !are_distinct(across()) || !are_distinct(down()) {
        return Ok(false);
    }
    let question = "The corner is empty, and the first row and column hold numbers. What are they?";
    ask_if_names(question.into(), options)
}

fn ask_if_names(question: String, options: &Options) -> Result<bool, Stop> {
    Ok(options.ask(question, &[("names", "Names"), ("values", "Values like the rest")])? == 0)
}

/// Drops a column 1, 2, 3 that stands before the names.
fn skip_row_numbers(block: &mut Block) {
    if let [first, second, _, ..] = block.columns[..]
        && block.grid.census(&block.rows, second) == (0, block.rows.len())
        && block.counts_up(first)
    {
        block.skip_columns(&|_, column| column == first);
    }
}

/// Names are in the first column, unless a later one is plainly theirs.
fn find_names(block: &Block, expected: Expected, options: &Options) -> Result<Option<usize>, Stop> {
    let Some(&first) = block.columns.first() else { return Ok(None) };
    let is_text = |column| matches!(block.grid.census(&block.rows, column), (0, 1..));
    let mut labelled = block.columns.iter().copied().filter(|&at| is_corner(block.heading(at)));
    match labelled.find(|&column| is_text(column)) {
        Some(column) if !is_text(first) => Ok(Some(column)),
        _ => Ok(holds_names(block, first, expected, options)?.then_some(first)),
    }
}

fn holds_names(
    block: &Block,
    column: usize,
    expected: Expected,
    options: &Options,
) -> Result<bool, Stop> {
    let (numbers, texts) = block.grid.census(&block.rows, column);
    let corner = block.heading(column);
    if texts >= numbers.max(1) || block.header.is_some() && (corner.is_empty() || is_corner(corner))
    {
        return Ok(true);
    }
    let cells = || block.rows.iter().map(|&row| block.grid.cell(row, column));
    if block.columns.len() < 2 || block.rows.is_empty() || !are_distinct(cells()) {
        return Ok(false);
    }
    if cells().all(|cell| exceeds(cell, expected.largest)) {
        return Ok(true);
    }
    // Under a heading that says nothing known, a series or a list of codes may well be names.
    let mut others =
        block.rows.iter().flat_map(|&row| block.grid.row(row).filter(|(at, _)| *at != column));
    let are_codes =
        cells().all(|cell| exceeds(cell, SMALL)) && others.all(|(_, cell)| !exceeds(cell, SMALL));
    let is_series =
        block.rows.len() > 1 && are_codes || block.rows.len() > 2 && block.counts_up(column);
    if block.header.is_none() || !is_series {
        return Ok(false);
    }
    ask_if_names(
        format!("The first column, {}, holds numbers. What are they?", quoted(corner)),
        options,
    )
}

/// The number in a line "Rooms, 10" above the table, or nothing.
pub fn rooms_above(block: &Block) -> String {
    let grid = block.grid;
    let above = 0..block.header.or(block.rows.first().copied()).unwrap_or(0);
    let mut lines =
        above.filter(|&row| grid.filled(row) == 2 && headings::ROOMS.matches(grid.first(row).1));
    lines.next().and_then(|row| grid.row(row).last()).map_or("", |(_, rooms)| rooms).into()
}

pub fn kind_in_corner(grid: &Grid) -> Option<Kind> {
    kinds_in_corner(grid).first().copied()
}

/// The problems whose rows or columns go by the word in the table's corner.
pub fn kinds_in_corner(grid: &Grid) -> Vec<Kind> {
    let Some(header) = find_header(grid, 0..grid.height()) else { return Vec::new() };
    let (_, corner) = grid.first(header);
    let kinds: [(Kind, &[Heading]); 3] = [
        (Kind::Timetable, &[&headings::GROUPS[..], &[PROFESSOR]].concat()),
        (Kind::Seating, &[headings::SEAT, headings::CHILD]),
        (Kind::Socks, &[headings::PACK, headings::MODEL]),
    ];
    let found =
        kinds.into_iter().filter(|(_, known)| known.iter().any(|one| one.heads_rows(corner)));
    found.map(|(kind, _)| kind).collect()
}
