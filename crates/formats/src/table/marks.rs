//! Whether `1.200` and `1,200` are thousands or fractions in a table.

use slotwise_document::number::{Fault, amount};
use slotwise_document::words::quoted;

use super::block::Block;
use crate::reading::{Options, Stop};

const MARKS: [char; 2] = ['.', ','];

/// The table's decimal mark and a remark on it, if any cell depends on it.
pub fn decimal_mark(block: &Block, options: &Options) -> Result<Option<(char, String)>, Stop> {
    let grid = block.grid;
    let mut doubtful = None;
    let mut shown = [false; 2];
    let mut all_end_in_zeros = true;
    for &row in &block.rows {
        for (_, text) in grid.row(row).filter(|(at, _)| block.columns.binary_search(at).is_ok()) {
            all_end_in_zeros &= text.ends_with(",000");
            let Some(last) = text.rfind(MARKS) else { continue };
            let mark = usize::from(text.as_bytes()[last] == b',');
            match MARKS.map(|mark| amount(text, Some(mark))) {
                [Err(Fault::NotANumber), _] => {}
                [one, other] if one != other => doubtful = doubtful.or(Some((row, text, mark))),
                // A mark that appears twice separates thousands, so the other is the decimal one.
                _ => shown[mark ^ usize::from(text.matches(MARKS[mark]).count() > 1)] = true,
            }
        }
    }
    let Some((row, text, mark)) = doubtful else { return Ok(None) };
    // Semicolons separate cells where the comma is the decimal mark.
    let usual_thousands = usize::from(grid.separator != Some(';'));
    let is_thousands = match shown {
        [true, false] | [false, true] => !shown[mark],
        [false, false] if mark == usual_thousands && !all_end_in_zeros => true,
        _ => {
            let question = format!(
                "In line {}, does the separator in {} mark thousands or decimals?",
                grid.line(row),
                quoted(text),
            );
            options.ask(question, &[("thousands", "Thousands"), ("decimals", "Decimals")])? == 0
        }
    };
    let meaning = if is_thousands { "thousands" } else { "decimals" };
    let remark = format!("The separator in {} marks {meaning}.", quoted(text));
    Ok(Some((MARKS[mark ^ usize::from(is_thousands)], remark)))
}
