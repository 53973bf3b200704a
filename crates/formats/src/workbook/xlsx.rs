//! The visible sheets of an xlsx file.

use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Style, Xlsx};
use slotwise_document::mistake::Mistake;

use super::sheets::{Sheets, damaged};
use super::xlsx_markup::{Markup, Parts};
use crate::allowance::Allowance;
use crate::cells::{Grid, UNCALCULATED, number_text, shown_number};

pub fn read(bytes: &[u8]) -> Result<Vec<(String, Grid)>, Mistake> {
    let mut workbook: Xlsx<_> = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut parts, mut sheets) = (Parts::of(bytes)?, Sheets::default());
    // Any number of cells may share one string, which counts even if the grid trims it away.
    let mut allowance = Allowance::default();
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet || sheet.visible != SheetVisible::Visible {
            continue;
        }
        let Markup { outline, uncalculated } = parts.markup(&sheet.name)?;
        let mut grid = Grid::default();
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let place = ((row as usize).saturating_add(1), column as usize);
            let text = match uncalculated.contains(&place) {
                true => UNCALCULATED.into(),
                false => cell_text(cell.get_value(), cells.styles().get(style)),
            };
            allowance.spend(text.len())?;
            grid.push(place.0, place.1, &text)?;
        }
        sheets.add(sheet.name, outline.apply(grid)?)?;
    }
    Ok(sheets.into_list())
}

fn cell_text(value: &DataRef, style: Option<&Style>) -> String {
    let format = style.and_then(|style| style.number_format.as_ref());
    let as_shown = |number: f64| {
        let shown = format.and_then(|format| padded(number, &format.format_code));
        shown.map_or_else(|| number_text(number), |shown| shown_number(number, &shown))
    };
    match value {
        DataRef::Int(number) => as_shown(*number as f64),
        DataRef::Float(number) => as_shown(*number),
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

/// A number in a format of zeros alone, such as `0.00` or `000`.
fn padded(number: f64, format: &str) -> Option<String> {
    /// A format is a width to pad to, and no number has more digits.
    const LONGEST: usize = 20;
    let (units, decimals) = format.split_once('.').unwrap_or((format, ""));
    let is_plain =
        format.len() <= LONGEST && units.bytes().chain(decimals.bytes()).all(|byte| byte == b'0');
    is_plain.then(|| {
        format!("{number:0width$.decimals$}", width = format.len(), decimals = decimals.len())
    })
}

/// Dates and times appear as the names of slots.
fn moment_text(moment: &ExcelDateTime) -> String {
    /// In Excel's days. Its dates end there.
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
