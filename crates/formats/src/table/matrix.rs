//! Groups by professors, seats by children, and packs by models.

use std::ops::Range;
use std::rc::Rc;

use slotwise_document::limits;
use slotwise_document::number::{self, LARGEST};
use slotwise_document::{Content, Course, Member, Party, Row, School, Series, Sheet};

use super::block::Block;
use super::frame::{self, rooms_above};
use super::headings::{CHILD, MODEL};
use super::phrases::Heading;
use super::vocabulary::PROFESSOR;
use crate::cells::Grid;
use crate::reading::{Found, Options, Stop, unmarked};
use crate::roster::lookalikes;

/// The periods of the contest's week. A number beyond this is a name, such as group 101.
const MOST_CLASSES: i64 = 42;

/// A matrix whose size is within the limits, whichever way round it will end up.
struct Matrix<'a> {
    block: Block<'a>,
    /// Whether its corner says that rows are what is usually in the columns.
    is_turned: bool,
}

impl<'a> Matrix<'a> {
    fn find(
        grid: &'a Grid,
        within: Range<usize>,
        across: Heading,
        limit: fn(usize, usize) -> limits::Verdict,
        options: &Options,
    ) -> Result<Self, Stop> {
        let largest = if across == PROFESSOR { MOST_CLASSES } else { LARGEST };
        let expected = frame::Expected {
            largest,
            may_be_empty: across != CHILD,
            has_quotas: across == PROFESSOR,
        };
        let mut block = frame::find(grid, within, expected, options)?;
        block.settle(options)?;
        let is_turned = block.names.is_some_and(|names| across.heads_rows(block.heading(names)));
        let (rows, columns) = (block.rows.len(), block.columns.len());
        if is_turned == options.swap { limit(rows, columns) } else { limit(columns, rows) }
            .map_err(Stop::refusal)?;

        Ok(Self { block, is_turned })
    }

    fn sheet(
        &self,
        [down, across]: [Series; 2],
        cell: fn(&Block<'a>, usize, usize) -> String,
    ) -> Sheet {
        let block = &self.block;
        let rows = block.rows.iter().enumerate().map(|(index, &row)| {
            let cells = block.columns.iter().map(|&column| cell(block, row, column)).collect();
            Rc::new(Row { name: down.shown(&block.row_name(row), index), cells })
        });
        Sheet::new(self.column_names(across), rows.collect())
    }

    fn column_names(&self, series: Series) -> Vec<String> {
        let columns = self.block.columns.iter().enumerate();
        columns.map(|(index, &at)| series.shown(&self.block.column_name(at), index)).collect()
    }

    fn finish(
        self,
        content: Content,
        lines: Vec<Vec<usize>>,
        nouns: [&str; 2],
        options: &Options,
    ) -> Found {
        let mut found = Found { lines, swappable: true, ..Found::new(content, "a table") };
        if self.is_turned {
            found.swap();
        }
        let noun = nouns[usize::from(self.is_turned != options.swap)];
        let unnamed = if self.block.names.is_none() { ", without a name" } else { "" };
        found.remarks.push(format!("Each row is a {noun}{unnamed}."));
        self.block.account(&mut found);
        found
    }
}

pub fn timetable(grid: &Grid, options: &Options) -> Result<Found, Stop> {
    let matrix = Matrix::find(grid, 0..grid.height(), PROFESSOR, limits::timetable, options)?;
    let block = &matrix.block;
    let names = block
        .rows
        .iter()
        .enumerate()
        .map(|(at, &row)| Series::Group.shown(&block.row_name(row), at));
    let mut school = School {
        rooms: rooms_above(block),
        groups: names.map(Member::named).collect(),
        professors: matrix.column_names(Series::Professor).into_iter().map(Member::named).collect(),
        ..School::default()
    };
    let mut lines = Vec::new();
    for (group, &row) in block.rows.iter().enumerate() {
        for (professor, &column) in block.columns.iter().enumerate() {
            let count = block.count_text(row, column);
            if number::count(&count) != Ok(0) {
                limits::classes(lines.len() + 1).map_err(Stop::refusal)?;
                school.courses.push(Rc::new(Course::simple(group, professor, count)));
                lines.push(grid.line(row));
            }
        }
    }
    let content = Content::Timetable(Box::new(school));
    let mut found = matrix.finish(content, vec![lines], ["group", "teacher"], options);
    if let Content::Timetable(school) = &found.document.content {
        found.remarks.extend(lookalikes(school));
    }
    Ok(found)
}

pub fn socks(grid: &Grid, options: &Options) -> Result<Found, Stop> {
    let matrix = Matrix::find(grid, 0..grid.height(), MODEL, limits::socks, options)?;
    let sheet = matrix.sheet([Series::Pack, Series::Model], Block::count_text);
    let lines = vec![matrix.block.lines()];
    Ok(matrix.finish(Content::Socks(sheet), lines, ["pack", "model"], options))
}

/// Each row of headings with a birthday mark after the first starts a further case.
pub fn seating(grid: &Grid, options: &Options) -> Result<Found, Stop> {
    let is_marked = |&row: &usize| grid.row(row).skip(1).any(|(_, name)| unmarked(name).is_some());
    let mut starts: Vec<usize> = (0..grid.height()).filter(is_marked).skip(1).collect();
    starts.push(grid.height());
    let limit = |seats, children| limits::seating(children, seats);
    let (mut parties, mut lines, mut first) = (Vec::new(), Vec::new(), None);
    let mut start = 0;
    for end in starts {
        let matrix = Matrix::find(grid, start..end, CHILD, limit, options)?;
        parties.push(Party::new(None, matrix.sheet([Series::Seat, Series::Child], Block::text)));
        lines.push(matrix.block.lines());
        first = first.or(Some(matrix));
        start = end;
    }
    let matrix = first.ok_or_else(frame::no_table)?;
    Ok(matrix.finish(Content::Seating(parties), lines, ["seat", "child"], options))
}
