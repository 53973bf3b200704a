//! A dance as a sign-up sheet: a name, a role and a bid for each slot.

use std::collections::HashSet;
use std::rc::Rc;

use slotwise_document::limits;
use slotwise_document::{Content, Row, Series, Sheet, usual_side};

use super::block::{Block, TOP};
use super::headings::{INDEX, NAME, ROLE};
use crate::cells::{Grid, is_error, is_numeric};
use crate::reading::{Found, Options, Stop};

/// Enough rows and columns to tell the roles by.
const SAMPLE: usize = 200;

pub struct RoleColumn {
    column: usize,
    /// The row that calls it the role, if one does.
    heading: Option<usize>,
    /// Whether no other problem's table would look like this.
    pub is_plain: bool,
}

pub fn find_roles(grid: &Grid) -> Option<RoleColumn> {
    let rows: Vec<usize> = (0..grid.height().min(SAMPLE)).collect();
    let mut text_columns = grid.columns_of(rows.iter().copied());
    text_columns.truncate(SAMPLE);
    let labels = |column: usize| {
        let cells = rows
            .iter()
            .filter(|&&row| grid.filled(row) > 1)
            .map(move |&row| grid.cell(row, column));
        cells.filter(|cell| !cell.is_empty() && !is_numeric(cell))
    };
    text_columns.retain(|&column| labels(column).count() > 1);

    let headings = rows.iter().take(TOP).filter(|&&row| grid.filled(row) > 1).flat_map(|&row| {
        grid.row(row).filter_map(move |(column, cell)| Some((row, ROLE.rank(cell)?, column)))
    });
    if let Some((row, _, column)) = headings.min() {
        let is_plain = text_columns.contains(&column) && text_columns.len() > 1;
        return Some(RoleColumn { column, heading: Some(row), is_plain });
    }
    let usual =
        |&column: &usize| labels(column).filter(|label| usual_side(label).is_some()).count();
    if let Some(column) = text_columns.iter().copied().max_by_key(usual).filter(|at| usual(at) > 1)
    {
        return Some(RoleColumn { column, heading: None, is_plain: text_columns.len() > 1 });
    }
    // Any two labels will do, below a heading.
    let kinds = |&column: &usize| {
        labels(column).skip(1).map(str::to_lowercase).collect::<HashSet<_>>().len()
    };
    let column =
        text_columns.iter().copied().filter(|column| kinds(column) == 2).min_by_key(|&at| {
            (std::cmp::Reverse(labels(at).count()), Some(&at) == text_columns.first())
        })?;
    Some(RoleColumn { column, heading: None, is_plain: false })
}

pub fn read(grid: &Grid, options: &Options) -> Result<Found, Stop> {
    let upright = find_roles(grid).filter(|_| !options.swap);
    if !upright.as_ref().is_some_and(|roles| roles.has_labels(grid)) && grid.height() <= SAMPLE {
        let turned = grid.turned()?;
        if let Some(roles) = find_roles(&turned).filter(|roles| roles.has_labels(&turned)) {
            let mut found = read_upright(&turned, &roles, options)?;
            found.remarks.push("Each column is a person.".into());
            // Lines have become columns, so mistakes go by their names alone.
            found.lines = vec![Vec::new()];
            return Ok(found);
        }
    }
    let roles = upright.ok_or_else(|| {
        Stop::refusal(
            "No column tells ladies from gentlemen. A sign-up sheet has a Name, a Role and a \
             column for each slot.",
        )
    })?;
    read_upright(grid, &roles, options)
}

impl RoleColumn {
    /// In a sheet that is on its side, the labels are beside their heading and not below it.
    fn has_labels(&self, grid: &Grid) -> bool {
        let Some(heading) = self.heading else { return true };
        let beside = grid.row(heading).skip_while(|(column, _)| *column <= self.column);
        let kinds: HashSet<String> = beside.clone().map(|(_, cell)| cell.to_lowercase()).collect();
        let is_usual = kinds.iter().any(|label| usual_side(label).is_some());
        !is_usual && (kinds.len() > 2 || kinds.len() == beside.count())
    }
}

fn read_upright(grid: &Grid, roles: &RoleColumn, options: &Options) -> Result<Found, Stop> {
    let (start, has_header) =
        roles.heading.map_or_else(|| find_start(grid, roles.column), |row| (row, true));
    let mut block = Block::new(grid, 0..grid.height(), start, has_header);
    block.take(roles.column);
    let names = take_names(&mut block);
    block.names = names.first().copied();
    block.skip_columns(&|block, column| {
        let is_text = || matches!(grid.census(&block.rows, column), (0, 1..));
        block.is_aside(column)
            || INDEX.matches(block.heading(column))
            || column < roles.column && (block.counts_up(column) || is_text())
            || is_prose(block, column)
    });
    block.settle(options)?;
    limits::dance(block.rows.len(), block.columns.len()).map_err(Stop::refusal)?;

    let slots = block.columns.iter().enumerate();
    let slots = slots.map(|(slot, &column)| Series::Slot.shown(&block.column_name(column), slot));
    let rows = block.rows.iter().map(|&row| {
        let parts: Vec<String> = names.iter().map(|&column| grid.name(row, column)).collect();
        let bids = block.columns.iter().map(|&column| block.text(row, column));
        let cells = std::iter::once(grid.name(row, roles.column)).chain(bids).collect();
        Rc::new(Row { name: parts.join(" ").trim().into(), cells })
    });
    let sheet = Sheet::new(std::iter::once("Role".into()).chain(slots).collect(), rows.collect());
    let mut found = Found::new(Content::Dance(sheet), "a sign-up sheet");
    found.lines = vec![block.lines()];
    block.account(&mut found);
    Ok(found)
}

/// Whether a column is all words. One with digits may be bids in a form that is not understood.
fn is_prose(block: &Block, column: usize) -> bool {
    let cells =
        || block.rows.iter().map(|&row| block.grid.cell(row, column)).filter(|c| !c.is_empty());
    cells().nth(1).is_some()
        && cells().all(|cell| {
            !cell.contains(|c: char| c.is_ascii_digit()) && !is_numeric(cell) && !is_error(cell)
        })
}

/// The first row of a sheet whose role has no known heading, and whether it is a header.
fn find_start(grid: &Grid, role: usize) -> (usize, bool) {
    let end = grid.height().min(SAMPLE);
    let width = (0..end).map(|row| grid.filled(row)).max().unwrap_or(0);
    let is_wide = |row| {
        grid.filled(row) > 1 && (2 * grid.filled(row) >= width || !grid.cell(row, role).is_empty())
    };
    let start = (0..end).find(|&row| is_wide(row)).unwrap_or(0);
    let label = grid.cell(start, role);
    let recurs = (start + 1..end).any(|row| grid.cell(row, role).eq_ignore_ascii_case(label));
    (start, label.is_empty() || usual_side(label).is_none() && !recurs)
}

/// The columns headed as names, or else the first that holds text.
fn take_names(block: &mut Block) -> Vec<usize> {
    let columns = || block.columns.iter().copied();
    let mut names: Vec<usize> = columns().filter(|&at| NAME.matches(block.heading(at))).collect();
    if names.is_empty() {
        let is_text = |&at: &usize| matches!(block.grid.census(&block.rows, at), (n, t) if t > n);
        let is_open = |&at: &usize| block.heading(at).is_empty() || !block.is_aside(at);
        names.extend(columns().filter(is_open).find(is_text));
    }
    names.iter().for_each(|&column| block.take(column));
    names
}
