//! A table with fixed columns and a row for each course, group, day or period.

use std::ops::Range;

use slotwise_document::mistake::Place;
use slotwise_document::{Content, School};

use crate::grid::{Axis, Cell, Change, Table};

pub struct Heading {
    pub title: &'static str,
    pub width: usize,
    pub is_text: bool,
}

impl Heading {
    pub const fn words(title: &'static str, width: usize) -> Self {
        Self { title, width, is_text: true }
    }

    pub const fn number(title: &'static str, width: usize) -> Self {
        Self { title, width, is_text: false }
    }
}

/// One of a school's lists. Rows and columns count from 0, and column 0 names the row.
pub trait List {
    /// The table's label, and what one row is called.
    fn names(&self) -> [&'static str; 2];
    fn headings(&self) -> &'static [Heading];
    fn count(&self, school: &School) -> usize;
    fn text(&self, school: &School, row: usize, column: usize) -> String;
    fn placeholder(&self, row: usize, column: usize) -> String;
    fn set(
        &self,
        school: &mut School,
        row: usize,
        column: usize,
        text: String,
    ) -> Result<(), String>;
    /// Adds empty rows until there are `count`.
    fn grow(&self, school: &mut School, count: usize) -> Result<(), String>;
    fn remove(&self, school: &mut School, rows: Range<usize>) -> Result<(), String>;
    /// The row and column of a place.
    fn locate(&self, place: Place) -> Option<(usize, usize)>;
}

pub struct ListTable {
    pub list: &'static dyn List,
    pub school: School,
}

impl Table for ListTable {
    fn label(&self) -> &'static str {
        self.list.names()[0]
    }

    fn count(&self, axis: Axis) -> usize {
        if axis == Axis::Rows {
            self.list.count(&self.school)
        } else {
            self.list.headings().len() - 1
        }
    }

    fn noun(&self, axis: Axis) -> Option<&'static str> {
        (axis == Axis::Rows).then(|| self.list.names()[1])
    }

    fn text(&self, cell: Cell) -> String {
        match cell.row.checked_sub(1) {
            Some(row) => self.list.text(&self.school, row, cell.column),
            None => self.list.headings()[cell.column].title.into(),
        }
    }

    fn placeholder(&self, cell: Cell) -> String {
        self.list.placeholder(cell.row.saturating_sub(1), cell.column)
    }

    fn is_editable(&self, cell: Cell) -> bool {
        cell.row > 0
    }

    fn is_text(&self, column: usize) -> bool {
        self.list.headings()[column].is_text
    }

    fn width(&self, column: usize) -> usize {
        self.list.headings()[column].width
    }

    fn locate(&self, place: Place) -> Option<Cell> {
        self.list.locate(place).map(|(row, column)| Cell::new(row + 1, column))
    }

    fn apply(&self, change: Change) -> Result<Content, String> {
        let mut school = self.school.clone();
        match change {
            Change::Remove(_, rows) => self.list.remove(&mut school, rows)?,
            Change::Write { columns, .. } if columns >= self.list.headings().len() => {
                return Err("What was copied has more columns than fit here.".into());
            }
            Change::Write { rows, cells, .. } => {
                if rows > self.list.count(&school) {
                    self.list.grow(&mut school, rows)?;
                }
                for (cell, text) in cells.into_iter().filter(|(cell, _)| self.is_editable(*cell)) {
                    self.list.set(&mut school, cell.row - 1, cell.column, text)?;
                }
            }
        }
        Ok(Content::Timetable(Box::new(school)))
    }
}
