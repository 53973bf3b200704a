//! The problems that come with the app, and short ways to write them down.

use std::rc::Rc;

use slotwise_document::{Content, Document, Kind, Row, Sheet};
use slotwise_formats::contest;

pub struct Example {
    pub title: &'static str,
    pub note: &'static str,
    pub(super) content: fn() -> Content,
}

impl Example {
    pub fn document(&self) -> Document {
        Document::new(self.title, (self.content)())
    }
}

/// A contest sample.
pub fn sample(kind: Kind, text: &str) -> Content {
    contest::read(kind, text).unwrap_or_else(|_| unreachable!("a test reads every sample"))
}

/// A sheet from lines of cells between bars. The first line and the first cells are names.
pub fn sheet(lines: &str) -> Sheet {
    let mut rows = lines.lines().map(|line| {
        let mut cells = line.split('|').map(|cell| cell.trim().to_owned());
        Row { name: cells.next().unwrap_or_default(), cells: cells.collect() }
    });
    Sheet::new(rows.next().unwrap_or_default().cells, rows.map(Rc::new).collect())
}
