//! The sheets of an ods file, or the visible ones of an xlsx file.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};
use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};
use zip::ZipArchive;

use super::ods;
use super::sheets::{Sheets, damaged, too_large};
use crate::cells::{Grid, number_text};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const MOST_PARTS: usize = 20_000;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub fn read(bytes: &[u8]) -> Result<Sheets, Mistake> {
    if bytes.starts_with(COMPOUND_FILE) {
        let message = "This is an old .xls file, or one with a password. Save it as .xlsx or CSV, \
                       without a password.";
        return Err(Mistake::new(Place::Anywhere, message));
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    let Ok(mut content) = archive.by_name("content.xml") else { return read_xlsx(bytes) };
    let mut text = String::new();
    content.read_to_string(&mut text).map_err(damaged)?;
    ods::read(&text)
}

/// Unpacks everything once and keeps nothing, because the sizes that a zip declares may lie.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Mistake> {
    limits::at_most(archive.len(), MOST_PARTS, "part").map_err(damaged)?;
    let mut allowed = limits::BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > allowed {
            return Err(too_large());
        }
        let size = io::copy(&mut part.take(allowed + 1), &mut io::sink()).map_err(damaged)?;
        allowed = allowed.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn read_xlsx(bytes: &[u8]) -> Result<Sheets, Mistake> {
    let mut workbook: Xlsx<_> = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Sheets::default();
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet || sheet.visible != SheetVisible::Visible {
            continue;
        }
        let mut grid = Grid::default();
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            grid.push(
                (row as usize).saturating_add(1),
                column as usize,
                &cell_text(cell.get_value()),
            )?;
        }
        sheets.add(sheet.name, grid)?;
    }
    Ok(sheets)
}

fn cell_text(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number_text(*number),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(moment) => moment_text(moment),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

/// Dates and times appear as the names of slots.
fn moment_text(moment: &ExcelDateTime) -> String {
    const YEAR_10000: f64 = 2_958_466.0;
    if !(0.0..YEAR_10000).contains(&moment.as_f64()) {
        return number_text(moment.as_f64());
    }
    let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
    let (date, time) = (format!("{year}-{month:02}-{day:02}"), format!("{hour}:{minute:02}"));
    match (moment.as_f64() < 1.0, (hour, minute)) {
        (true, _) => time,
        (false, (0, 0)) => date,
        (false, _) => format!("{date} {time}"),
    }
}
