//! A table that stores only its filled cells, so that empty space costs nothing.

use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number::is_space;
use slotwise_document::words::thousands;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::spelling::{is_numeric, respell_number};

/// The largest table of any problem, with its names and totals.
const MOST_CELLS: usize = 11_000_000;
/// The most people of a dance, with room for titles and notes.
const MOST_ROWS: usize = 600_000;
/// As in Excel.
const MOST_COLUMNS: usize = 16_384;
/// Nobody leaves this many rows of a sheet empty on purpose.
const WIDEST_GAP: usize = 1_000;

/// Rows are numbered without the empty ones; columns keep their own numbers.
#[derive(Default)]
pub struct Grid {
    /// All cells run together.
    text: String,
    /// The column of each cell, and where its text ends.
    cells: Vec<(u32, u32)>,
    /// The line of each row, and its first cell.
    rows: Vec<(usize, usize)>,
    width: usize,
    /// What separated the cells, if they come from text.
    pub separator: Option<char>,
    /// What a spreadsheet would not show of it, such as "3 hidden rows".
    pub hidden: Vec<String>,
}

impl Grid {
    /// Adds a cell after all earlier ones. `line` counts from 1.
    pub fn push(&mut self, line: usize, column: usize, text: &str) -> Result<(), Mistake> {
        let text = text.trim_matches(is_space);
        if text.is_empty() {
            return Ok(());
        }
        // An accent is joined to its letter, so that names that look alike are equal.
        let composed = || (!text.is_ascii() && !is_nfc(text)).then(|| text.nfc().collect());
        let respelled = respell_number(text).or_else(composed);
        let text = respelled.as_deref().unwrap_or(text);
        let refuse = |message| Err(Mistake::new(Place::Line(line), message));
        let last =
            self.rows.last().zip(self.cells.last()).map(|(row, cell)| (row.0, cell.0 as usize));
        if last >= Some((line, column)) {
            return refuse("The cells of this sheet are out of order. Save it again.".into());
        }
        if last.is_none_or(|(last_line, _)| last_line < line) {
            self.rows.push((line, self.cells.len()));
        }
        self.width = self.width.max(column.saturating_add(1));
        let name = || format!("{}{line}", column_letters(column));
        if self.separator.is_none() && last.is_some_and(|(above, _)| line - above > WIDEST_GAP) {
            return refuse(format!(
                "Cell {} is far below the table. If it is a stray, delete it.",
                name()
            ));
        }
        let (height, width) = (self.rows.len(), self.width);
        if height > MOST_ROWS || width > MOST_COLUMNS || height.saturating_mul(width) > MOST_CELLS {
            return refuse(format!(
                "Cell {} takes the table past the limit of {} rows, {} columns or {} cells.",
                name(),
                thousands(MOST_ROWS as u64),
                thousands(MOST_COLUMNS as u64),
                thousands(MOST_CELLS as u64),
            ));
        }
        limits::bytes(self.text.len() + text.len()).or_else(refuse)?;
        self.text.push_str(text);
        self.cells.push((column as u32, self.text.len() as u32));
        Ok(())
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// How much it holds, for the limit on what a file unpacks to.
    pub fn bytes(&self) -> usize {
        self.text.len() + self.cells.len()
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows[row].0
    }

    /// Whether there is an empty line above a row.
    pub fn follows_gap(&self, row: usize) -> bool {
        let Some(above) = row.checked_sub(1) else { return false };
        // In text, a row with line breaks in its cells takes up several lines.
        let breaks = self.row(above).map(|(_, text)| text.matches('\n').count());
        let breaks: usize = if self.separator.is_some() { breaks.sum() } else { 0 };
        self.line(row) > self.line(above) + breaks + 1
    }

    fn span(&self, row: usize) -> std::ops::Range<usize> {
        self.rows[row].1..self.rows.get(row + 1).map_or(self.cells.len(), |next| next.1)
    }

    fn text_of(&self, cell: usize) -> &str {
        let start = cell.checked_sub(1).map_or(0, |before| self.cells[before].1);
        &self.text[start as usize..self.cells[cell].1 as usize]
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        let span = self.span(row);
        let found = self.cells[span.clone()].binary_search_by_key(&column, |cell| cell.0 as usize);
        found.map_or("", |at| self.text_of(span.start + at))
    }

    /// A cell that holds a name.
    pub fn name(&self, row: usize, column: usize) -> String {
        super::formula::restore(self.cell(row, column)).into()
    }

    /// The filled cells of a row, with their columns. There is at least one.
    pub fn row(&self, row: usize) -> impl Iterator<Item = (usize, &str)> + Clone {
        self.span(row).map(|cell| (self.cells[cell].0 as usize, self.text_of(cell)))
    }

    pub fn first(&self, row: usize) -> (usize, &str) {
        let cell = self.rows[row].1;
        (self.cells[cell].0 as usize, self.text_of(cell))
    }

    pub fn filled(&self, row: usize) -> usize {
        self.span(row).len()
    }

    pub fn numbers_in(&self, row: usize) -> usize {
        self.row(row).filter(|(_, text)| is_numeric(text)).count()
    }

    /// The columns in which any of `rows` has something.
    pub fn columns_of(&self, rows: impl IntoIterator<Item = usize>) -> Vec<usize> {
        let mut used = vec![false; self.width];
        for cell in rows.into_iter().flat_map(|row| &self.cells[self.span(row)]) {
            used[cell.0 as usize] = true;
        }
        (0..self.width).filter(|&column| used[column]).collect()
    }

    /// How many of a column's cells in `rows` hold numbers, and how many other text.
    pub fn census(&self, rows: &[usize], column: usize) -> (usize, usize) {
        let filled = rows.iter().map(|&row| self.cell(row, column)).filter(|text| !text.is_empty());
        filled.fold((0, 0), |(numbers, texts), text| match is_numeric(text) {
            true => (numbers + 1, texts),
            false => (numbers, texts + 1),
        })
    }

    /// The same with rows and columns swapped.
    pub fn turned(&self) -> Result<Self, Mistake> {
        let mut turned = Self { separator: self.separator.or(Some(',')), ..Self::default() };
        for column in self.columns_of(0..self.height()) {
            for row in 0..self.height() {
                turned.push(column + 1, row, self.cell(row, column))?;
            }
        }
        Ok(turned)
    }
}

/// A column as spreadsheets name it: A, B, ..., Z, AA.
pub fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
