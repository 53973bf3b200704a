//! The choices of a small problem: where each is in its sheet, and how overrides follow edits.

use serde::{Deserialize, Serialize};
use slotwise_core::overrides::Override;

use super::{Kind, Sheet};
use crate::alignment::Alignment;

/// A row and a column of a sheet. With one of them `None`, it is the heading of the other.
pub type Position = (Option<usize>, Option<usize>);

/// Something that an answer may or may not have. A subject is a row, or in a seating a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub subject: usize,
    /// A slot or a seat. `None` stands for any.
    pub option: Option<usize>,
}

impl Choice {
    pub fn of(one: &Override) -> Self {
        Self { subject: one.subject, option: one.option }
    }

    pub fn at(kind: Kind, (row, column): Position) -> Option<Self> {
        let (subject, option) = match kind {
            Kind::Dance => (row, column.and_then(|column| column.checked_sub(1))),
            Kind::Seating => (column, row),
            Kind::Socks => (row, None),
            Kind::Timetable => (None, None),
        };
        Some(Self { subject: subject?, option })
    }

    pub fn position(self, kind: Kind) -> Position {
        match kind {
            Kind::Dance => (Some(self.subject), self.option.map(|slot| slot.saturating_add(1))),
            Kind::Seating => (self.option, Some(self.subject)),
            Kind::Socks | Kind::Timetable => (Some(self.subject), None),
        }
    }

    pub fn is_in(self, kind: Kind, sheet: &Sheet) -> bool {
        let (row, column) = self.position(kind);
        row.is_none_or(|row| row < sheet.rows.len())
            && column.is_none_or(|column| column < sheet.columns.len())
            && Self::at(kind, (row, column)) == Some(self)
    }

    pub fn decided(self, is_required: bool) -> Override {
        Override { subject: self.subject, option: self.option, is_required }
    }

    /// Whether overrides require it or forbid it, if either.
    pub fn decision(self, overrides: &[Override]) -> Option<bool> {
        overrides.iter().find(|one| Self::of(one) == self).map(|one| one.is_required)
    }

    /// Requires it, forbids it, or lifts its override. What says otherwise of the same subject goes.
    pub fn decide(self, overrides: &mut Vec<Override>, decision: Option<bool>) {
        let new = decision.map(|is_required| self.decided(is_required));
        let excludes = |one: &Override, other: &Override| match (one.is_required, one.option) {
            (true, Some(_)) => other.is_required && other.option.is_some(),
            (false, None) => other.is_required,
            _ => false,
        };
        let is_replaced = |old: &Override| {
            old.option == self.option
                || new.is_some_and(|new| excludes(&new, old) || excludes(old, &new))
        };
        overrides.retain(|old| old.subject != self.subject || !is_replaced(old));
        overrides.extend(new);
    }
}

impl Sheet {
    /// Keeps overrides and capacities with their rows and columns. Those of removed ones go.
    pub fn follow(
        &mut self,
        kind: Kind,
        rows: &dyn Fn(usize) -> Option<usize>,
        columns: Alignment,
    ) {
        let moved = |one: &Override| {
            let (row, column) = Choice::of(one).position(kind);
            let row = if let Some(row) = row { Some(rows(row)?) } else { None };
            let column =
                if let Some(column) = column { Some(columns.target(column)?) } else { None };
            Some(Choice::at(kind, (row, column))?.decided(one.is_required))
        };
        self.overrides = self.overrides.iter().filter_map(moved).collect();
        let old = std::mem::take(&mut self.capacities);
        for (slot, capacity) in old.into_iter().enumerate() {
            // The first column is the role's, and a slot that has moved there is none any more.
            if let Some(slot) = columns.target(slot + 1).and_then(|column| column.checked_sub(1)) {
                self.set_capacity(slot, capacity);
            }
        }
    }

    pub fn set_capacity(&mut self, slot: usize, capacity: String) {
        self.capacities.resize(self.capacities.len().max(slot + 1), String::new());
        self.capacities[slot] = capacity;
        while self.capacities.pop_if(|last| last.is_empty()).is_some() {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slot_that_becomes_the_first_column_loses_its_capacity() {
        let mut sheet = Sheet { capacities: vec!["3".into(), "5".into()], ..Sheet::default() };
        sheet.follow(Kind::Dance, &Some, Alignment::removing(&(0..1), 3));
        assert_eq!(sheet.capacities, ["5"]);
    }
}
