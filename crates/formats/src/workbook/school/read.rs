//! From a school's workbook back to the school.

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::{listed, quoted};
use slotwise_document::{Content, limits};

use super::column::Sheet;
use super::draft::Draft;
use super::help;
use super::rules::RULES;
use super::settings::{FORMAT, SETTINGS};
use super::sheets::{LESSONS, LISTS};
use crate::cells::{Grid, column_letters, error_at};
use crate::reading::Found;
use crate::roster::lookalikes;

/// One filled cell, and what it is a field of.
struct Cell<'a> {
    sheet: &'static Sheet,
    /// Its place among the sheet's own columns, and its item.
    field: usize,
    item: usize,
    line: usize,
    column: usize,
    text: &'a str,
}

/// `None` if the sheets are something else.
pub fn read(sheets: &[(String, Grid)]) -> Result<Option<Found>, Mistake> {
    let find = |name: &str| {
        sheets.iter().find(|(own, _)| own.trim().eq_ignore_ascii_case(name)).map(|(_, grid)| grid)
    };
    let is_marked =
        |grid: &&Grid| (0..grid.height()).any(|row| grid.row(row).map(|(_, cell)| cell).eq(FORMAT));
    let Some(settings) = find(SETTINGS.name).filter(is_marked) else { return Ok(None) };
    let mut draft = Draft::default();
    let (mut cells, mut skipped) = (Vec::new(), Vec::new());
    setting_cells(settings, &mut cells, &mut skipped);
    for (sheet, grid) in
        const { &LISTS }.iter().filter_map(|sheet| Some((sheet, find(sheet.name)?)))
    {
        let refuse = |refusal| Mistake::new(Place::Anywhere, refusal);
        limits::at_most(grid.height() - 1, sheet.limit.1, sheet.limit.0).map_err(refuse)?;
        if grid.height() > 1 {
            (sheet.resize)(&mut draft, grid.height() - 1);
        }
        list_cells(sheet, grid, &mut cells, &mut skipped)?;
    }
    // Names come before what refers to them, and lessons may add names that rules then use.
    let (naming, mut others): (Vec<_>, Vec<_>) =
        cells.iter().partition(|cell| cell.field == 0 && cell.sheet.name != RULES.name);
    naming.into_iter().try_for_each(|cell| cell.read(&mut draft))?;
    draft.index_names().map_err(|why| Mistake::new(Place::Anywhere, why))?;
    others.sort_by_key(|cell| cell.sheet.name == RULES.name);
    others.into_iter().try_for_each(|cell| cell.read(&mut draft))?;
    let is_known = |name: &str| {
        LISTS
            .iter()
            .map(|sheet| sheet.name)
            .chain([SETTINGS.name])
            .chain([help::KINDS, help::HOW_TO])
            .any(|known| known.eq_ignore_ascii_case(name.trim()))
    };
    skipped.extend(
        sheets
            .iter()
            .filter(|(name, _)| !is_known(name))
            .map(|(name, _)| format!("the sheet {}", quoted(name))),
    );
    let (title, added) = (draft.title.clone(), std::mem::take(&mut draft.added));
    let (school, copies) = draft.into_school();
    let mut remarks = Vec::from_iter(copies);
    if !added.is_empty() {
        remarks.push(format!("Added what has no row of its own: {}.", listed(&added)));
        remarks.extend(lookalikes(&school));
    }
    let mut found = Found {
        skipped,
        remarks,
        ..Found::new(Content::Timetable(Box::new(school)), "a school's workbook")
    };
    found.document.title = title;
    found.lines = Vec::from_iter(
        find(LESSONS.name).map(|grid| (1..grid.height()).map(|row| grid.line(row)).collect()),
    );
    sheets.iter().filter(|(name, _)| is_known(name)).for_each(|(_, grid)| found.note_hidden(grid));
    Ok(Some(found))
}

fn field_of(sheet: &Sheet, heading: &str) -> Option<usize> {
    sheet.columns.iter().position(|column| column.heading.eq_ignore_ascii_case(heading))
}

fn setting_cells<'a>(grid: &'a Grid, cells: &mut Vec<Cell<'a>>, skipped: &mut Vec<String>) {
    for row in 0..grid.height() {
        let (left, heading) = grid.first(row);
        let (text, line) = (grid.cell(row, left + 1), grid.line(row));
        match field_of(&SETTINGS, heading) {
            _ if text.is_empty() || heading == FORMAT[0] => {}
            Some(field) => {
                cells.push(Cell { sheet: &SETTINGS, field, item: 0, line, column: left + 1, text })
            }
            None => skipped.push(format!("the setting {}", quoted(heading))),
        }
    }
}

fn list_cells<'a>(
    sheet: &'static Sheet,
    grid: &'a Grid,
    cells: &mut Vec<Cell<'a>>,
    skipped: &mut Vec<String>,
) -> Result<(), Mistake> {
    if grid.row(0).all(|(_, heading)| field_of(sheet, heading).is_none()) {
        let message = format!(
            "The sheet {} must start with its headings, such as {}.",
            quoted(sheet.name),
            sheet.columns[0].heading
        );
        return Err(Mistake::new(Place::Line(grid.line(0)), message));
    }
    for column in grid.columns_of(1..grid.height()) {
        let Some(field) = field_of(sheet, grid.cell(0, column)) else {
            skipped.push(format!("column {} of {}", column_letters(column), quoted(sheet.name)));
            continue;
        };
        let cell = |row: usize| Cell {
            sheet,
            field,
            item: row - 1,
            line: grid.line(row),
            column,
            text: grid.cell(row, column),
        };
        cells.extend((1..grid.height()).map(cell).filter(|cell| !cell.text.is_empty()));
    }
    Ok(())
}

impl Cell<'_> {
    fn read(&self, draft: &mut Draft) -> Result<(), Mistake> {
        let Self { sheet, field, item, line, column, text } = *self;
        let why = match error_at(line, column, text) {
            Some(mistake) => Err(mistake.message),
            None => (sheet.columns[field].read)(draft, item, text)
                .map_err(|why| format!("Cell {}{line}: {why}", column_letters(column))),
        };
        why.map_err(|why| {
            Mistake::new(Place::Anywhere, format!("In the sheet {}: {why}", quoted(sheet.name)))
        })
    }
}
