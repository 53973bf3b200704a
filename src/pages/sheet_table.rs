//! A sheet in the grid, for the three pages whose document is one.

use std::ops::Range;
use std::rc::Rc;

use slotwise_document::alignment::Alignment;
use slotwise_document::mistake::Place;
use slotwise_document::number;
use slotwise_document::{Choice, Content, Document, Row, Series, Sheet};

use crate::grid::{Axis, Cell, Change, Table, Totals, width_for};
use crate::widgets::signed_number;

/// The least widths in pixels, which trade columns in view against room to type. An unnamed column
/// and the names of the rows also leave room for a placeholder such as "Model 12".
const NAMED_WIDTH: usize = 56;
const UNNAMED_WIDTH: usize = 76;
const ROW_NAME_WIDTH: usize = 88;

/// How one page's sheets differ from another's.
pub struct SheetKind {
    pub label: &'static str,
    /// For rows, then columns.
    pub nouns: [&'static str; 2],
    pub series: [Series; 2],
    /// How many columns at the start hold words. They are always there.
    pub word_columns: usize,
    /// Whether its numbers add up to anything. A person's bids for different slots do not.
    pub has_totals: bool,
    /// Refuses a number of rows and of number columns that is past the limits.
    pub limit: fn(usize, usize) -> Result<(), String>,
}

pub struct SheetTable {
    kind: &'static SheetKind,
    document: Rc<Document>,
    case: usize,
    totals: Totals,
    widths: Vec<usize>,
    /// For each row, the columns that the answer uses.
    picks: Vec<Range<usize>>,
}

impl SheetTable {
    pub fn new(
        kind: &'static SheetKind,
        document: Rc<Document>,
        case: usize,
        picks: Vec<Range<usize>>,
    ) -> Option<Self> {
        let sheet = document.content.sheet(case)?;
        let mut totals = Totals::new(sheet.rows.len(), sheet.columns.len());
        for (row, Row { cells, .. }) in sheet.rows.iter().map(Rc::as_ref).enumerate() {
            for (column, text) in cells.iter().enumerate().skip(kind.word_columns) {
                totals.add(row, column, hundredths(text).unwrap_or(0));
            }
        }
        let width = |(column, total): (usize, &i64)| {
            let cells = sheet.rows.iter().map(|row| &row.cells[column]);
            let least = if sheet.columns[column].is_empty() { UNNAMED_WIDTH } else { NAMED_WIDTH };
            let total = kind.has_totals.then(|| in_units(*total));
            width_for([&sheet.columns[column]].into_iter().chain(&total).chain(cells), least)
        };
        let names = width_for(sheet.rows.iter().rev().map(|row| &row.name), ROW_NAME_WIDTH);
        let widths =
            std::iter::once(names).chain(totals.columns.iter().enumerate().map(width)).collect();
        Some(Self { kind, document, case, totals, widths, picks })
    }

    fn sheet(&self) -> &Sheet {
        self.document.content.sheet(self.case).expect("the sheet was there when the table was made")
    }

    fn write(
        &self,
        sheet: &mut Sheet,
        rows: usize,
        columns: usize,
        cells: Vec<(Cell, String)>,
    ) -> Result<(), String> {
        let (rows, columns) = (rows.max(sheet.rows.len()), columns.max(sheet.columns.len()));
        if (rows, columns) != (sheet.rows.len(), sheet.columns.len()) {
            (self.kind.limit)(rows, columns.saturating_sub(self.kind.word_columns))?;
            sheet.columns.resize(columns, String::new());
            sheet.rows.resize(rows, Rc::default());
            for row in sheet.rows.iter_mut().filter(|row| row.cells.len() < columns) {
                Rc::make_mut(row).cells.resize(columns, String::new());
            }
        }
        for (cell, text) in cells.into_iter().filter(|(cell, _)| self.is_editable(*cell)) {
            match cell.position() {
                (Some(row), Some(column)) => {
                    Rc::make_mut(&mut sheet.rows[row]).cells[column] = text
                }
                (Some(row), None) => Rc::make_mut(&mut sheet.rows[row]).name = text,
                (None, Some(column)) => sheet.columns[column] = text,
                (None, None) => {}
            }
        }
        Ok(())
    }
}

impl Table for SheetTable {
    fn label(&self) -> &'static str {
        self.kind.label
    }

    fn count(&self, axis: Axis) -> usize {
        if axis == Axis::Rows { self.sheet().rows.len() } else { self.sheet().columns.len() }
    }

