//! From a school to its workbook.

use rust_xlsxwriter::{
    DataValidation, Format, FormatAlign, Formula, Workbook, Worksheet, XlsxError,
};
use slotwise_document::School;
use slotwise_document::words::quoted;

use super::column::{Column, Sheet};
use super::draft::Draft;
use super::help;
use super::rules::RULES;
use super::settings::{FORMAT, SETTINGS};
use super::sheets::{ALWAYS_WRITTEN, LISTS};
use crate::cells::number_text;
use crate::workbook::book::{HEADING_COLOUR, unwritable};

/// As in Excel, in UTF-16 units.
const LONGEST_CELL: usize = 32_767;
/// The empty rows that get the menu of kinds too, for rules typed in later.
const SPARE_RULES: u32 = 1_000;
/// In points: two lines, as headings wrap.
const HEADING_HEIGHT: u8 = 32;
/// In characters: a label, and a sentence beside it.
const PAIR_WIDTHS: [u8; 2] = [36, 100];

struct Styles {
    heading: Format,
    /// Keeps a spreadsheet from making a date of 1-3.
    text: Format,
    number: Format,
    prose: Format,
}

pub fn write(title: &str, school: &School) -> Result<Vec<u8>, String> {
    let draft = Draft::of(title, school)?;
    let number = Format::new().set_align(FormatAlign::Top);
    let styles = Styles {
        heading: number.clone().set_bold().set_background_color(HEADING_COLOUR).set_text_wrap(),
        text: number.clone().set_num_format("@"),
        prose: number.clone().set_text_wrap(),
        number,
    };
    let mut workbook = Workbook::new();
    let settings = Vec::from_iter(
        rows(&draft, &SETTINGS)?
            .concat()
            .into_iter()
            .zip(SETTINGS.columns)
            .map(|(value, column)| [column.heading.into(), value]),
    );
    let settings = settings.into_iter().chain([FORMAT.map(String::from)]);
    add_pairs(&mut workbook, SETTINGS.name, settings, [&styles.heading, &styles.text])
        .map_err(unwritable)?;
    for (index, sheet) in LISTS
        .iter()
        .enumerate()
        .filter(|(index, sheet)| *index < ALWAYS_WRITTEN || (sheet.count)(&draft) > 0)
    {
        fill(
            workbook.add_worksheet().set_active(index == 0),
            sheet,
            &rows(&draft, sheet)?,
            &styles,
        )
        .map_err(unwritable)?;
    }
    add_pairs(&mut workbook, help::KINDS, help::kinds(), [&styles.text, &styles.prose])
        .map_err(unwritable)?;
    let explanations = help::EXPLANATIONS.into_iter().map(|pair| pair.map(String::from));
    add_pairs(&mut workbook, help::HOW_TO, explanations, [&styles.heading, &styles.prose])
        .map_err(unwritable)?;
    workbook.save_to_buffer().map_err(unwritable)
}

fn rows(draft: &Draft, sheet: &Sheet) -> Result<Vec<Vec<String>>, String> {
    let cell = |row: usize, column: &Column| match (column.write)(draft, row) {
        text if text.encode_utf16().count() <= LONGEST_CELL => Ok(text),
        _ => Err(format!(
            "{} in row {} of {} is past the limit of a cell. Save the school instead.",
            quoted(column.heading),
            row + 2,
            quoted(sheet.name)
        )),
    };
    let row = |row: usize| {
        let mut cells =
            sheet.columns.iter().map(|column| cell(row, column)).collect::<Result<Vec<_>, _>>()?;
        // An empty row would be passed over, and those after it would change their numbers.
        if cells.iter().all(String::is_empty) {
            cells[0] = "\"\"".into();
        }
        Ok(cells)
    };
    (0..(sheet.count)(draft)).map(row).collect()
}

fn fill(
    worksheet: &mut Worksheet,
    sheet: &Sheet,
    rows: &[Vec<String>],
    styles: &Styles,
) -> Result<(), XlsxError> {
    worksheet
        .set_name(sheet.name)?
        .set_freeze_panes(1, 1)?
        .set_row_height(0, HEADING_HEIGHT)?
        .set_landscape();
    for (at, column) in (0..).zip(sheet.columns) {
        worksheet
            .set_column_width(at, column.width)?
            .set_column_format(at, if column.is_number { &styles.number } else { &styles.text })?;
        worksheet.write_string_with_format(0, at, column.heading, &styles.heading)?;
    }
    let lines = styles.text.clone().set_text_wrap();
    for (row, cells) in (1..).zip(rows) {
        for ((at, text), column) in
            (0..).zip(cells).zip(sheet.columns).filter(|((_, text), _)| !text.is_empty())
        {
            match text.parse().ok().filter(|&number| {
                column.is_number && f64::is_finite(number) && number_text(number) == *text
            }) {
                Some(number) => worksheet.write_number_with_format(row, at, number, &styles.number),
                None => worksheet.write_string_with_format(
                    row,
                    at,
                    text,
                    if text.contains('\n') { &lines } else { &styles.text },
                ),
            }?;
        }
    }
    if sheet.name == RULES.name {
        let kinds = Formula::new(format!("='{}'!$A$1:$A${}", help::KINDS, help::kinds().count()));
        worksheet.add_data_validation(
            1,
            0,
            rows.len() as u32 + SPARE_RULES,
            0,
            &DataValidation::new().allow_list_formula(kinds),
        )?;
    }
    Ok(())
}

fn add_pairs(
    workbook: &mut Workbook,
    name: &str,
    pairs: impl Iterator<Item = [String; 2]>,
    formats: [&Format; 2],
) -> Result<(), XlsxError> {
    let worksheet = workbook
        .add_worksheet()
        .set_name(name)?
        .set_column_width(0, PAIR_WIDTHS[0])?
        .set_column_width(1, PAIR_WIDTHS[1])?;
    worksheet.set_landscape().set_print_fit_to_pages(1, 0);
    for (row, pair) in (0..).zip(pairs) {
        for ((column, text), format) in (0..).zip(pair).zip(formats) {
            worksheet.write_string_with_format(row, column, text, format)?;
        }
    }
    Ok(())
}
