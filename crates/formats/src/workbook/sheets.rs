//! The sheets of a workbook of either kind, and the refusal of a damaged one.

use std::fmt::Display;

use slotwise_document::mistake::{Mistake, Place};

use crate::allowance::Allowance;
use crate::cells::Grid;

/// Sheets with something in them, by name.
#[derive(Default)]
pub struct Sheets {
    list: Vec<(String, Grid)>,
    allowance: Allowance,
}

impl Sheets {
    pub fn into_list(self) -> Vec<(String, Grid)> {
        self.list
    }

    pub fn add(&mut self, name: String, grid: Grid) -> Result<(), Mistake> {
        self.allowance.spend(grid.bytes())?;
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
