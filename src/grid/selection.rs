//! The active cell and the range round it.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub row: usize,
    pub column: usize,
}

impl Cell {
    pub const CORNER: Self = Self::new(0, 0);

    pub const fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }

    pub fn within(self, last: Self) -> Self {
        Self::new(self.row.min(last.row), self.column.min(last.column))
    }

    /// The neighbour that an arrow key leads to.
    pub fn step(self, key: &str) -> Option<Self> {
        let Self { row, column } = self;
        match key {
            "ArrowUp" => Some(Self::new(row.saturating_sub(1), column)),
            "ArrowDown" => Some(Self::new(row + 1, column)),
            "ArrowLeft" => Some(Self::new(row, column.saturating_sub(1))),
            "ArrowRight" => Some(Self::new(row, column + 1)),
            _ => None,
        }
    }

    /// Its row and column among the data, each `None` in a header.
    pub fn position(self) -> (Option<usize>, Option<usize>) {
        (self.row.checked_sub(1), self.column.checked_sub(1))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection {
    /// Where typing goes.
    pub active: Cell,
    /// The opposite corner of the range.
    pub reach: Cell,
}

impl Selection {
    pub fn at(cell: Cell) -> Self {
        Self { active: cell, reach: cell }
    }

    pub fn rows(&self) -> RangeInclusive<usize> {
        self.active.row.min(self.reach.row)..=self.active.row.max(self.reach.row)
    }

    pub fn columns(&self) -> RangeInclusive<usize> {
        self.active.column.min(self.reach.column)..=self.active.column.max(self.reach.column)
    }

    pub fn first(&self) -> Cell {
        Cell::new(*self.rows().start(), *self.columns().start())
    }

    pub fn contains(&self, cell: Cell) -> bool {
        self.rows().contains(&cell.row) && self.columns().contains(&cell.column)
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.rows().flat_map(|row| self.columns().map(move |column| Cell::new(row, column)))
    }
}
