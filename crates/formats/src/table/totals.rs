//! Rows and columns that only add up the others.

use slotwise_document::words::{counted, quoted};

use super::block::Block;
use super::headings::is_total;
use crate::reading::{Options, Stop};

/// A cell in hundredths by its place along and across, unless it is not a number.
type Values<'a> = &'a dyn Fn(usize, usize) -> Option<i64>;

impl Block<'_> {
    pub(super) fn drop_totals(&mut self, options: &Options) -> Result<(), Stop> {
        let by_row: Values = &|row, column| self.value(row, column);
        let by_column: Values = &|column, row| self.value(row, column);
        let (mut total_rows, mut rows): (Vec<_>, Vec<_>) =
            self.rows.iter().partition(|&&row| is_total(self.row_label(row)));
        let (mut total_columns, mut columns): (Vec<_>, Vec<_>) =
            self.columns.iter().partition(|&&column| is_total(self.heading(column)));

        let doubted = match first_mismatch(&total_rows, &rows, &columns, by_row) {
            Some(row) => Some(format!("Line {}", self.grid.line(row))),
            None => first_mismatch(&total_columns, &columns, &rows, by_column)
                .map(|column| format!("One column, {},", quoted(self.heading(column)))),
        };
        if let Some(what) = doubted {
            let question =
                format!("{what} is called a total, but does not hold the sums. What is it?");
            if !ask_if_totals(question, options)? {
                return Ok(());
            }
        }

        // Without a telling label, it takes both the last row and the last column to tell.
        let row_sums = total_rows.is_empty() && ends_in_sums(&rows, &columns, by_row);
        let column_sums = total_columns.is_empty() && ends_in_sums(&columns, &rows, by_column);
        let row_label =
            rows.last().map(|&row| self.row_label(row)).filter(|_| self.names.is_some());
        let column_label =
            columns.last().map(|&column| self.heading(column)).filter(|_| self.header.is_some());
        let [row_is_labelled, column_is_labelled] =
            [row_label, column_label].map(|label| label.is_some_and(may_be_total));
        let (drop_row, drop_column) = match (row_sums, column_sums, rows.len(), columns.len()) {
            (true, true, 2, 2) => (false, false),
            (true, true, 3.., 3..) if row_is_labelled || column_is_labelled => (true, true),
            (true, true, ..) => {
                let are_totals = ask_if_totals(
                    "The last row and column hold the sums of the others. What are they?".into(),
                    options,
                )?;
                (are_totals, are_totals)
            }
            (true, false, 3.., _) => {
                let question = || "The last row holds the sums of the others. What is it?".into();
                (
                    row_is_labelled
                        || !total_columns.is_empty() && ask_if_totals(question(), options)?,
                    false,
                )
            }
            (false, true, _, 3..) => {
                let question =
                    || "The last column holds the sums of the others. What is it?".into();
                (
                    false,
                    column_is_labelled
                        || !total_rows.is_empty() && ask_if_totals(question(), options)?,
                )
            }
            _ => (false, false),
        };
        for (is_kept, count, noun) in [
            (row_sums && !drop_row, rows.len(), "row"),
            (column_sums && !drop_column, columns.len(), "column"),
        ] {
            if is_kept && count > 2 && rows.len().min(columns.len()) > 1 {
                self.remarks.push(format!("The last {noun} holds the sums of the others, but is not called Total, so it counts."));
            }
        }
        total_rows.extend(rows.pop_if(|_| drop_row));
        total_columns.extend(columns.pop_if(|_| drop_column));

        for (totals, noun) in [(total_rows, "row"), (total_columns, "column")] {
            if !totals.is_empty() {
                self.skipped.push(format!("{} of totals", counted(totals.len(), noun)));
            }
        }
        (self.rows, self.columns) = (rows, columns);
        Ok(())
    }
}

/// Whether a label is no ordinary name, once its line is known to hold the sums.
fn may_be_total(label: &str) -> bool {
    ["", "all", "both", "overall", "together", "load", "hours", "tot", "="]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(label))
}

fn ask_if_totals(question: String, options: &Options) -> Result<bool, Stop> {
    Ok(options.ask(question, &[("totals", "Totals, to be left out"), ("no-totals", "Data")])? == 0)
}

/// The sum of `lines` at each place across, where all of them hold numbers.
fn sums(lines: &[usize], across: &[usize], values: Values) -> Vec<Option<i64>> {
    across.iter().map(|&at| lines.iter().map(|&line| values(line, at)).sum()).collect()
}

/// The first of `totals` that plainly is not the sum of `lines`.
fn first_mismatch(
    totals: &[usize],
    lines: &[usize],
    across: &[usize],
    values: Values,
) -> Option<usize> {
    if totals.is_empty() {
        return None;
    }
    let sums = sums(lines, across, values);
    totals.iter().copied().find(|&total| {
        // A formula that was never calculated leaves its cell empty.
        let differs = |(&at, sum): (&usize, &Option<i64>)| {
            values(total, at).zip(*sum).is_some_and(|(value, sum)| value != 0 && value != sum)
        };
        across.iter().zip(&sums).any(differs)
    })
}

/// Whether the last of `lines` holds the sums of the others. Its last cell may be left empty.
fn ends_in_sums(lines: &[usize], across: &[usize], values: Values) -> bool {
    let Some((&last, others)) = lines.split_last() else { return false };
    let mut any = false;
    let all = across.iter().enumerate().all(|(index, &at)| {
        let value = values(last, at);
        any |= value != Some(0);
        let is_empty_corner = index + 1 == across.len() && value == Some(0);
        is_empty_corner || value.is_some() && value == sums(others, &[at], values)[0]
    });
    all && any
}
