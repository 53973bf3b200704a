//! Sheets that can be read on the screen and on paper: rows as tall as their text, and headings on
//! every page.

use std::collections::HashSet;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};
use slotwise_document::Paper;

use crate::ruler;
use crate::table::listing::{Cell, Listing};

/// Excel's limit, in UTF-16 units.
const LONGEST_SHEET_NAME: usize = 31;
/// In characters, so that a cell is within Excel's 32,767 units even if each takes two.
const LONGEST_TEXT: usize = 16_000;
/// Excel takes 255 characters for a page's header, and each `&` is doubled.
const LONGEST_HEADER: usize = 100;
/// The height and width that Excel gives a cell in 10-point Arial.
const ARIAL_CELL_PIXELS: [u32; 2] = [17, 64];
/// The size of the type. This and the lengths below are in points.
const TYPE: f32 = 10.0;
/// The height of a line of it.
const LINE: f32 = 13.0;
/// What a column needs beside its text, so that none is cut off.
const PADDING: f32 = 8.0;
/// Excel's limit.
const TALLEST_ROW: f32 = 409.0;
/// Half an inch, which printers can leave.
const MARGIN: f32 = 36.0;
/// The least and the most for a column.
const WIDTHS: [f32; 2] = [48.0, 220.0];
/// Printed type is at least this share of its size, unless one day is too wide for that.
const LEAST_SCALE: f32 = 0.6;
/// With many days, a week is printed smaller rather than wrapped word by word.
const NARROWEST_DAY: f32 = WIDTHS[1] / 2.0;
/// The whole school's cells wrap early, so that more days fit a page.
const WIDEST_PERIOD: f32 = WIDTHS[1] / 3.2;
/// A little of a page is left free, as programs differ in how wide they draw a column.
const PERCENT_FILLED: f32 = 95.0;
/// The smallest scale at which Excel prints.
const LEAST_PERCENT: f32 = 10.0;
const POINTS_AN_INCH: f32 = 72.0;
const PIXELS_AN_INCH: f32 = 96.0;

pub const HEADING_COLOUR: &str = "#EDEDED";

/// What a sheet's columns are, after the first.
#[derive(Clone, Copy)]
pub enum Columns {
    Fields,
    /// Equally wide, and filling a page.
    Days,
    /// Equally wide, with so many to a day. A page holds whole days.
    Periods(usize),
}

#[derive(Default)]
pub struct Book {
    workbook: Workbook,
    paper: Paper,
    /// Stands above every page.
    header: String,
    /// In lower case, since Excel tells no two sheets apart by case.
    names: HashSet<String>,
}

impl Book {
    pub fn new(paper: Paper, header: &str) -> Result<Self, XlsxError> {
        let header = String::from_iter(
            header.chars().filter(|letter| !letter.is_control()).take(LONGEST_HEADER),
        );
        let mut book = Self { paper, header: header.replace('&', "&&"), ..Self::default() };
        // Columns are measured in digits of this font, so it must be one that every system has.
        let [height, width] = ARIAL_CELL_PIXELS;
        book.workbook.set_default_format(&lettering(), height, width)?;
        Ok(book)
    }

    pub fn into_bytes(mut self) -> Result<Vec<u8>, XlsxError> {
        self.workbook.save_to_buffer()
    }

    pub fn add(&mut self, name: &str, rows: &Listing, columns: Columns) -> Result<(), XlsxError> {
        let (name, room) = (self.sheet_name(name), self.paper.sides()[1] - 2.0 * MARGIN);
        let widths = widths(rows, columns, room);
        let sheet = self.workbook.add_worksheet().set_name(name)?;
        let paper_code = match self.paper {
            Paper::A4 => 9,
            Paper::A3 => 8,
            Paper::Letter => 1,
        };
        let inches = f64::from(MARGIN / POINTS_AN_INCH);
        sheet.set_freeze_panes(1, 1)?;
        // A week fits one page. With repeats on each, LibreOffice takes minutes to open a school.
        if !matches!(columns, Columns::Days) {
            sheet.set_repeat_rows(0, 0)?.set_repeat_columns(0, 0)?;
        }
        // The top has room for the header.
        let [top, header, footer] = [1.5, 0.7, 0.4].map(|share| share * inches);
        sheet
            .set_landscape()
            .set_paper_size(paper_code)
            .set_margins(inches, inches, top, inches, header, footer);
        sheet.set_header(format!("&L{}&RPage &P", self.header));
        match columns {
            Columns::Fields if widths.iter().sum::<f32>() * LEAST_SCALE > room => {}
            Columns::Fields => _ = sheet.set_print_fit_to_pages(1, 0),
            Columns::Days => _ = sheet.set_print_fit_to_pages(1, 1),
            Columns::Periods(periods) => break_between_days(sheet, &widths, periods, room)?,
        }
        fill(sheet, rows, &widths)
    }

