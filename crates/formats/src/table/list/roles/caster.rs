//! What is known of each column, and the roles given so far.

use crate::reading::Role;
use crate::table::list::looks::Looks;
use crate::table::list::table::Table;
use crate::table::list::topic::{Topic, is_beside};

/// Sections are named in nearly every row, while a column of ticks has single letters in some.
const NEARLY_FULL: f32 = 0.9;

pub struct Caster<'a> {
    pub table: &'a Table,
    pub looks: Vec<Looks>,
    pub topics: Vec<Option<Topic>>,
    pub roles: Vec<Role>,
    /// Whether a column's role has been decided, be it to skip it.
    pub is_settled: Vec<bool>,
    pub guessed: Vec<usize>,
    pub doubt: Option<String>,
}

impl<'a> Caster<'a> {
    /// Columns that are beside the point, or only number the rows, start out as skipped.
    pub fn new(table: &'a Table) -> Self {
        let count = table.columns.len();
        let looks = Vec::from_iter((0..count).map(|column| Looks::of_column(table, column)));
        let topic = |at: usize| {
            Topic::of(&table.columns[at].heading, looks[at].has_numbers())
                .filter(|_| !table.columns[at].is_added)
        };
        let topics = Vec::from_iter((0..count).map(topic));
        let is_idle = |at: usize| {
            topics[at].is_none()
                && (is_beside(&table.columns[at].heading) && !table.columns[at].is_added
                    || looks[at].counts_up)
        };
        let is_settled = (0..count).map(is_idle).collect();
        Self {
            table,
            looks,
            topics,
            roles: vec![Role::Skip; count],
            is_settled,
            guessed: Vec::new(),
            doubt: None,
        }
    }

    /// The first column that has a role.
    pub fn column_of(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&own| own == role)
    }

    /// Whether some column counts lessons or periods.
    pub fn has_count(&self) -> bool {
        self.roles.iter().any(|role| role.counts())
    }

    pub fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    pub fn give(&mut self, column: usize, role: Role, is_guess: bool) {
        (self.roles[column], self.is_settled[column]) = (role, true);
        self.guessed.extend(is_guess.then_some(column));
    }

    /// The columns whose role is still to be decided.
    pub fn open(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.roles.len()).filter(|&at| !self.is_settled[at])
    }

    /// The columns whose headings speak of a role best: names before codes, and sure before loose.
    pub fn best_for(&self, role: Role) -> Vec<(usize, Topic)> {
        let speaking = self
            .open()
            .filter_map(|at| Some((at, self.topics[at].filter(|topic| topic.role == role)?)));
        let rank = |(at, topic): &(usize, Topic)| {
            (self.looks[*at].filled == 0.0, topic.is_form_tutor, topic.is_code, !topic.is_sure)
        };
        let best = speaking.clone().map(|entry| rank(&entry)).min();
        speaking.filter(|entry| Some(rank(entry)) == best).collect()
    }

    /// Whether a column holds nothing but single letters, as the sections of a year are named.
    pub fn is_lettered(&self, column: usize) -> bool {
        self.looks[column].filled > NEARLY_FULL
            && self
                .table
                .cells(column)
                .all(|cell| cell.chars().count() <= 1 && !cell.contains(char::is_numeric))
    }
}
