//! Which of the columns of numbers holds the periods a week.

use std::collections::HashMap;

use slotwise_document::words::listed;

use super::caster::Caster;
use crate::cells::column_letters;
use crate::reading::{Options, Role};
use crate::table::list::amounts::Amount;
use crate::table::list::table::Row;
use crate::table::phrases::words;
use crate::table::vocabulary::{DAY, FORTNIGHT, MODES, PER_GROUP, WEEK};

/// In halves. A column with more than this in a cell holds hours a year, or pupils.
const MOST_A_COURSE: usize = 2 * 42;
/// Most courses have a count, so an emptier column of numbers is something else.
const LEAST_FILLED: f32 = 0.5;

impl Caster<'_> {
    pub fn cast_counts(&mut self, options: &Options) {
        // No question offers `column-C` or `no-count`, but `--read-as` accepts them.
        let chosen = |at: &usize| {
            let id = self.table.columns[*at]
                .position
                .map(|position| format!("column-{}", column_letters(position)));
            id.is_some_and(|id| options.has_chosen(&id))
        };
        if let Some(column) = (0..self.roles.len()).find(chosen) {
            let role = self.topics[column].map(|topic| topic.role).filter(|role| role.counts());
            return self.give(column, role.unwrap_or(Role::Lessons), false);
        }
        if options.has_chosen("no-count") {
            return;
        }
        for role in [Role::Periods, Role::Lessons] {
            let best = self.best_for(role);
            let is_sure = best.len() == 1 && best[0].1.is_sure;
            if is_sure || role == Role::Periods || !self.has_count() {
                self.choose_count(
                    best.into_iter().map(|(column, _)| column).collect(),
                    role,
                    !is_sure,
                );
            }
        }
        // A list of placed lessons has numbers too, but a row for each lesson.
        let is_placed = self.table.columns.iter().any(|column| DAY.matches(&column.heading));
        if !self.has_count() && !is_placed && self.doubt.is_none() {
            let is_numbers = |&at: &usize| {
                self.looks[at].has_numbers() == Some(true) && self.looks[at].filled >= LEAST_FILLED
            };
            let is_credits = |&at: &usize| {
                words(&self.table.columns[at].heading)
                    .iter()
                    .any(|word| word.starts_with("credit") || word == "total")
            };
            let unknown = Vec::from_iter(
                self.open().filter(|&at| self.topics[at].is_none()).filter(is_numbers),
            );
            let credits =
                Vec::from_iter((0..self.roles.len()).filter(is_credits).filter(is_numbers));
            self.choose_count(
                if unknown.is_empty() { credits } else { unknown },
                Role::Periods,
                true,
            );
        }
    }

    fn choose_count(&mut self, mut candidates: Vec<usize>, role: Role, is_guess: bool) {
        let is_weekly = |at: usize| {
            let heading = self.table.columns[at].heading.to_lowercase();
            heading.contains("week") || WEEK.is_within(&words(&heading))
        };
        let fits_a_week = |at: usize| self.looks[at].largest <= MOST_A_COURSE;
        let varies = |at: usize| !self.follows_groups(at);
        if is_guess && !candidates.iter().any(|&at| fits_a_week(at) || self.topics[at].is_some()) {
            return;
        }
        if candidates.len() > 1
            && candidates.iter().all(|&at| MODES.matches(&self.table.columns[at].heading))
        {
            return candidates.into_iter().for_each(|at| self.give(at, Role::Periods, true));
        }
        // Each test narrows the field, unless it would leave nothing.
        let tests: [&dyn Fn(usize) -> bool; 3] = [&fits_a_week, &is_weekly, &varies];
        for test in tests {
            if candidates.iter().any(|&at| test(at)) {
                candidates.retain(|&at| test(at));
            }
        }
        match candidates[..] {
            [] => {}
            [only] if FORTNIGHT.is_within(&words(&self.table.columns[only].heading)) => {
                self.give(only, Role::Fortnight, true)
            }
            [only] => self.give(only, role, is_guess),
            _ => {
                let headings = Vec::from_iter(candidates.iter().map(|&at| self.table.describe(at)));
                self.doubt = Some(format!(
                    "Which column holds the periods a week? Each of {} could.",
                    listed(&headings)
                ));
            }
        }
    }

    /// Finds "Periods per class" beside a total that is so many times the number of groups.
    pub fn cast_share_of_each_group(&mut self) -> bool {
        let each = self
            .table
            .columns
            .iter()
            .position(|column| PER_GROUP.is_within(&words(&column.heading)));
        let (Some(each), Some(total), Some(groups)) =
            (each, self.column_of(Role::Periods), self.column_of(Role::Group))
        else {
            return false;
        };
        let halves = |cell: &str| Amount::read(cell).map(|amount| amount.halves);
        let multiplies = |row: &Row| {
            let count = row.cells[groups].split([',', '+', ';', '/', '&']).count();
            halves(&row.cells[each]).map(|each| each.saturating_mul(count))
                == halves(&row.cells[total])
        };
        let is_so = self.table.rows.iter().all(multiplies)
            && self.table.cells(each).ne(self.table.cells(total));
        if is_so {
            self.guessed.retain(|&at| at != total && at != each);
            self.give(total, Role::Skip, false);
            self.give(each, Role::Periods, true);
        }
        is_so
    }

    /// Whether a column has one value for each group, as its year or its size has.
    fn follows_groups(&self, column: usize) -> bool {
        let Some(groups) = self.column_of(Role::Group) else {
            return false;
        };
        let mut values = HashMap::new();
        let is_constant = self
            .table
            .cells(groups)
            .zip(self.table.cells(column))
            .all(|(group, cell)| *values.entry(group).or_insert(cell) == cell);
        is_constant && 2 * values.len() <= self.table.rows.len()
    }
}