    fn noun(&self, axis: Axis) -> Option<&'static str> {
        Some(self.kind.nouns[axis as usize])
    }

    fn text(&self, cell: Cell) -> String {
        let sheet = self.sheet();
        let text = match cell.position() {
            (Some(row), Some(column)) => sheet.rows.get(row).and_then(|row| row.cells.get(column)),
            (Some(row), None) => sheet.rows.get(row).map(|row| &row.name),
            (None, Some(column)) => sheet.columns.get(column),
            (None, None) => None,
        };
        text.cloned().unwrap_or_default()
    }

    fn placeholder(&self, cell: Cell) -> String {
        match cell.position() {
            (Some(row), None) => self.kind.series[0].name(row),
            (None, Some(column)) => {
                self.kind.series[1].name(column.saturating_sub(self.kind.word_columns))
            }
            (None, None) => self.kind.label.into(),
            _ => String::new(),
        }
    }

    fn is_editable(&self, cell: Cell) -> bool {
        cell.row > 0 || !self.is_text(cell.column)
    }

    fn is_text(&self, column: usize) -> bool {
        column <= self.kind.word_columns
    }

    fn width(&self, column: usize) -> usize {
        self.widths[column]
    }

    fn amount(&self, cell: Cell) -> Option<i64> {
        (cell.row > 0 && !self.is_text(cell.column)).then(|| hundredths(&self.text(cell)))?
    }

    fn totals(&self) -> Option<&Totals> {
        self.kind.has_totals.then_some(&self.totals)
    }

    fn largest(&self) -> i64 {
        self.totals.largest
    }

    fn marks(&self, cell: Cell) -> Vec<&'static str> {
        let content = &self.document.content;
        let is_unlucky = match (content, cell.position()) {
            (Content::Seating(parties), (Some(seat), Some(child))) => {
                parties[self.case].is_unlucky(seat, child)
            }
            _ => false,
        };
        let choice = Choice::at(content.kind(), cell.position())
            .filter(|choice| choice.position(content.kind()) == cell.position());
        let decision = choice.and_then(|choice| choice.decision(&self.sheet().overrides));
        let decided =
            decision.map(|is_required| if is_required { "required" } else { "forbidden" });
        is_unlucky.then_some("unlucky").into_iter().chain(decided).collect()
    }

    fn show_total(&self, total: i64) -> String {
        in_units(total)
    }

    fn is_picked(&self, cell: Cell) -> bool {
        matches!(cell.position(), (Some(row), Some(column)) if self.picks.get(row).is_some_and(|picked| picked.contains(&column)))
    }

    fn locate(&self, place: Place) -> Option<Cell> {
        let Place::Cell { sheet, row, column } = place else { return None };
        (sheet == self.case)
            .then(|| Cell::new(row.map_or(0, |row| row + 1), column.map_or(0, |column| column + 1)))
    }

    fn apply(&self, change: Change) -> Result<Content, String> {
        let mut content = self.document.content.clone();
        let kind = content.kind();
        let (sheet, birthday) = match &mut content {
            Content::Dance(sheet) | Content::Socks(sheet) => (sheet, None),
            Content::Seating(parties) => {
                let party = &mut parties[self.case];
                (&mut party.sheet, Some(&mut party.birthday))
            }
            Content::Timetable(_) => return Ok(content),
        };
        match change {
            Change::Write { rows, columns, cells } => self.write(sheet, rows, columns, cells)?,
            Change::Remove(Axis::Rows, rows) => {
                let left = Alignment::removing(&rows, sheet.rows.len());
                sheet.follow(
                    kind,
                    &|row| left.target(row),
                    Alignment::unchanged(sheet.columns.len()),
                );
                sheet.rows.drain(rows);
            }
            Change::Remove(Axis::Columns, columns) if columns.start < self.kind.word_columns => {
                return Err(format!("Select a {} to remove.", self.kind.nouns[1]));
            }
            Change::Remove(Axis::Columns, columns) => {
                let left = Alignment::removing(&columns, sheet.columns.len());
                sheet.follow(kind, &Some, left);
                sheet.columns.drain(columns.clone());
                sheet
                    .rows
                    .iter_mut()
                    .map(Rc::<Row>::make_mut)
                    .for_each(|row| drop(row.cells.drain(columns.clone())));
                if let Some(birthday) = birthday {
                    *birthday = birthday.and_then(|child| left.target(child));
                }
            }
        }
        Ok(content)
    }
}

fn hundredths(text: &str) -> Option<i64> {
    Some(number::amount(text, None).ok()?.hundredths)
}

fn in_units(hundredths: i64) -> String {
    match hundredths.abs() % 100 {
        0 => signed_number(hundredths / 100),
        // Between −1 and 0 the whole part has no sign to show.
        cents if (-99..0).contains(&hundredths) => format!("−0.{cents:02}"),
        cents => format!("{}.{cents:02}", signed_number(hundredths / 100)),
    }
}
