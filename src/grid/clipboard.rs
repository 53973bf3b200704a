//! Ranges as the tab-separated text that spreadsheets exchange.

use slotwise_document::limits;

use super::selection::{Cell, Selection};

/// As many as the largest dance has.
const MOST_CELLS: usize = 6_000_000;
/// So many numbers on a line make contest text. A line alone needs more, as "1 200" is one cell.
const NUMBERS_IN_A_ROW: usize = 2;
const NUMBERS_IN_A_PROBLEM: usize = 4;

pub fn copy(selection: &Selection, text_of: impl Fn(Cell) -> String) -> String {
    let mut copied = String::new();
    for cell in selection.cells() {
        let text = text_of(cell);
        if text.contains(['\t', '\n', '\r', '"']) {
            copied += &format!("\"{}\"", text.replace('"', "\"\""));
        } else {
            copied += &text;
        }
        copied.push(if cell.column == *selection.columns().end() { '\n' } else { '\t' });
    }
    copied
}

/// The rows of copied cells; never empty.
fn parse(text: &str) -> Vec<Vec<String>> {
    let text = text.replace("\r\n", "\n");
    // Excel ends a range with one line break.
    let mut rest = text.strip_suffix('\n').unwrap_or(&text);
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    loop {
        let (cell, after) = quoted_cell(rest).unwrap_or_else(|| {
            let (cell, after) = rest.split_at(rest.find(['\t', '\n']).unwrap_or(rest.len()));
            (cell.to_owned(), after)
        });
        row.push(cell);
        if !after.starts_with('\t') {
            rows.push(std::mem::take(&mut row));
        }
        match after.get(1..) {
            Some(next) => rest = next,
            None => return rows,
        }
    }
}

/// A cell in quotes and what follows it. Quotes that do not wrap a whole cell are just text.
fn quoted_cell(text: &str) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('"')?;
    let mut cell = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        cell += part;
        match after.chars().next() {
            Some('"') => cell.push('"'),
            Some('\t' | '\n') | None => return Some((cell, after)),
            Some(_) => return None,
        }
        rest = &after[1..];
    }
}

/// Whether pasted text is a whole problem, such as contest text or CSV, rather than cells.
pub fn is_whole_problem(text: &str) -> bool {
    let numbers_on = |line: &str| {
        let is_number = |word: &str| {
            word.trim_start_matches(['-', '−']).bytes().all(|byte| byte.is_ascii_digit())
        };
        line.split_whitespace()
            .try_fold(0, |count, word| is_number(word).then_some(count + 1))
            .unwrap_or(0)
    };
    let has_fields = |line: &str| line.matches([',', ';', '|']).count() >= 2;
    let is_long = text.lines().nth(1).is_some();
    !text.contains('\t')
        && (text.lines().any(|line| {
            numbers_on(line) >= if is_long { NUMBERS_IN_A_ROW } else { NUMBERS_IN_A_PROBLEM }
        }) || is_long
            && (text.lines().filter(|line| has_fields(line)).count() >= 2
                || text.starts_with(['{', '<'])))
}

/// Where pasted rows land. They repeat to fill a selection that is a multiple of their size.
pub fn paste(
    text: &str,
    selection: &Selection,
) -> Result<(Selection, Vec<(Cell, String)>), String> {
    limits::bytes(text.len())?;
    let rows = parse(text);
    let (height, width) = (rows.len(), rows.iter().map(Vec::len).max().unwrap_or(1));
    limits::at_most(height.saturating_mul(width), MOST_CELLS, "pasted cell")?;
    let selected = (selection.rows().count(), selection.columns().count());
    let fills = selected.0.is_multiple_of(height) && selected.1.is_multiple_of(width);
    let (down, across) = if fills { selected } else { (height, width) };
    let first = selection.first();
    let covered = Selection {
        active: first,
        reach: Cell::new(first.row + down - 1, first.column + across - 1),
    };
    let text = |cell: Cell| {
        rows[(cell.row - first.row) % height].get((cell.column - first.column) % width).cloned()
    };
    Ok((covered, covered.cells().map(|cell| (cell, text(cell).unwrap_or_default())).collect()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn what_is_copied_pastes_back(rows in prop::collection::vec(prop::collection::vec("[a\"\t\né ]{0,4}", 3), 1..4)) {
            let all = Selection { active: Cell::CORNER, reach: Cell::new(rows.len() - 1, 2) };
            prop_assert_eq!(parse(&copy(&all, |cell| rows[cell.row][cell.column].clone())), rows);
        }
    }

    #[test]
    fn exactly_one_final_line_break_is_dropped() {
        assert_eq!(parse("1\t2\r\n"), [["1", "2"]]);
        assert_eq!(parse("1\r\n\r\n"), [["1"], [""]]);
        assert_eq!(parse("\"Doc\" Brown\t5\""), [["\"Doc\" Brown", "5\""]]);
    }

    #[test]
    fn one_value_fills_the_selection_and_a_larger_block_outgrows_it() {
        let selection = Selection { active: Cell::new(2, 2), reach: Cell::new(1, 1) };
        let (_, cells) = paste("7", &selection).unwrap();
        assert!(cells.len() == 4 && cells.iter().all(|(_, text)| text == "7"));
        assert_eq!(paste("1\t2\t3", &selection).unwrap().0.reach, Cell::new(1, 3));
    }

    #[test]
    fn contest_text_and_csv_are_not_cells() {
        assert!(
            ["3 1 1\n1\n1\n1", "2 3 2 5 1 5 1", "Pack,Blue,Wool\nA,1,2"]
                .into_iter()
                .all(is_whole_problem)
        );
        assert!(
            !["1\n2", "Sato, K.\nGroup 2", "1\t2\n3\t4", "1 200"].into_iter().any(is_whole_problem)
        );
    }
}
