//! What the grid needs to know of the data that it shows.

use std::ops::Range;

use slotwise_document::Content;
use slotwise_document::mistake::Place;

use super::{Cell, Completion};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Rows,
    Columns,
}

/// One undo step. Positions leave out the headers, except for those in a [`Cell`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// Grows the table to this many rows and columns, as far as it can grow, then types in cells.
    Write {
        rows: usize,
        columns: usize,
        cells: Vec<(Cell, String)>,
    },
    Remove(Axis, Range<usize>),
}

impl Change {
    pub fn typing(cells: Vec<(Cell, String)>) -> Self {
        Self::Write { rows: 0, columns: 0, cells }
    }
}

pub struct Question {
    pub title: &'static str,
    pub text: String,
    /// The label of the button that goes ahead.
    pub consent: &'static str,
}

#[derive(Default)]
pub struct Totals {
    pub rows: Vec<i64>,
    pub columns: Vec<i64>,
    pub largest: i64,
}

impl Totals {
    pub fn new(rows: usize, columns: usize) -> Self {
        Self { rows: vec![0; rows], columns: vec![0; columns], largest: 0 }
    }

    pub fn add(&mut self, row: usize, column: usize, amount: i64) {
        self.rows[row] += amount;
        self.columns[column] += amount;
        self.largest = self.largest.max(amount.abs());
    }
}

/// A view of part of a document. Row 0 and column 0 of its cells are the headers.
pub trait Table {
    /// Names the table for screen readers.
    fn label(&self) -> &'static str;

    /// How many rows or columns there are, without the header.
    fn count(&self, axis: Axis) -> usize;

    /// Whether the last row is an empty one, which typing in adds to the table.
    fn has_spare_row(&self) -> bool {
        false
    }

    /// What a row or column is called, if they can be added and removed.
    fn noun(&self, axis: Axis) -> Option<&'static str>;

    /// The text as typed.
    fn text(&self, cell: Cell) -> String;

    /// What an empty cell stands for.
    fn placeholder(&self, _cell: Cell) -> String {
        String::new()
    }

    /// What to show in place of a heading that would make its column too wide.
    fn short_heading(&self, _column: usize) -> Option<String> {
        None
    }

    fn is_editable(&self, cell: Cell) -> bool {
        cell != Cell::CORNER
    }

    /// Whether a column holds words, which are set flush left.
    fn is_text(&self, column: usize) -> bool {
        column == 0
    }

    /// In pixels.
    fn width(&self, column: usize) -> usize;

    /// What a row stands for, in a table whose rows an edit can put in another order.
    fn identity(&self, _row: usize) -> Option<usize> {
        None
    }

    /// How deep a row is in a tree.
    fn depth(&self, _row: usize) -> usize {
        0
    }

    /// A colour to show in a cell, as CSS.
    fn swatch(&self, _cell: Cell) -> Option<String> {
        None
    }

    fn completions(&self, _cell: Cell, _typed: &str) -> Vec<Completion> {
        Vec::new()
    }

    /// What to ask before a change that does more than it shows.
    fn question(&self, _change: &Change) -> Option<Question> {
        None
    }

    /// The number in a cell, in the unit of the totals.
    fn amount(&self, _cell: Cell) -> Option<i64> {
        None
    }

    fn totals(&self) -> Option<&Totals> {
        None
    }

    /// The largest magnitude in any cell, which gets the deepest shade. With 0 none is shaded.
    fn largest(&self) -> i64 {
        self.totals().map_or(0, |totals| totals.largest)
    }

    /// Words for what is special about a cell. Each is also its class in the style sheets.
    fn marks(&self, _cell: Cell) -> Vec<&'static str> {
        Vec::new()
    }

    fn show_total(&self, total: i64) -> String {
        crate::widgets::signed_number(total)
    }

    /// Whether the answer uses this cell.
    fn is_picked(&self, _cell: Cell) -> bool {
        false
    }

    /// The cell at which a mistake points, if it is in this table.
    fn locate(&self, place: Place) -> Option<Cell>;

    /// The document's content after a change, or why the change is refused.
    fn apply(&self, change: Change) -> Result<Content, String>;
}

/// A change that waits for the answer to its question.
pub struct Asked {
    pub question: Question,
    pub change: Change,
    /// What is left to do if the answer is no.
    pub otherwise: Vec<(Cell, String)>,
}

/// Letters are not measured, which would need the browser. These are guesses in pixels.
const LETTER_WIDTH: usize = 8;
const WIDE_LETTER_WIDTH: usize = 13;
const CELL_PADDING: usize = 19;
/// From here on, most letters are Chinese, Japanese or Korean, and so wide.
const FIRST_WIDE_LETTER: char = '\u{2e80}';
/// One long text must not push the other columns out of view.
const WIDEST_COLUMN: usize = 168;
/// Widths are worked out after every edit, so only the first texts are looked at.
const TEXTS_MEASURED: usize = 200;

/// A width in pixels that shows most of these texts whole.
pub fn width_for<'a>(texts: impl Iterator<Item = &'a String>, least: usize) -> usize {
    let letter_width = |letter| {
        let is_wide = "MWmw".contains(letter) || letter >= FIRST_WIDE_LETTER;
        if is_wide { WIDE_LETTER_WIDTH } else { LETTER_WIDTH }
    };
    let width = |text: &String| text.chars().map(letter_width).sum();
    let widest: usize = texts.take(TEXTS_MEASURED).map(width).max().unwrap_or(0);
    (widest + CELL_PADDING).clamp(least, WIDEST_COLUMN)
}
