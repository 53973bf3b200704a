//! The cells of an OpenDocument spreadsheet.
//!
//! They are streamed here because `calamine` first expands every repeated row and column,
//! which lets a file of a few hundred bytes ask for gigabytes.

use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use slotwise_document::limits;
use slotwise_document::mistake::Mistake;
use slotwise_document::number::is_space;

use super::outline::Outline;
use super::sheets::{Sheets, damaged};
use crate::allowance::TooLarge;
use crate::cells::{Grid, UNCALCULATED, is_error, shown_number};
use crate::xml::attribute;

/// Far more levels of elements than a spreadsheet writes.
const DEEPEST: usize = 200;

/// A cell and the number of times it is repeated.
#[derive(Default)]
struct Run {
    column: usize,
    repeats: usize,
    text: String,
    /// What is shown may be rounded or dressed up, so a number's value is used instead.
    value: Option<f64>,
    /// Whether it is a formula that says nothing of a result.
    is_uncalculated: bool,
}

#[derive(Default)]
struct Cursor {
    sheets: Sheets,
    name: String,
    grid: Grid,
    outline: Outline,
    columns_before: usize,
    rows_above: usize,
    row_repeats: usize,
    row: Vec<Run>,
    cell: Run,
    in_paragraph: bool,
    in_comment: bool,
    depth: usize,
}

/// `content` is the `content.xml` of an ods file, or the whole of a flat one.
pub fn read(content: &str) -> Result<Vec<(String, Grid)>, Mistake> {
    let mut reader = Reader::from_str(content);
    reader.config_mut().expand_empty_elements = true;
    let mut cursor = Cursor::default();
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => cursor.open(&tag)?,
            Event::End(tag) => cursor.close(tag.name().0)?,
            Event::Text(text) => cursor.write(&text),
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(character) => cursor.write(&character.to_string()),
                None => cursor.write(resolve_predefined_entity(&entity).unwrap_or("")),
            },
            Event::Eof if cursor.depth > 0 => return Err(damaged("it is cut off")),
            Event::Eof => return Ok(cursor.sheets.into_list()),
            _ => {}
        }
    }
}

fn repeats(tag: &BytesStart, name: &str) -> Result<usize, Mistake> {
    attribute(tag, name).map_or(Ok(1), |count| count.parse().map_err(damaged))
}

fn is_hidden(tag: &BytesStart) -> bool {
    attribute(tag, "table:visibility").is_some_and(|visibility| visibility != "visible")
}

impl Cursor {
    fn open(&mut self, tag: &BytesStart) -> Result<(), Mistake> {
        self.depth += 1;
        match tag.name().0 {
            _ if self.depth > DEEPEST => return Err(damaged("it is nested too deeply")),
            "table:table" => {
                self.name = attribute(tag, "table:name").unwrap_or_default();
                (self.rows_above, self.columns_before) = (0, 0);
            }
            "table:table-column" => {
                let columns = self.columns_before
                    ..self
                        .columns_before
                        .saturating_add(repeats(tag, "table:number-columns-repeated")?);
                self.columns_before = columns.end;
                self.outline.hidden_columns.extend(is_hidden(tag).then_some(columns));
            }
            "table:table-row" => {
                self.row_repeats = repeats(tag, "table:number-rows-repeated")?;
                self.cell = Run::default();
                let first = self.rows_above.saturating_add(1);
                self.outline
                    .hidden_lines
                    .extend(is_hidden(tag).then(|| first..first.saturating_add(self.row_repeats)));
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.cell.value =
                    attribute(tag, "office:value").and_then(|value| value.parse().ok());
                self.cell.repeats = repeats(tag, "table:number-columns-repeated")?;
                self.cell.is_uncalculated = attribute(tag, "table:formula").is_some()
                    && attribute(tag, "office:value-type").is_none();
                if let spanned @ 2.. = repeats(tag, "table:number-rows-spanned")? {
                    let first = (self.rows_above.saturating_add(1), self.cell.column);
                    self.outline.merged.insert(first, self.rows_above.saturating_add(spanned));
                }
            }
            "office:annotation" => self.in_comment = true,
            "text:p" => {
                (self.in_paragraph, self.cell.is_uncalculated) = (true, false);
                self.write("\n");
            }
            "text:line-break" => self.write("\n"),
            "text:s" | "text:tab" => self.write(" "),
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if self.in_paragraph && !self.in_comment {
            self.cell.text.push_str(text);
        }
    }

    fn close(&mut self, name: &str) -> Result<(), Mistake> {
        self.depth = self.depth.saturating_sub(1);
        match name {
            "text:p" => self.in_paragraph = false,
            "office:annotation" => self.in_comment = false,
            "table:table-cell" | "table:covered-table-cell" => {
                let column = self.cell.column.saturating_add(self.cell.repeats);
                let mut cell = std::mem::replace(&mut self.cell, Run { column, ..Run::default() });
                cell.text = cell.text.trim_matches(is_space).into();
                match cell.value {
                    Some(value) if !is_error(&cell.text) => {
                        cell.text = shown_number(value, &cell.text)
                    }
                    None if cell.is_uncalculated => cell.text = UNCALCULATED.into(),
                    _ => {}
                }
                if !cell.text.is_empty() && cell.repeats > 0 {
                    self.row.push(cell);
                }
            }
            "table:table-row" => self.end_row()?,
            "table:table" => {
                let grid =
                    std::mem::take(&mut self.outline).apply(std::mem::take(&mut self.grid))?;
                self.sheets.add(std::mem::take(&mut self.name), grid)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Mistake> {
        let above = self.rows_above;
        self.rows_above = above.saturating_add(self.row_repeats);
        let row = std::mem::take(&mut self.row);
        if row.is_empty() {
            return Ok(());
        }
        // No text has more lines, and a sheet may yet be read as text.
        if self.rows_above > limits::BYTES {
            return Err(TooLarge.into());
        }
        for line in above + 1..=self.rows_above {
            for run in &row {
                for column in run.column..=run.column.saturating_add(run.repeats - 1) {
                    self.grid.push(line, column, &run.text)?;
                }
            }
        }
        Ok(())
    }
}
