//! What a sheet says beside the values of its cells.

use std::collections::BTreeMap;
use std::ops::Range;

use slotwise_document::mistake::Mistake;
use slotwise_document::words::counted;

use crate::cells::Grid;

/// Lines count from 1, and columns from 0.
#[derive(Default)]
pub struct Outline {
    /// The last line of each merged cell, by its first line and its column.
    pub merged: BTreeMap<(usize, usize), usize>,
    pub hidden_lines: Vec<Range<usize>>,
    pub hidden_columns: Vec<Range<usize>>,
}

impl Outline {
    /// The grid with each merged cell repeated in the rows that it covers, and a note on what is
    /// hidden. Cells merged sideways are titles and headings, and stay one.
    pub fn apply(mut self, mut grid: Grid) -> Result<Grid, Mistake> {
        if self.merged.iter().any(|(&(first, _), &last)| first < last) {
            grid = self.filled_down(&grid)?;
        }
        let count_hidden = |ranges: &mut Vec<Range<usize>>, places: Vec<usize>| {
            ranges.sort_by_key(|range| range.start);
            let is_hidden = |place: &usize| {
                ranges[..ranges.partition_point(|range| range.start <= *place)]
                    .last()
                    .is_some_and(|range| range.contains(place))
            };
            places.into_iter().filter(is_hidden).count()
        };
        let lines = (0..grid.height()).map(|row| grid.line(row)).collect();
        let hidden = [
            (count_hidden(&mut self.hidden_lines, lines), "hidden row"),
            (
                count_hidden(&mut self.hidden_columns, grid.columns_of(0..grid.height())),
                "hidden column",
            ),
        ];
        grid.hidden = hidden
            .into_iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, noun)| counted(count, noun))
            .collect();
        Ok(grid)
    }

    fn filled_down(&self, grid: &Grid) -> Result<Grid, Mistake> {
        let mut filled = Grid::default();
        let mut open: BTreeMap<usize, (usize, &str)> = BTreeMap::new();
        for row in 0..grid.height() {
            let line = grid.line(row);
            open.retain(|_, (last, _)| *last >= line);
            let mut cells = BTreeMap::from_iter(grid.row(row));
            cells.extend(open.iter().map(|(&column, &(_, text))| (column, text)));
            for (column, text) in cells {
                filled.push(line, column, text)?;
                open.extend(self.merged.get(&(line, column)).map(|&last| (column, (last, text))));
            }
        }
        Ok(filled)
    }
}
