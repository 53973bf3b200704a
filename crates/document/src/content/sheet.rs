//! A table of text with a name for each row and column.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sheet {
    pub columns: Vec<String>,
    /// Shared, so that an undo step costs only the rows it changed.
    pub rows: Vec<Rc<Row>>,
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
}

impl Party {
    /// The rows that are seats: all but the blank ones at the end.
    pub fn seats(&self) -> &[Rc<Row>] {
        let last = self.sheet.rows.iter().rposition(|row| !row.is_blank());
        &self.sheet.rows[..last.map_or(0, |last| last + 1)]
    }
}
