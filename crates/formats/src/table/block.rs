//! The numbers of a table, with the row and column that name them.

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number::{self, format_amount};
use slotwise_document::words::{counted, quoted};

use super::headings;
use crate::cells::{
    Grid, column_letters, error_at, formula, is_empty_or_dash, is_error, is_numeric,
};
use crate::reading::Found;

/// Headings are looked for in this many rows at the top: past any titles, but not far into the
/// data.
pub const TOP: usize = 30;

pub struct Block<'a> {
    pub grid: &'a Grid,
    pub header: Option<usize>,
    pub names: Option<usize>,
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
    pub skipped: Vec<String>,
    /// Those that `skipped` tells of.
    pub skipped_columns: Vec<usize>,
    pub remarks: Vec<String>,
    /// What settles cells such as `1.200`, if there are any.
    pub mark: Option<char>,
}

impl<'a> Block<'a> {
    /// The table that starts at row `start`, without the titles above and the notes around it.
    pub fn new(
        grid: &'a Grid,
        within: std::ops::Range<usize>,
        start: usize,
        has_header: bool,
    ) -> Self {
        let header = has_header.then_some(start);
        let mut rows: Vec<usize> = (start + usize::from(has_header)..within.end).collect();
        let all = rows.len();
        let is_lone_text = |row| grid.filled(row) == 1 && !is_numeric(grid.first(row).1);

        // Text that stands alone at the end is a note once a blank line has set it apart.
        let tail = rows.iter().rev().take_while(|&&row| is_lone_text(row)).count();
        let notes = rows[all - tail..].iter().skip_while(|&&row| !grid.follows_gap(row)).count();
        rows.truncate(all - notes);
        rows.retain(|&row| {
            let is_comment = is_lone_text(row)
                && grid.first(row).1.starts_with('#')
                && !is_error(grid.first(row).1);
            let repeats_header =
                |header| grid.numbers_in(row) == 0 && grid.row(row).eq(grid.row(header));
            !is_comment && !header.is_some_and(repeats_header)
        });
        let mut skipped = Vec::new();
        for (count, noun) in
            [(start - within.start, "title line"), (all - rows.len(), "other line")]
        {
            if count > 0 {
                skipped.push(counted(count, noun));
            }
        }
        let columns = grid.columns_of(header.into_iter().chain(rows.iter().copied()));
        Self {
            grid,
            header,
            names: None,
            rows,
            columns,
            skipped,
            skipped_columns: Vec::new(),
            remarks: Vec::new(),
            mark: None,
        }
    }