    /// A name that Excel allows and no other sheet has.
    fn sheet_name(&mut self, wanted: &str) -> String {
        let allowed = wanted.replace(|c: char| c.is_control() || "[]:*?/\\".contains(c), " ");
        let mut number = 1;
        loop {
            let suffix = if number == 1 { String::new() } else { format!(" ({number})") };
            let mut length = suffix.len();
            let fits = |c: &char| {
                length += c.len_utf16();
                length <= LONGEST_SHEET_NAME
            };
            let stem: String = allowed.chars().take_while(fits).collect();
            let stem = stem.trim_matches(|c: char| c == '\'' || c.is_whitespace());
            let name = format!("{}{suffix}", if stem.is_empty() { "Sheet" } else { stem });
            // Excel keeps the name "History" for itself.
            if !name.eq_ignore_ascii_case("history") && self.names.insert(name.to_lowercase()) {
                return name;
            }
            number += 1;
        }
    }
}

pub fn unwritable(why: XlsxError) -> String {
    format!("The workbook cannot be written: {why}")
}

fn lettering() -> Format {
    Format::new().set_font_name("Arial").set_font_size(TYPE)
}

fn widths(rows: &Listing, columns: Columns, room: f32) -> Vec<f32> {
    let mut widths = vec![WIDTHS[0]; rows[0].len()];
    for cells in rows {
        for (cell, width) in cells.iter().zip(&mut widths) {
            if let Cell::Text(text) = cell {
                let longest = text.lines().map(ruler::width).fold(0.0, f32::max);
                *width = (longest * TYPE + PADDING).clamp(*width, WIDTHS[1]);
            }
        }
    }
    let widest = widths[1..].iter().copied().fold(WIDTHS[0], f32::max);
    let equal = match columns {
        Columns::Fields => return widths,
        Columns::Days => {
            ((room - widths[0]) / (widths.len() - 1) as f32).clamp(NARROWEST_DAY, WIDTHS[1])
        }
        Columns::Periods(_) => widest.min(WIDEST_PERIOD),
    };
    widths[1..].fill(equal);
    widths
}

fn break_between_days(
    sheet: &mut Worksheet,
    widths: &[f32],
    periods: usize,
    room: f32,
) -> Result<(), XlsxError> {
    let (day, days) = (widths[1] * periods as f32, (widths.len() - 1) / periods);
    let days_a_page = (((room / LEAST_SCALE - widths[0]) / day) as usize).clamp(1, days);
    let scale = (PERCENT_FILLED * room / (widths[0] + day * days_a_page as f32))
        .clamp(LEAST_PERCENT, 100.0);
    let breaks = Vec::from_iter(
        (days_a_page..days).step_by(days_a_page).map(|day| (1 + day * periods) as u32),
    );
    sheet.set_print_scale(scale as u16).set_vertical_page_breaks(&breaks).map(drop)
}

fn fill(sheet: &mut Worksheet, rows: &Listing, widths: &[f32]) -> Result<(), XlsxError> {
    let plain = lettering().set_text_wrap().set_align(FormatAlign::Top);
    let plain = plain.set_border(FormatBorder::Thin).set_border_color("#808080");
    let heading = plain.clone().set_bold().set_background_color(HEADING_COLOUR);
    let cents = plain.clone().set_num_format("0.00");
    for (row, cells) in (0..).zip(rows) {
        let mut lines = 1;
        for ((column, cell), width) in (0..).zip(cells).zip(widths) {
            match cell {
                Cell::Number(value) => {
                    sheet.write_number_with_format(row, column, *value as f64, &plain)
                }
                Cell::Cents(value) => {
                    sheet.write_number_with_format(row, column, *value as f64 / 100.0, &cents)
                }
                Cell::Text(text) => {
                    let text: String = text.chars().take(LONGEST_TEXT).collect();
                    // A hair more room, so that rounding does not wrap the widest text.
                    lines = lines.max(ruler::lines(&text, (width - PADDING) / TYPE + 0.01));
                    sheet.write_string_with_format(
                        row,
                        column,
                        text,
                        if row == 0 { &heading } else { &plain },
                    )
                }
            }?;
        }
        sheet.set_row_height(row, (lines as f32 * LINE + PADDING / 2.0).min(TALLEST_ROW))?;
    }
    for (column, width) in (0..).zip(widths) {
        sheet.set_column_width_pixels(
            column,
            (width * PIXELS_AN_INCH / POINTS_AN_INCH).ceil() as u32,
        )?;
    }
    Ok(())
}
