//! A table of text with a name for each row and column.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slotwise_core::overrides::Override;

use super::defaults::is_default;

/// Follows the name of the birthday child in a heading.
pub const BIRTHDAY_MARK: &str = "(birthday)";
/// In place of a number, it lifts the limit.
pub const NO_UNLUCKY_LIMIT: &str = "none";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sheet {
    pub columns: Vec<String>,
    /// Shared, so that an undo step costs only the rows it changed.
    pub rows: Vec<Rc<Row>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub overrides: Vec<Override>,
    /// Of a dance: the most couples in each of the first slots. Empty text is no limit.
    #[serde(default, skip_serializing_if = "is_default")]
    pub capacities: Vec<String>,
}

impl Sheet {
    pub fn new(columns: Vec<String>, rows: Vec<Rc<Row>>) -> Self {
        Self { columns, rows, ..Self::default() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub name: String,
    /// One per column.
    pub cells: Vec<String>,
}

/// One seating case.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Party {
    /// The column of the birthday child, once chosen.
    pub birthday: Option<usize>,
    /// A row per seat and a column per child.
    pub sheet: Sheet,
    /// Whether nobody must be seated, whatever `birthday` is.
    #[serde(default, skip_serializing_if = "is_default")]
    pub no_birthday: bool,
    /// Empty for a third of the seats.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unlucky_limit: String,
}

impl Party {
    pub fn new(birthday: Option<usize>, sheet: Sheet) -> Self {
        Self { birthday, sheet, ..Self::default() }
    }

    pub fn has_unlucky_seats(&self) -> bool {
        !self.unlucky_limit.trim().eq_ignore_ascii_case(NO_UNLUCKY_LIMIT)
    }

    pub fn is_unlucky(&self, seat: usize, child: usize) -> bool {
        self.has_unlucky_seats() && child.checked_rem(self.seats().len()) == Some(seat)
    }

    /// The birthday child as contest text has it, which cannot say "nobody".
    pub fn birthday_in_text(&self) -> Option<usize> {
        self.birthday.or(self.no_birthday.then_some(0))
    }

    /// The rows that are seats: all but the blank ones at the end.
    pub fn seats(&self) -> &[Rc<Row>] {
        let last = self.sheet.rows.iter().rposition(|row| !row.is_blank());
        &self.sheet.rows[..last.map_or(0, |last| last + 1)]
    }
}
