//! The cells of a list under their headings, wherever they came from.

use slotwise_core::timetable::limits::CLASSES;
use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::{counted, quoted};

use crate::allowance::{Allowance, TooLarge};
use crate::cells::{Grid, column_letters, error_at, is_numeric};
use crate::table::block::Block;
use crate::table::frame::rooms_above;

/// A list keeps a string for every cell, empty or not, so it must be smaller than a grid.
const MOST_CELLS: usize = 3_000_000;
/// One for each teacher that there may be, and some to spare.
const MOST_COLUMNS: usize = 2_100;

#[derive(Default)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// The number of rooms, if a line above gives it.
    pub rooms: String,
    /// What it was, as the summary has it after "Read as".
    pub source: &'static str,
    pub skipped: Vec<String>,
    pub remarks: Vec<String>,
    /// For what the file says once, and the list in many rows.
    pub copies: Allowance,
}

#[derive(Clone)]
pub struct Column {
    pub heading: String,
    /// Where it stands in the file, from 0.
    pub position: Option<usize>,
    /// Whether it holds what stood around the rows, such as the names of their sheets.
    pub is_added: bool,
}

#[derive(Clone, Default)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
    /// Each with its column. They matter only if that is used.
    pub errors: Vec<(usize, Mistake)>,
}

impl Column {
    pub fn made_up(heading: &str) -> Self {
        Self { heading: heading.into(), position: None, is_added: false }
    }

    pub fn added(heading: &str) -> Self {
        Self { is_added: true, ..Self::made_up(heading) }
    }
}

impl Table {
    /// The list whose first row, or row of headings, is `start`.
    pub fn of(grid: &Grid, start: usize, has_header: bool) -> Result<Self, Mistake> {
        let block = Block::new(grid, 0..grid.height(), start, has_header);
        check_size(block.rows.len(), block.columns.len())?;
        refuse_overhang(&block)?;
        let row = |&row: &usize| {
            let (line, columns) = (grid.line(row), block.columns.iter().copied());
            let error = |(at, column): (usize, usize)| {
                Some((at, error_at(line, column, grid.cell(row, column))?))
            };
            Row {
                line,
                cells: columns.clone().map(|column| grid.name(row, column)).collect(),
                errors: columns.enumerate().filter_map(error).collect(),
            }
        };
        let column = |&at: &usize| Column {
            heading: block.column_name(at),
            position: Some(at),
            is_added: false,
        };
        Ok(Self {
            columns: block.columns.iter().map(column).collect(),
            rows: block.rows.iter().map(row).collect(),
            rooms: rooms_above(&block),
            source: "a list of courses",
            skipped: block.skipped,
            ..Self::default()
        })
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().map(move |row| &*row.cells[column])
    }

    pub fn describe(&self, column: usize) -> String {
        match (&*self.columns[column].heading, self.columns[column].position) {
            ("", Some(position)) => format!("column {}", column_letters(position)),
            (heading, _) => quoted(heading),
        }
    }

    /// A text that stands alone in its row heads the rows below it, such as a group above its
    /// lessons. `title` is such a text above the headings.
    pub fn take_subheadings(&mut self, title: &str) -> Result<(), TooLarge> {
        let lone = |row: &Row| {
            let mut filled = row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty());
            let first =
                filled.next().filter(|(_, cell)| !is_numeric(cell) && row.errors.is_empty());
            first.filter(|_| filled.next().is_none()).map(|(column, _)| column)
        };
        let Some(column) = self.rows.iter().find_map(lone).filter(|_| self.columns.len() > 2)
        else {
            return Ok(());
        };
        let (all, mut above) = (self.rows.len(), title.to_owned());
        let has_own_column =
            self.rows.iter().all(|row| lone(row).is_some() || row.cells[column].is_empty());
        for mut row in std::mem::take(&mut self.rows) {
            if let Some(own) = lone(&row) {
                above = std::mem::take(&mut row.cells[own]);
                continue;
            }
            let heading = self.copies.copy(&above)?;
            match has_own_column {
                true => row.cells[column] = heading,
                false => row.cells.push(heading),
            }
            self.rows.push(row);
        }
        self.columns.extend((!has_own_column).then(|| Column::added("Line above")));
        self.remarks.push(format!(
            "Took {} with one cell for headings.",
            counted(all - self.rows.len(), "line")
        ));
        Ok(())
    }
}

pub fn blanks_remark(columns: &str) -> String {
    format!("A blank under {columns} means the same as above.")
}

pub fn check_size(rows: usize, columns: usize) -> Result<(), Mistake> {
    limits::at_most(rows, CLASSES, "course")
        .and_then(|()| limits::at_most(columns, MOST_COLUMNS, "column"))
        .and_then(|()| limits::at_most(rows * columns, MOST_CELLS, "cell"))
        .map_err(|refusal| Mistake::new(Place::Anywhere, refusal))
}

/// A few rows with a cell beyond the headings have slipped sideways.
fn refuse_overhang(block: &Block) -> Result<(), Mistake> {
    let last_heading = block.header.and_then(|header| block.grid.row(header).last());
    let end = last_heading.map_or(usize::MAX, |(column, _)| column);
    let overhangs = |&&row: &&usize| block.grid.row(row).any(|(column, _)| column > end);
    let slipped = block.rows.iter().filter(overhangs).count();
    match block.rows.iter().find(overhangs) {
        Some(&row) if 2 * slipped <= block.rows.len() && block.grid.separator == Some(',') => {
            let message = "This row has more cells than there are headings. Put quotes around a name that has a comma.";
            Err(Mistake::new(Place::Line(block.grid.line(row)), message))
        }
        _ => Ok(()),
    }
}
