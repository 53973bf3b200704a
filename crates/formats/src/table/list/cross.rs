//! Tables with a course in each cell, unfolded into lists: groups by subjects, and the like.

use slotwise_document::mistake::Mistake;
use slotwise_document::words::quoted;

use super::amounts::{Amount, name_and_amount};
use super::looks::Looks;
use super::names::is_nobody;
use super::table::{Column, Row, Table, blanks_remark, check_size};
use super::topic::{Topic, is_beside};
use crate::cells::{Grid, is_error};
use crate::reading::Role;
use crate::table::block::TOP;
use crate::table::headings::is_total;

/// Columns that are less filled than this have a course in each cell. The columns of a list are
/// nearly full.
const SPARSE: f32 = 0.7;
/// Headings without a next one two columns on: the last, and those that name the rows.
const MOST_UNPAIRED: usize = 3;

/// Where the courses under one heading are written.
struct Field {
    heading: usize,
    /// The column of their amounts, and that of their names if those stand apart.
    amounts: usize,
    names: Option<usize>,
}

/// A table in which each heading spans two columns: one of hours, and one of names.
pub fn in_pairs(grid: &Grid) -> Result<Option<Table>, Mistake> {
    let spans_pairs = |&row: &usize| {
        let columns = Vec::from_iter(
            grid.row(row).filter(|(_, cell)| !is_total(cell)).map(|(column, _)| column),
        );
        let steps = columns.windows(2).filter(|pair| pair[1] == pair[0] + 2).count();
        steps > 0 && steps + MOST_UNPAIRED >= columns.len() && grid.numbers_in(row) == 0
    };
    let Some(header) = (0..grid.height().min(TOP)).find(spans_pairs) else { return Ok(None) };
    let below = Vec::from_iter(
        (header + 1..grid.height()).take(TOP).filter(|&row| grid.numbers_in(row) > 0),
    );
    let has_numbers =
        |column: usize| Looks::of(below.iter().map(|&row| grid.cell(row, column))).has_numbers();
    let headed = grid
        .row(header)
        .map(|(column, _)| column)
        .filter(|&column| grid.cell(header, column + 1).is_empty());
    let pair = |column: usize| match (has_numbers(column), has_numbers(column + 1)) {
        (Some(true), Some(false)) => Some([column, column, column + 1]),
        (Some(false), Some(true)) => Some([column, column + 1, column]),
        _ => None,
    };
    let pairs = Vec::from_iter(headed.filter_map(pair));
    if pairs.len() < 2 {
        return Ok(None);
    }
    let mut table = Table::of(grid, header, true)?;
    let at =
        |position: usize| table.columns.iter().position(|column| column.position == Some(position));
    let field = |[heading, amounts, names]: [usize; 3]| {
        Some(Field { heading: at(heading)?, amounts: at(amounts)?, names: at(names) })
    };
    let fields = Vec::from_iter(pairs.into_iter().filter_map(field));
    let keys = Vec::from_iter(0..fields.first().map_or(0, |field| field.heading));
    // A second row of headings says "Hours" and "Teacher" again and again.
    let is_words = |row: &Row| {
        fields.iter().all(|field| {
            !row.cells[field.amounts].is_empty()
                && Amount::read(&row.cells[field.amounts]).is_none()
        })
    };
    if table.rows.first().is_some_and(is_words) {
        let second = table.rows.remove(0);
        keys.iter()
            .filter(|&&key| !second.cells[key].is_empty())
            .for_each(|&key| table.columns[key].heading.clone_from(&second.cells[key]));
    }
    unfolded(&table, &keys, &fields, true).map(Some)
}

/// The list of a table whose cells each hold an amount, with or without a name.
pub fn unfold(table: &Table) -> Result<Option<Table>, Mistake> {
    let looks =
        Vec::from_iter((0..table.columns.len()).map(|column| Looks::of_column(table, column)));
    let topic = |at: usize| {
        Topic::of(&table.columns[at].heading, looks[at].has_numbers()).filter(|topic| topic.is_sure)
    };
    let is_aside = |at: usize| {
        let heading = &table.columns[at].heading;
        topic(at).is_none()
            && (is_beside(heading)
                || is_total(heading)
                || at == 0 && looks[at].counts_up && looks[1.min(looks.len() - 1)].texts > 0)
    };
    let used = Vec::from_iter((0..looks.len()).filter(|&at| !is_aside(at)));
    let holds_pairs = |at: usize| {
        let cells = table.cells(at).filter(|cell| !is_nobody(cell));
        2 * cells.clone().filter(|cell| pairs_in(cell).is_some()).count() > cells.count()
    };
    let is_key = |at: usize| {
        topic(at).is_some()
            || at == used[0] && !holds_pairs(at)
            || looks[at].has_numbers() == Some(false) && !holds_pairs(at)
    };
    let (keys, wide): (Vec<usize>, Vec<usize>) = used.iter().partition(|&&at| is_key(at));
    let has_count = keys.iter().any(|&at| {
        topic(at).is_some_and(|topic| topic.role.counts() && !is_total(&table.columns[at].heading))
    });
    let with_names = wide.iter().filter(|&&at| holds_pairs(at)).count();
    let headings = Looks::of(wide.iter().map(|&at| &*table.columns[at].heading));
    let is_sparse =
        wide.iter().map(|&at| looks[at].filled).sum::<f32>() < SPARSE * wide.len() as f32;
    let is_cross = match keys[..] {
        _ if wide.len() < 2 || headings.filled < 1.0 || headings.numbers > 0 && keys.len() < 2 => {
            false
        }
        _ if with_names > 0 => {
            !has_count
                && with_names + wide.iter().filter(|&&at| looks[at].filled == 0.0).count() >= 2
                && 2 * with_names >= wide.len()
        }
        [only] => {
            headings.are_subjects()
                || looks[only].are_subjects()
                || topic(only).is_some_and(|topic| topic.role == Role::Subject)
        }
        _ => {
            headings.are_groups()
                || !has_count && (headings.are_subjects() || wide.len() > 2 && is_sparse)
        }
    };
    let keys = Vec::from_iter(
        keys.into_iter().filter(|&at| !topic(at).is_some_and(|topic| topic.role.counts())),
    );
    let fields =
        Vec::from_iter(wide.iter().map(|&at| Field { heading: at, amounts: at, names: None }));
    is_cross.then(|| unfolded(table, &keys, &fields, with_names > 0)).transpose()
}

