//! Whether a grid holds a list, and where that starts.

use slotwise_document::Kind;
use slotwise_document::mistake::Mistake;

use super::looks::Looks;
use super::table::Table;
use super::topic::{Topic, is_beside};
use super::{cross, reshape};
use crate::cells::Grid;
use crate::reading::{Options, Role};
use crate::table::block::TOP;
use crate::table::headings::is_corner;
use crate::table::sign_ups;

/// Enough rows and columns to tell a list from a matrix.
const SAMPLE: usize = 200;
/// A column of names may have a number among so many, such as a group called 7.
const TEXTS_A_NUMBER: usize = 4;

/// What a column is called, and what it holds.
struct Sampled {
    topic: Option<Topic>,
    looks: Looks,
}

pub fn find(grid: &Grid, options: &Options) -> Result<Option<Table>, Mistake> {
    let may_guess = options.kind == Some(Kind::Timetable) && !options.swap;
    if may_guess && let Some(table) = cross::in_pairs(grid)? {
        return Ok(Some(table));
    }
    let Some((start, has_header)) = find_start(grid) else { return Ok(None) };
    let rows = start + usize::from(has_header)..grid.height().min(start + SAMPLE);
    let heading = |column: usize| if has_header { grid.cell(start, column) } else { "" };
    let sample = |column: usize| {
        let looks = Looks::of(
            rows.clone().filter(|&row| grid.filled(row) > 1).map(|row| grid.cell(row, column)),
        );
        let topic = Topic::of(heading(column), looks.has_numbers());
        (topic.is_some() || !is_beside(heading(column)) && !looks.counts_up)
            .then_some(Sampled { topic, looks })
    };
    let columns = Vec::from_iter(
        grid.columns_of(start..rows.end).into_iter().take(SAMPLE).filter_map(sample),
    );
    let is_sure = |role: Role| {
        columns.iter().any(|one| one.topic.is_some_and(|topic| topic.role == role && topic.is_sure))
    };
    let named = [Role::Group, Role::Teacher, Role::Subject]
        .into_iter()
        .filter(|&role| is_sure(role))
        .count();
    let is_plain =
        is_sure(Role::Group) && is_sure(Role::Teacher) && !is_matrix_with_a_tutor(&columns);
    let is_ordered = options.gives_roles();
    if !is_plain && !is_ordered {
        let is_dance = named < 2 && sign_ups::find_roles(grid).is_some_and(|roles| roles.is_plain);
        let texts = columns.iter().filter(|one| one.looks.has_numbers() == Some(false)).count();
        let has_subjects = columns.first().is_some_and(|one| one.looks.are_subjects())
            || is_sure(Role::Subject)
            || Looks::of(grid.row(start).skip(1).take(SAMPLE).map(|(_, cell)| cell)).are_subjects();
        if is_dance || !may_guess || (texts < 2 && !has_subjects) {
            return Ok(None);
        }
    }
    let mut table = Table::of(grid, start, has_header)?;
    if has_header {
        reshape::join_two_headings(&mut table);
        reshape::spread_amounts(&mut table)?;
    }
    if let Some(unfolded) = cross::unfold(&table)?.filter(|_| has_header) {
        return Ok(Some(unfolded));
    }
    let has_two_names = named >= 2 && !is_matrix_with_a_tutor(&columns);
    if !(is_plain || is_ordered || has_two_names || seems_a_list(&columns)) {
        return Ok(None);
    }
    let title = start
        .checked_sub(1)
        .filter(|&above| grid.filled(above) == 1)
        .map_or("", |above| grid.first(above).1);
    table.take_subheadings(title)?;
    Ok(Some(table))
}

/// The row of headings, or else the first row of the list, and which of the two it is.
fn find_start(grid: &Grid) -> Option<(usize, bool)> {
    let top = 0..grid.height().min(TOP);
    let known = |row: usize| {
        let topics = grid.row(row).take(SAMPLE).filter_map(|(_, cell)| Topic::of(cell, None));
        let mut roles =
            Vec::from_iter(topics.filter(|topic| topic.is_sure).map(|topic| topic.role as u8));
        roles.sort_unstable();
        roles.dedup();
        roles.len()
    };
    // "Teachers: 7, Groups: 5" above a matrix is not a list's header.
    let worded = top.clone().filter(|&row| grid.numbers_in(row) == 0).map(|row| (known(row), row));
    if let Some((2.., row)) = worded.rev().max_by_key(|&(known, _)| known) {
        return Some((row, true));
    }
    let width = top.clone().map(|row| grid.filled(row)).max()?;
    let start = top.clone().find(|&row| grid.filled(row) > 1 && 2 * grid.filled(row) > width)?;
    let recurs = |(column, cell): (usize, &str)| {
        (start + 1..top.end).any(|row| grid.cell(row, column) == cell && grid.numbers_in(row) == 0)
    };
    let is_data = grid.numbers_in(start) > 0 || grid.row(start).any(recurs);
    Some((start, !is_data || is_corner(grid.first(start).1) && known(start) > 0))
}

/// One column of names, each once, and then only numbers, of which one is headed like teachers.
fn is_matrix_with_a_tutor(columns: &[Sampled]) -> bool {
    let Some((names, others)) = columns.split_first() else { return false };
    let says_more = |one: &Sampled| {
        one.topic.is_some_and(|topic| {
            topic.is_sure && (topic.role.counts() || topic.role == Role::Length)
        })
    };
    others.len() > 1
        && names.looks.distinct == names.looks.numbers + names.looks.texts
        && others.iter().all(|one| one.looks.has_numbers() != Some(false) && !says_more(one))
}

/// A matrix has one column of names and many of numbers, and a list the reverse.
fn seems_a_list(columns: &[Sampled]) -> bool {
    let texts = Vec::from_iter(
        columns.iter().filter(|one| one.looks.texts > 1 + one.looks.numbers * TEXTS_A_NUMBER),
    );
    let numbers = columns.iter().filter(|one| one.looks.has_numbers() == Some(true)).count();
    let has_count = columns.iter().any(|one| one.topic.is_some_and(|topic| topic.role.counts()));
    let repeats = texts.iter().all(|one| one.looks.distinct < one.looks.texts);
    match (texts.len(), numbers) {
        (0 | 1, _) => false,
        (2, 0) => false,
        (_, 0) => texts.iter().any(|one| one.looks.are_groups()),
        (texts, _) => numbers == 1 || has_count || repeats || texts > numbers,
    }
}
