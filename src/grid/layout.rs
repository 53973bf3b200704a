//! Where cells lie, in pixels, and which of them are in view.

use std::ops::Range;

use super::Cell;

pub const ROW_HEIGHT: usize = 28;
/// Rows drawn beyond the view, so that a scroll shows no blank before the next paint.
const SPARE_ROWS: usize = 6;
/// Likewise to the right, in pixels.
const SPARE_WIDTH: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Viewport {
    pub left: usize,
    pub top: usize,
    pub width: usize,
    pub height: usize,
}

pub struct Layout {
    /// The left edge of each column, then the right edge of the last.
    edges: Vec<usize>,
    /// With the header.
    rows: usize,
    /// Of the column of totals; 0 when there are none.
    pub total_width: usize,
}

impl Layout {
    pub fn new(widths: impl Iterator<Item = usize>, rows: usize, total_width: usize) -> Self {
        let mut edges = vec![0];
        for width in widths {
            edges.push(edges[edges.len() - 1] + width);
        }
        Self { edges, rows, total_width }
    }

    pub fn last(&self) -> Cell {
        Cell::new(self.rows - 1, self.edges.len() - 2)
    }

    pub fn left(&self, column: usize) -> usize {
        self.edges[column]
    }

    pub fn width(&self, column: usize) -> usize {
        self.edges[column + 1] - self.edges[column]
    }

    /// The width and height of the whole table.
    pub fn size(&self) -> (usize, usize) {
        let totals = usize::from(self.total_width > 0);
        (self.edges[self.edges.len() - 1] + self.total_width, (self.rows + totals) * ROW_HEIGHT)
    }

    /// The rows and columns to draw, beside the headers, which are always drawn.
    pub fn visible(&self, view: Viewport) -> (Range<usize>, Range<usize>) {
        let first_row = (view.top / ROW_HEIGHT).saturating_sub(SPARE_ROWS).clamp(1, self.rows);
        let end_row = ((view.top + view.height) / ROW_HEIGHT + SPARE_ROWS).min(self.rows);
        let column_at =
            |x: usize| self.edges.partition_point(|&edge| edge <= x).clamp(1, self.edges.len() - 1);
        (
            first_row..end_row,
            (column_at(view.left) - 1).max(1)..column_at(view.left + view.width + SPARE_WIDTH),
        )
    }

    /// The view scrolled as little as it takes to clear a cell of the headers and totals.
    pub fn revealing(&self, cell: Cell, view: Viewport) -> Viewport {
        let totals = usize::from(self.total_width > 0);
        let scroll = |now: usize, start: usize, end: usize, header: usize, size: usize| match start
        {
            0 => now,
            _ => now.max(end.saturating_sub(size)).min(start - header),
        };
        let (left, top) = (self.left(cell.column), cell.row * ROW_HEIGHT);
        let right = left + self.width(cell.column) + self.total_width;
        Viewport {
            left: scroll(view.left, left, right, self.width(0), view.width),
            top: scroll(view.top, top, top + (1 + totals) * ROW_HEIGHT, ROW_HEIGHT, view.height),
            ..view
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_revealed_cell_is_drawn_and_few_others_are() {
        let layout = Layout::new(std::iter::repeat_n(60, 500), 20_000, 76);
        let mut view = Viewport { left: 0, top: 0, width: 600, height: 560 };
        for cell in [layout.last(), Cell::new(777, 33), Cell::new(1, 1)] {
            view = layout.revealing(cell, view);
            let (rows, columns) = layout.visible(view);
            assert!(rows.contains(&cell.row) && columns.contains(&cell.column));
            assert!(rows.len() * columns.len() < 500);
        }
        assert_eq!((view.left, view.top), (0, 0));
    }
}
