//! Rows and cells that say less than the others: totals, and blanks that mean "the same".

use std::collections::HashSet;

use slotwise_document::words::{counted, listed};

use super::table::{Row, Table, blanks_remark};
use crate::allowance::TooLarge;
use crate::reading::{Options, Role, Setting};
use crate::table::headings::is_total;

/// The share of blanks from which the first column of names seems to write each name once.
const LEAST_BLANK_FIRST: f32 = 0.25;
/// A later column needs more, as a few blanks there are lessons without a teacher.
const LEAST_BLANK_LATER: f32 = 0.4;

const DITTO: [&str; 12] =
    ["-do-", "do.", "\"", "''", "〃", "”", "-//-", "-\"-", "ditto", "idem", "same", "同上"];

/// A row of totals names nobody, or says that it is one where a name should be. Headings that are
/// repeated go too.
pub fn drop_totals(table: &mut Table, roles: &[Role]) {
    let naming = Vec::from_iter(
        (0..roles.len()).filter(|&at| roles[at].is_naming() && !table.columns[at].is_added),
    );
    let columns = &table.columns;
    let is_heading = |row: &Row| {
        naming.iter().all(|&at| !row.cells[at].is_empty() && row.cells[at] == columns[at].heading)
    };
    table.rows.retain(|row| naming.is_empty() || !is_heading(row));
    let all = table.rows.len();
    table.rows.retain(|row| {
        let names =
            Vec::from_iter(naming.iter().map(|&at| &row.cells[at]).filter(|cell| !cell.is_empty()));
        let is_labelled = names.len() < naming.len() && names.iter().any(|name| is_total(name));
        naming.is_empty() || !names.is_empty() && !is_labelled
    });
    if table.rows.len() < all {
        table.skipped.push(format!("{} of totals", counted(all - table.rows.len(), "row")));
    }
}

/// Writes out what blanks and ditto marks repeat. Returns the setting, if any blank could be read
/// either way.
pub fn fill(
    table: &mut Table,
    roles: &[Role],
    options: &Options,
) -> Result<Option<Setting>, TooLarge> {
    for column in 0..roles.len() {
        fill_down(table, column, |cell| DITTO.iter().any(|mark| mark.eq_ignore_ascii_case(cell)))?;
    }
    let naming = (0..roles.len()).filter(|&at| {
        roles[at].is_naming() || matches!(roles[at], Role::NamePart | Role::TeacherCode)
    });
    let has_blanks = |&at: &usize| {
        table.cells(at).next().is_some_and(|first| !first.is_empty())
            && table.cells(at).any(str::is_empty)
    };
    let (naming, mut likely) = (Vec::from_iter(naming), Vec::new());
    // A second teacher is the exception.
    let is_second = |at: usize| roles[at] == Role::Teacher && roles[..at].contains(&Role::Teacher);
    let gappy =
        Vec::from_iter(naming.iter().copied().filter(|&at| !is_second(at)).filter(has_blanks));
    for (rank, &column) in naming.iter().enumerate().filter(|(_, column)| gappy.contains(column)) {
        let outer = rank
            .checked_sub(1)
            .map(|before| naming[before])
            .filter(|before| likely.contains(before));
        if is_written_once(table, column, rank == 0, outer) {
            likely.push(column);
        }
    }
    let choices = [("blanks-none", "Means nobody"), ("blanks-same", "Means the same as above")];
    let setting = options.setting("A blank name", choices, usize::from(!likely.is_empty()));
    let filled = if likely.is_empty() { &gappy } else { &likely };
    if setting.chosen == 1 && !filled.is_empty() {
        filled.iter().try_for_each(|&column| fill_down(table, column, str::is_empty))?;
        let headings = Vec::from_iter(filled.iter().map(|&column| table.describe(column)));
        table.remarks.push(blanks_remark(&listed(&headings)));
    }
    Ok((!gappy.is_empty()).then_some(setting))
}

fn fill_down(
    table: &mut Table,
    column: usize,
    repeats: impl Fn(&str) -> bool,
) -> Result<(), TooLarge> {
    for row in 1..table.rows.len() {
        if repeats(&table.rows[row].cells[column]) {
            table.rows[row].cells[column] =
                table.copies.copy(&table.rows[row - 1].cells[column])?;
        }
    }
    Ok(())
}

/// Whether each name heads a block of rows. Within the blocks of an `outer` column, a name may
/// head one in each.
fn is_written_once(table: &Table, column: usize, is_first: bool, outer: Option<usize>) -> bool {
    let (mut seen, mut blanks) = (HashSet::new(), 0);
    for row in &table.rows {
        let begins_block = outer.is_some_and(|outer| !row.cells[outer].is_empty());
        if begins_block {
            seen.clear();
        }
        match &*row.cells[column] {
            "" if begins_block => return false,
            "" => blanks += 1,
            name if !seen.insert(name) => return false,
            _ => {}
        }
    }
    let least_share = if is_first { LEAST_BLANK_FIRST } else { LEAST_BLANK_LATER };
    blanks >= 2 && blanks as f32 >= least_share * table.rows.len() as f32
}
