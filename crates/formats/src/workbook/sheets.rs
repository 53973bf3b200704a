//! The sheets of a workbook of either kind, and the ways in which reading one fails.

use std::fmt::Display;

use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};

use crate::cells::Grid;

/// Sheets with something in them, by name.
#[derive(Default)]
pub struct Sheets {
    list: Vec<(String, Grid)>,
    bytes: usize,
}

impl Sheets {
    pub fn into_list(self) -> Vec<(String, Grid)> {
        self.list
    }

    pub fn add(&mut self, name: String, grid: Grid) -> Result<(), Mistake> {
        self.bytes += grid.bytes();
        if self.bytes > limits::BYTES {
            return Err(too_large());
        }
        if grid.height() > 0 {
            self.list.push((name, grid));
        }
        Ok(())
    }
}

pub fn damaged(reason: impl Display) -> Mistake {
    let message = format!("This is not an xlsx or ods workbook, or it is damaged ({reason}).");
    Mistake::new(Place::Anywhere, message)
}

pub fn too_large() -> Mistake {
    Mistake::new(Place::Anywhere, "This file unpacks to more than the limit of 64 MiB.")
}
