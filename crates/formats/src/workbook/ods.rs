//! The cells of an OpenDocument spreadsheet.
//!
//! They are streamed here because `calamine` first expands every repeated row and column,
//! which lets a file of a few hundred bytes ask for gigabytes.

use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use slotwise_document::limits;
use slotwise_document::mistake::Mistake;

use super::sheets::{Sheets, damaged, too_large};
use crate::cells::{Grid, number_text};

const DEEPEST: usize = 200;

/// A cell and the number of times it is repeated.
#[derive(Default)]
struct Run {
    column: usize,
    repeats: usize,
    text: String,
    /// What is shown may be rounded or dressed up, so a number's value is used instead.
    is_number: bool,
}

#[derive(Default)]
struct Cursor {
    sheets: Sheets,
    name: String,
    grid: Grid,
    rows_above: usize,
    row_repeats: usize,
    row: Vec<Run>,
    cell: Run,
    in_paragraph: bool,
    in_comment: bool,
    depth: usize,
}

pub fn read(content: &str) -> Result<Sheets, Mistake> {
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
            Event::Eof => return Ok(cursor.sheets),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let value = tag.try_get_attribute(name).ok()??.value;
    Some(quick_xml::escape::unescape(&value).ok()?.into_owned())
}

fn repeats(tag: &BytesStart, name: &str) -> Result<usize, Mistake> {
    attribute(tag, name).map_or(Ok(1), |count| count.parse().map_err(damaged))
}

impl Cursor {
    fn open(&mut self, tag: &BytesStart) -> Result<(), Mistake> {
        self.depth += 1;
        match tag.name().0 {
            _ if self.depth > DEEPEST => return Err(damaged("it is nested too deeply")),
            "table:table" => {
                self.name = attribute(tag, "table:name").unwrap_or_default();
                self.rows_above = 0;
            }
            "table:table-row" => {
                self.row_repeats = repeats(tag, "table:number-rows-repeated")?;
                self.cell = Run::default();
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let value = attribute(tag, "office:value").and_then(|value| value.parse().ok());
                self.cell.repeats = repeats(tag, "table:number-columns-repeated")?;
                self.cell.is_number = value.is_some();
                self.cell.text = value.map(number_text).unwrap_or_default();
            }
            "office:annotation" => self.in_comment = true,
            "text:p" => {
                self.in_paragraph = true;
                self.write("\n");
            }
            "text:line-break" => self.write("\n"),
            "text:s" | "text:tab" => self.write(" "),
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if self.in_paragraph && !self.in_comment && !self.cell.is_number {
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
                cell.text = cell.text.trim_matches(slotwise_document::number::is_space).into();
                if !cell.text.is_empty() && cell.repeats > 0 {
                    self.row.push(cell);
                }
            }
            "table:table-row" => self.end_row()?,
            "table:table" => {
                self.sheets.add(std::mem::take(&mut self.name), std::mem::take(&mut self.grid))?;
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
        if self.rows_above > limits::BYTES {
            return Err(too_large());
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
