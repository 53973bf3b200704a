//! Roles that no heading gives, guessed from what the cells look like.

use std::collections::HashSet;

use super::caster::Caster;
use crate::reading::Role;
use crate::table::list::looks::Looks;

/// No teacher or group has as many courses as this, on average.
const MOST_ROWS_A_NAME: usize = 40;
/// A guess needs this much of a likeness. With less, more columns are taken for what they are not.
const LIKELY: f32 = 0.45;
/// Makes up for the subjects that are not known by name.
const SUBJECT_BOOST: f32 = 1.5;
/// A wrong guess at rooms adds musts, so it needs a little more than the others.
const ROOM_HANDICAP: f32 = 0.1;
/// A column of names has a few blanks, and one of notes has many.
const MOSTLY_FILLED: f32 = 0.7;

impl Caster<'_> {
    pub fn cast_by_contents(&mut self) {
        // A second column of subjects or of codes is seldom anything else.
        let is_free = |this: &Self, at: usize| {
            this.topics[at].is_none_or(|topic| topic.role == Role::Subject && !topic.is_code)
        };
        type Likeness = fn(&Looks) -> f32;
        let likenesses: [(Role, Likeness); 5] = [
            (Role::Week, |looks| looks.week.floor()),
            (Role::Subject, |looks| SUBJECT_BOOST * looks.subject),
            (Role::Group, |looks| looks.group),
            (Role::Teacher, |looks| looks.teacher),
            (Role::Room, |looks| looks.room - ROOM_HANDICAP),
        ];
        for (role, likeness) in likenesses {
            let candidates =
                self.open().filter(|&at| is_free(self, at) && likeness(&self.looks[at]) >= LIKELY);
            let likest = candidates.min_by(|&one, &other| {
                likeness(&self.looks[other]).total_cmp(&likeness(&self.looks[one]))
            });
            if let Some(column) = likest.filter(|_| self.lacks(role)) {
                self.give(column, role, true);
            }
        }
        for role in [Role::Teacher, Role::Group, Role::Subject] {
            let is_names = |&at: &usize| {
                let Looks { filled, distinct, texts, numbers, .. } = self.looks[at];
                let has_many = texts <= MOST_ROWS_A_NAME * distinct || role == Role::Subject;
                let is_open_to_it = !self.table.columns[at].is_added || role != Role::Subject;
                is_free(self, at)
                    && texts > numbers
                    && (filled > MOSTLY_FILLED || at == 0)
                    && has_many
                    && is_open_to_it
            };
            // Within one group a teacher comes up more than once, and a subject does not.
            let rank = |&at: &usize| {
                (
                    !self.table.columns[at].is_added,
                    self.repeats_within_groups(at),
                    self.looks[at].distinct,
                )
            };
            let own = self.open().filter(is_names).max_by_key(rank);
            let is_spare = |&at: &usize| {
                !self.table.columns[at].is_added
                    || role == Role::Group
                    || self.looks[at].group < LIKELY && self.looks[at].subject < LIKELY
            };
            if let Some(column) = own.filter(is_spare).filter(|_| self.lacks(role)) {
                self.give(column, role, true);
            }
        }
        self.cast_numbered_groups();
    }

    fn lacks(&self, role: Role) -> bool {
        !(self.has(role) || role == Role::Teacher && self.has(Role::NamePart))
    }

    fn repeats_within_groups(&self, column: usize) -> usize {
        let Some(groups) = self.column_of(Role::Group) else {
            return 0;
        };
        let pairs: HashSet<(&str, &str)> =
            self.table.cells(groups).zip(self.table.cells(column)).collect();
        self.table.rows.len() - pairs.len()
    }

    /// Groups called 5, 6 and 7 look like counts. They are the first of two such columns.
    fn cast_numbered_groups(&mut self) {
        let is_numbers = |&at: &usize| {
            self.looks[at].has_numbers() == Some(true)
                && self.topics[at].is_none_or(|topic| topic.role.counts())
        };
        let numeric = Vec::from_iter(self.open().filter(is_numbers));
        let first = numeric.iter().copied().find(|&at| self.topics[at].is_none());
        if let Some(column) = first.filter(|_| numeric.len() > 1 && self.lacks(Role::Group)) {
            self.give(column, Role::Group, true);
            let letters = self.open().find(|&at| at == column + 1 && self.is_lettered(at));
            if let Some(letters) = letters {
                self.give(letters, Role::Group, true);
            }
        }
    }
}