/// The names and amounts of a cell such as `Lind (2); Sato (3)`.
fn pairs_in(cell: &str) -> Option<Vec<(&str, &str)>> {
    let pieces = cell.split([';', '\n', '|']).flat_map(|piece| piece.split_inclusive([')', '）']));
    let pieces = pieces
        .map(|piece| piece.trim_start_matches([' ', ',', '+', '/']))
        .filter(|piece| !piece.is_empty());
    pieces
        .map(name_and_amount)
        .collect::<Option<Vec<_>>>()
        .or_else(|| Some(vec![name_and_amount(cell)?]))
}

fn unfolded(
    table: &Table,
    keys: &[usize],
    fields: &[Field],
    has_names: bool,
) -> Result<Table, Mistake> {
    let is_form_tutor = |key: usize| {
        Topic::of(&table.columns[key].heading, None).is_some_and(|topic| topic.is_form_tutor)
    };
    let keys =
        &Vec::from_iter(keys.iter().copied().filter(|&key| !(has_names && is_form_tutor(key))));
    let made_up =
        ["Heading"].into_iter().chain(has_names.then_some("In the cell")).chain(["Hours"]);
    let columns =
        keys.iter().map(|&key| table.columns[key].clone()).chain(made_up.map(Column::made_up));
    let mut list = Table {
        columns: columns.collect(),
        rooms: table.rooms.clone(),
        source: "a table with a course in each cell",
        skipped: table.skipped.clone(),
        ..Table::default()
    };
    let is_used = |at: usize| {
        keys.contains(&at)
            || fields.iter().any(|field| field.amounts == at || field.names == Some(at))
    };
    let unused = (0..table.columns.len()).filter(|&at| !is_used(at));
    list.skipped.extend(unused.map(|at| format!("the column {}", table.describe(at))));
    for row in &table.rows {
        if let Some(label) = keys.iter().map(|&key| &row.cells[key]).find(|cell| is_total(cell)) {
            list.skipped.push(format!("the row {}", quoted(label)));
            continue;
        }
        if let Some((_, mistake)) = row.errors.iter().find(|(column, _)| is_used(*column)) {
            return Err(mistake.clone());
        }
        let mut key_cells = Vec::from_iter(keys.iter().map(|&key| row.cells[key].clone()));
        // A name that is written once for several rows must not be lost in its row's other cells.
        if let (Some(first), Some(above)) = (
            key_cells.first_mut().filter(|cell| cell.is_empty() && keys.len() > 1),
            list.rows.last(),
        ) {
            first.clone_from(&above.cells[0]);
            let remark = blanks_remark(&table.describe(keys[0]));
            list.remarks.extend((!list.remarks.contains(&remark)).then_some(remark));
        }
        for field in fields {
            let (cell, name) = (&*row.cells[field.amounts], field.names.map(|at| &*row.cells[at]));
            let is_nothing = Amount::read(cell)
                .map_or(is_nobody(cell) && !is_error(cell), |amount| amount.halves == 0);
            let courses = match name {
                _ if is_nothing && name.is_none_or(is_nobody) => Vec::new(),
                Some(name) => vec![(name, cell)],
                None => pairs_in(cell).filter(|_| has_names).unwrap_or_else(|| vec![("", cell)]),
            };
            for (name, amount) in courses {
                let own = [&*table.columns[field.heading].heading]
                    .into_iter()
                    .chain(has_names.then_some(name))
                    .chain([amount]);
                let cells = key_cells.iter().map(String::as_str).chain(own);
                let cells = cells.map(|cell| list.copies.copy(cell)).collect::<Result<_, _>>()?;
                list.rows.push(Row { line: row.line, cells, errors: Vec::new() });
                check_size(list.rows.len(), list.columns.len())?;
            }
        }
    }
    Ok(list)
}
