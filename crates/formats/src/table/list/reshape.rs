//! Tables that say something once for several cells, rewritten to say it in each.

use super::amounts::Amount;
use super::looks::Looks;
use super::names::is_nobody;
use super::table::Table;
use super::topic::Topic;
use crate::allowance::{Allowance, TooLarge};

/// Joins "Year 7" above "A" and "B" into a heading each.
pub fn join_two_headings(table: &mut Table) {
    let [second, _, ..] = &table.rows[..] else { return };
    let is_own =
        |at: usize| !second.cells[at].is_empty() && second.cells[at] != table.columns[at].heading;
    let heads_numbers = |at: usize| {
        Amount::read(&second.cells[at]).is_none() && Looks::of(table.cells(at).skip(1)).texts == 0
    };
    let lower = Vec::from_iter((0..table.columns.len()).filter(|&at| is_own(at)));
    if lower.len() < 2 || !lower.iter().all(|&at| heads_numbers(at)) {
        return;
    }
    let (second, mut upper) = (table.rows.remove(0), String::new());
    for at in lower {
        let (heading, own) = (&mut table.columns[at].heading, &second.cells[at]);
        if !heading.is_empty() {
            upper.clone_from(heading);
        }
        // "7A" under "Year 7" is whole by itself.
        *heading = if own.chars().count() == 1 {
            format!("{upper} {own}").trim().into()
        } else {
            own.clone()
        };
    }
}

/// Where cells hold only teachers, and a row or a column has the periods of all, writes those
/// beside each name.
pub fn spread_amounts(table: &mut Table) -> Result<(), TooLarge> {
    let counts = |text: &str| {
        Topic::of(text, Some(true)).is_some_and(|topic| topic.is_sure && topic.role.counts())
    };
    let width = table.columns.len();
    let write = |copies: &mut Allowance, cell: &mut String, amount: &str| {
        if !is_nobody(cell) {
            copies.spend(amount.len())?;
            *cell = format!("{cell} ({amount})");
        }
        Ok(())
    };
    let has_names = |table: &Table, at: usize| Looks::of_column(table, at).numbers == 0;
    let row = table.rows.iter().position(|row| {
        counts(&row.cells[0])
            && row.cells.iter().filter(|cell| Amount::read(cell).is_some()).count() > 1
    });
    if let Some(row) = row {
        let amounts = table.rows.remove(row);
        let wide =
            Vec::from_iter((1..width).filter(|&at| Amount::read(&amounts.cells[at]).is_some()));
        if !wide.iter().all(|&at| has_names(table, at)) {
            table.rows.insert(row, amounts);
            return Ok(());
        }
        for row in &mut table.rows {
            for &at in &wide {
                write(&mut table.copies, &mut row.cells[at], &amounts.cells[at])?;
            }
        }
    } else if let Some(column) = table.columns.iter().position(|column| counts(&column.heading)) {
        let is_group = |&at: &usize| {
            Looks::of([&*table.columns[at].heading].into_iter()).group == 1.0
                && has_names(table, at)
        };
        let wide = Vec::from_iter((column + 1..width).filter(is_group));
        if wide.len() < 2 || table.rows.iter().any(|row| !row.errors.is_empty()) {
            return Ok(());
        }
        for row in &mut table.rows {
            let amount = row.cells[column].clone();
            for &at in &wide {
                write(&mut table.copies, &mut row.cells[at], &amount)?;
            }
            row.cells.remove(column);
        }
        table.columns.remove(column);
    }
    Ok(())
}
