//! What a sheet and a column are, and a macro for each usual sort of column.
//!
//! `text!("Note", 24, rules[note])` is a column of width 24 for `draft.rules[row].note`, and
//! `text!("Note", school.note)` is the setting `draft.school.note`.

use super::draft::Draft;

pub struct Sheet {
    pub name: &'static str,
    /// What one row is called, and how many there may be.
    pub limit: (&'static str, usize),
    pub count: fn(&Draft) -> usize,
    pub resize: fn(&mut Draft, usize),
    /// The first names the row, if anything does.
    pub columns: &'static [Column],
}

/// How one field of a row goes into its cell, and comes out again. An empty cell is not read.
pub struct Column {
    pub heading: &'static str,
    /// In characters.
    pub width: u8,
    /// Whether a spreadsheet may keep it as a number.
    pub is_number: bool,
    pub write: fn(&Draft, usize) -> String,
    pub read: fn(&mut Draft, usize, &str) -> Result<(), String>,
}

impl Column {
    pub const fn new(
        heading: &'static str,
        width: u8,
        write: fn(&Draft, usize) -> String,
        read: fn(&mut Draft, usize, &str) -> Result<(), String>,
    ) -> Self {
        Self { heading, width, is_number: false, write, read }
    }

    pub const fn of_numbers(self) -> Self {
        Self { is_number: true, ..self }
    }
}

/// A column for one field of the items of a list, or of the draft itself.
macro_rules! field {
    ($heading:literal, $width:literal, |$draft:ident, $row:pat_param| $field:expr, |$value:ident| $write:expr, |$cell:ident| $read:expr) => {
        Column::new(
            $heading,
            $width,
            |$draft, $row| {
                let $value = &$field;
                $write
            },
            |$draft, $row, $cell| {
                $field = $read;
                Ok(())
            },
        )
    };
}

macro_rules! text {
    ($heading:literal, $width:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, $width, |draft, row| draft.$($list).+[row].$field,
            |text| super::cells::write_text(text), |cell| super::cells::read_text(cell))
    };
    ($heading:literal, $($setting:ident).+) => {
        field!($heading, 0, |draft, _| draft.$($setting).+,
            |text| super::cells::write_text(text), |cell| super::cells::read_text(cell))
    };
}

/// Yes, or nothing.
macro_rules! switch {
    ($heading:literal, $width:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, $width, |draft, row| draft.$($list).+[row].$field,
            |is_on| super::cells::write_switch(*is_on), |cell| super::cells::read_switch(cell)?)
    };
    ($heading:literal, $($setting:ident).+) => {
        field!($heading, 0, |draft, _| draft.$($setting).+,
            |is_on| super::cells::write_switch(*is_on), |cell| super::cells::read_switch(cell)?)
    };
}

/// Several texts in one cell.
macro_rules! list {
    ($heading:literal, $width:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, $width, |draft, row| draft.$($list).+[row].$field,
            |texts| super::cells::write_list(texts), |cell| super::cells::read_list(cell))
    };
}

macro_rules! optional_number {
    ($heading:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, 9, |draft, row| draft.$($list).+[row].$field,
            |number| number.map_or(String::new(), |number| number.to_string()),
            |cell| super::cells::read_number(cell)?.try_into().ok()).of_numbers()
    };
}

/// An empty cell is 0.
macro_rules! count {
    ($heading:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, 9, |draft, row| draft.$($list).+[row].$field,
            |count| if *count > 0 { count.to_string() } else { String::new() },
            |cell| super::cells::read_number(cell)?).of_numbers()
    };
}

macro_rules! names {
    ($heading:literal, $roll:ident, $($list:ident).+ [$field:ident]) => {
        field!($heading, 18, |draft, row| draft.$($list).+[row].$field,
            |indices| draft.write_names(super::draft::Roll::$roll, indices),
            |cell| draft.read_names(super::draft::Roll::$roll, cell)?)
    };
}

macro_rules! times {
    ($heading:literal, $($list:ident).+ [$field:ident]) => {
        field!($heading, 30, |draft, row| draft.$($list).+[row].$field,
            |slots| draft.write_times(slots), |cell| draft.read_times(cell)?)
    };
}

/// The rooms that a row has of its own.
macro_rules! rooms {
    ($heading:literal, $tenant:ident) => {
        Column::new(
            $heading,
            16,
            |draft, row| {
                draft
                    .rooms
                    .get(&(super::draft::Tenant::$tenant, row))
                    .map_or(String::new(), |rooms| {
                        draft.write_names(super::draft::Roll::Room, rooms)
                    })
            },
            |draft, row, cell| {
                let rooms = draft.read_names(super::draft::Roll::Room, cell)?;
                draft.rooms.extend(
                    (!rooms.is_empty()).then_some(((super::draft::Tenant::$tenant, row), rooms)),
                );
                Ok(())
            },
        )
    };
}

pub(super) use {count, field, list, names, optional_number, rooms, switch, text, times};
