//! Making the grid's changes, after asking about those that do more than they show.
//!
//! A question would break into typing, so it waits until the row is left.

use super::component::{Grid, Props};
use super::selection::{Cell, Selection};
use super::table::{Asked, Change, Table};

impl Grid {
    /// The text of a cell, which may not have reached the table yet.
    pub(super) fn text(&self, table: &dyn Table, cell: Cell) -> String {
        let waiting = self.waiting.iter().find(|(own, _)| *own == cell);
        waiting.map_or_else(|| table.text(cell), |(_, text)| text.clone())
    }

    pub(super) fn fill(&mut self, props: &Props, selection: Selection, text: &str) {
        let table = &*props.table;
        let changes = |&cell: &Cell| table.is_editable(cell) && self.text(table, cell) != text;
        let cells: Vec<(Cell, String)> =
            selection.cells().filter(changes).map(|cell| (cell, text.into())).collect();
        let [(typed, _)] = cells[..] else {
            if !cells.is_empty() {
                self.change(props, Change::typing(cells));
            }
            return;
        };
        let earlier = self.waiting.iter().filter(|(cell, _)| *cell != typed).cloned();
        let row: Vec<(Cell, String)> = earlier.chain(cells).collect();
        if table.question(&Change::typing(row.clone())).is_some() {
            (self.waiting, self.refusal) = (row, None);
        } else {
            self.make(props, Change::typing(row));
            self.waiting.retain(|_| self.refusal.is_some());
        }
    }

    pub(super) fn change(&mut self, props: &Props, mut change: Change) {
        if let Change::Write { cells, .. } = &mut change {
            cells.splice(..0, self.waiting.drain(..));
        }
        match props.table.question(&change) {
            Some(question) => {
                (self.question, self.refusal) =
                    (Some(Asked { question, change, otherwise: Vec::new() }), None)
            }
            None => self.make(props, change),
        }
    }

    /// A no drops only the cells that were asked about.
    pub(super) fn ask_about_row(&mut self, props: &Props) {
        let mut plain = self.waiting.clone();
        plain.retain(|cell| props.table.question(&Change::typing(vec![cell.clone()])).is_none());
        self.change(props, Change::typing(Vec::new()));
        if let Some(asked) = &mut self.question {
            asked.otherwise = plain;
        }
    }

    pub(super) fn hear_answer(&mut self, props: &Props, is_yes: bool) {
        match self.question.take() {
            Some(asked) if is_yes => self.make(props, asked.change),
            Some(asked) if !asked.otherwise.is_empty() => {
                self.make(props, Change::typing(asked.otherwise))
            }
            _ => {}
        }
    }

    fn make(&mut self, props: &Props, change: Change) {
        self.refusal = props.table.apply(change).map(|content| props.on_change.emit(content)).err();
    }
}
