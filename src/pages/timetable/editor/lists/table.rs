//! Some rows of a list, in some order, as the grid sees them.

use std::ops::Range;
use std::rc::Rc;

use slotwise_document::mistake::Place;
use slotwise_document::words::{counted, is_one_slip_from, listed, quoted};
use slotwise_document::{Content, Document, School};

use super::courses::COURSES;
use super::definition::{Column, Facts, List, Outcome};
use crate::grid::{Axis, Cell, Change, Completion, Question, Table};

pub struct ListTable {
    pub list: &'static List,
    pub facts: Facts,
    /// The rows of the list that are on show, each with its depth in a tree.
    pub rows: Vec<(usize, usize)>,
}

impl ListTable {
    pub fn whole(list: &'static List, document: &Rc<Document>) -> Self {
        let facts = Facts::of(document);
        let rows = match list.tree {
            Some(tree) => tree(facts.school()),
            None => (0..(list.count)(&facts)).map(|row| (row, 0)).collect(),
        };
        Self { list, facts, rows }
    }

    /// The row of the list in which a cell lies, unless it is a heading or in the spare row.
    pub fn row_of(&self, cell: Cell) -> Option<usize> {
        Some(self.rows.get(cell.row.checked_sub(1)?)?.0)
    }

    fn column(&self, cell: Cell) -> &'static Column {
        &self.list.columns[cell.column]
    }

    fn write(&self, school: &mut School, rows: usize, cells: &[(Cell, String)]) -> Outcome {
        let (shown, count) = (self.rows.len(), (self.list.count)(&self.facts));
        let rows = cells.iter().map(|(cell, _)| cell.row).fold(rows, usize::max);
        if rows > shown {
            (self.list.grow)(school, rows - shown)?;
        }
        // Names come first, since the other cells may refer to them.
        let (names, others): (Vec<_>, Vec<_>) =
            cells.iter().partition(|(cell, _)| cell.column == 0);
        for (cell, text) in names.into_iter().chain(others).filter(|(cell, _)| cell.row > 0) {
            let row = self.row_of(*cell).unwrap_or_else(|| count + cell.row - 1 - shown);
            self.column(*cell).write.map_or(Ok(()), |write| write(school, row, text.clone()))?;
        }
        Ok(())
    }

    /// What some cells would add by naming it, such as `the teacher "Lind"`.
    fn newcomers(&self, rows: usize, cells: &[(Cell, String)]) -> Vec<String> {
        let (before, mut rolls) = (self.facts.school(), Vec::new());
        for roll in cells.iter().filter_map(|(cell, _)| self.column(*cell).roll) {
            rolls.extend((!rolls.contains(&roll)).then_some(roll));
        }
        let mut after = before.clone();
        if rolls.is_empty() || self.write(&mut after, rows, cells).is_err() {
            return Vec::new();
        }
        let mut newcomers = Vec::new();
        for (roll, noun) in rolls.into_iter().filter_map(|roll| Some((roll, roll.noun()?))) {
            let known = roll.names(before);
            for name in roll.names(&after).into_iter().filter(|name| !known.contains(name)) {
                let likely = known.iter().find(|known| is_one_slip_from(&name, known));
                let doubt = likely.map_or(String::new(), |known| {
                    format!(" (there is a {} already)", quoted(known))
                });
                newcomers.push(format!("the {noun} {}{doubt}", quoted(&name)));
            }
        }
        newcomers
    }

    fn remove(&self, school: &mut School, selected: Range<usize>) -> Outcome {
        let mut rows: Vec<usize> =
            self.rows.iter().take(selected.end).skip(selected.start).map(|it| it.0).collect();
        rows.sort_unstable();
        let mut runs = rows.chunk_by(|one, next| one + 1 == *next).rev();
        runs.try_for_each(|run| (self.list.remove)(school, run[0]..run[0] + run.len()))
    }
}

impl Table for ListTable {
    fn label(&self) -> &'static str {
        self.list.label
    }

    fn count(&self, axis: Axis) -> usize {
        match axis {
            Axis::Rows => self.rows.len() + usize::from(self.has_spare_row()),
            Axis::Columns => self.list.columns.len() - 1,
        }
    }

    fn has_spare_row(&self) -> bool {
        self.list.tab.is_some()
    }

    fn noun(&self, axis: Axis) -> Option<&'static str> {
        (axis == Axis::Rows).then_some(self.list.noun)
    }

    fn text(&self, cell: Cell) -> String {
        match self.row_of(cell) {
            Some(row) => (self.column(cell).read)(&self.facts, row),
            None if cell.row == 0 => self.column(cell).title.into(),
            None => String::new(),
        }
    }

    fn placeholder(&self, cell: Cell) -> String {
        match self.row_of(cell) {
            Some(row) => (self.column(cell).unset)(&self.facts, row),
            None if cell.column == 0 => format!("New {}…", self.list.noun),
            None => String::new(),
        }
    }

    fn is_editable(&self, cell: Cell) -> bool {
        cell.row > 0 && self.column(cell).write.is_some()
    }

    fn is_text(&self, column: usize) -> bool {
        self.list.columns[column].is_text
    }

    fn width(&self, column: usize) -> usize {
        self.list.columns[column].width
    }

    fn identity(&self, row: usize) -> Option<usize> {
        self.row_of(Cell::new(row, 0))
    }

    fn depth(&self, row: usize) -> usize {
        row.checked_sub(1).and_then(|row| self.rows.get(row)).map_or(0, |&(_, depth)| depth)
    }

    fn swatch(&self, cell: Cell) -> Option<String> {
        Some(self.column(cell).swatch?(&self.facts, self.row_of(cell)?))
    }

    fn completions(&self, cell: Cell, typed: &str) -> Vec<Completion> {
        self.column(cell).roll.map_or(Vec::new(), |roll| roll.complete(self.facts.school(), typed))
    }

    fn question(&self, change: &Change) -> Option<Question> {
        match change {
            Change::Remove(_, rows) => {
                let (before, mut after) =
                    (self.facts.school().courses.len(), self.facts.school().clone());
                self.remove(&mut after, rows.clone()).ok()?;
                let lost = Some(before - after.courses.len())
                    .filter(|&lost| lost > 0 && *self.list != COURSES)?;
                let text = format!("That removes {} too.", counted(lost, "course"));
                Some(Question { title: "Still in use", text, consent: "Remove" })
            }
            Change::Write { rows, columns, cells } => {
                let fits = *columns < self.list.columns.len();
                let newcomers =
                    fits.then(|| self.newcomers(*rows, cells)).filter(|names| !names.is_empty())?;
                Some(Question {
                    title: "Not in the school yet",
                    text: format!("Add {}?", listed(&newcomers)),
                    consent: "Add",
                })
            }
        }
    }

    fn locate(&self, place: Place) -> Option<Cell> {
        let (row, column) = (self.list.locate)(place)?;
        Some(Cell::new(self.rows.iter().position(|&(shown, _)| shown == row)? + 1, column))
    }

    fn apply(&self, change: Change) -> Result<Content, String> {
        let mut school = self.facts.school().clone();
        match change {
            Change::Remove(_, rows) => self.remove(&mut school, rows)?,
            Change::Write { columns, .. } if columns >= self.list.columns.len() => {
                return Err("What was copied has more columns than fit here.".into());
            }
            Change::Write { rows, cells, .. } => self.write(&mut school, rows, &cells)?,
        }
        Ok(Content::Timetable(Box::new(school)))
    }
}