    pub fn heading(&self, column: usize) -> &'a str {
        self.header.map_or("", |header| self.grid.cell(header, column))
    }

    pub fn row_label(&self, row: usize) -> &'a str {
        self.names.map_or("", |names| self.grid.cell(row, names))
    }

    pub fn column_name(&self, column: usize) -> String {
        self.header.map(|header| self.grid.name(header, column)).unwrap_or_default()
    }

    pub fn row_name(&self, row: usize) -> String {
        self.names.map(|names| self.grid.name(row, names)).unwrap_or_default()
    }

    fn describe_column(&self, column: usize) -> String {
        match self.heading(column) {
            "" => format!("column {}", column_letters(column)),
            heading => format!("the column {}", quoted(heading)),
        }
    }

    /// Takes a column out of the numbers.
    pub fn take(&mut self, column: usize) {
        self.columns.retain(|&other| other != column);
    }

    pub fn skip_columns(&mut self, is_skipped: &dyn Fn(&Self, usize) -> bool) {
        let (skipped, kept): (Vec<_>, _) =
            self.columns.iter().partition(|&&at| is_skipped(self, at));
        self.columns = kept;
        for column in skipped {
            self.skipped.push(self.describe_column(column));
            self.skipped_columns.push(column);
        }
    }

    /// Whether a column holds notes on the rows, going by its heading or its lack of one.
    pub fn is_aside(&self, column: usize) -> bool {
        match self.heading(column) {
            "" => self.header.is_some() && self.grid.census(&self.rows, column).0 == 0,
            heading => headings::ASIDE.matches(heading),
        }
    }

    /// Whether a column counts up by one, as a list's row numbers do.
    pub fn counts_up(&self, column: usize) -> bool {
        let value = |row: usize| number::whole(self.grid.cell(row, column)).ok();
        let follows =
            |pair: &[usize]| value(pair[0]).is_some_and(|at| value(pair[1]) == Some(at + 1));
        self.rows.len() > 1 && self.rows.windows(2).all(follows)
    }

    /// A value beyond the headings mostly means that a row has slipped sideways.
    pub fn refuse_overhang(&self) -> Result<(), Mistake> {
        let last = self
            .columns
            .last()
            .filter(|&&last| self.header.is_some() && self.heading(last).is_empty());
        let Some(&last) = last else { return Ok(()) };
        let Some(&row) = self.rows.iter().find(|&&row| !self.grid.cell(row, last).is_empty())
        else {
            return Ok(());
        };
        let message = format!(
            "{} is in {}, which has no heading. Add one, or look for a cell too many in this row.",
            quoted(self.grid.cell(row, last)),
            self.describe_column(last),
        );
        Err(Mistake::new(Place::Line(self.grid.line(row)), message))
    }

    /// An error among the names or the numbers is no name and no number.
    pub fn refuse_errors(&self) -> Result<(), Mistake> {
        let is_used = |column: usize| {
            Some(column) == self.names || self.columns.binary_search(&column).is_ok()
        };
        let rows = self.header.iter().chain(&self.rows);
        let cells =
            rows.flat_map(|&row| self.grid.row(row).map(move |(column, text)| (row, column, text)));
        let mut errors = cells.filter_map(|(row, column, text)| {
            error_at(self.grid.line(row), column, text).filter(|_| is_used(column))
        });
        errors.next().map_or(Ok(()), Err)
    }

    /// A cell in hundredths, with an empty one as 0, unless it is not a number.
    pub fn value(&self, row: usize, column: usize) -> Option<i64> {
        let text = self.grid.cell(row, column);
        if is_empty_or_dash(text) {
            Some(0)
        } else {
            number::amount(text, self.mark).ok().map(|a| a.hundredths)
        }
    }

    /// A cell as typed, except that it no longer depends on the table's decimal mark.
    pub fn text(&self, row: usize, column: usize) -> String {
        let text = formula::restore(self.grid.cell(row, column));
        if self.mark.is_none() {
            return text.into();
        }
        match number::amount(text, self.mark) {
            settled if settled == number::amount(text, None) => text.into(),
            Ok(number::Amount { hundredths, currency }) => {
                let (sign, size) =
                    (if hundredths < 0 { "-" } else { "" }, hundredths.unsigned_abs());
                let cents = size % 100 != 0;
                format!(
                    "{sign}{currency}{}",
                    format_amount(if cents { size } else { size / 100 }, cents)
                )
            }
            // With a fourth decimal it is plainly a fraction, and is refused as one.
            Err(_) => {
                text.replacen(|c: char| !c.is_ascii_digit() && Some(c) == self.mark, ".", 1) + "0"
            }
        }
    }

    /// Like [`Self::text`], where a dash means none.
    pub fn count_text(&self, row: usize, column: usize) -> String {
        let text = self.text(row, column);
        if is_empty_or_dash(&text) { String::new() } else { text }
    }

    pub fn lines(&self) -> Vec<usize> {
        self.rows.iter().map(|&row| self.grid.line(row)).collect()
    }

    /// Passes on what was skipped and decided.
    pub fn account(self, found: &mut Found) {
        found.skipped.extend(self.skipped);
        found.remarks.extend(self.remarks);
    }
}
