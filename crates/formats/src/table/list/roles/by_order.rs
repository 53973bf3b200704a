//! Roles that the user has asked for.

use slotwise_document::words::quoted;

use super::caster::Caster;
use crate::cells::column_letters;
use crate::reading::{Options, Role, position_key};
use crate::table::phrases::words;

impl Caster<'_> {
    /// Gives the roles that the user has asked for. They displace guesses at the same role, and
    /// any other column in a role that only one can have.
    pub fn obey(&mut self, options: &Options) {
        let before = self.roles.clone();
        let mut ordered = vec![None; before.len()];
        let mut unknown = None;
        for (key, role) in &options.columns {
            match self.find(key) {
                Some(column) => ordered[column] = Some(*role),
                None => unknown = Some(key),
            }
        }
        let rivals = |one: Role, other: Role| one == other || one.counts() && other.counts();
        for (column, &role) in before.iter().enumerate() {
            let is_single = !matches!(
                role,
                Role::Group
                    | Role::Teacher
                    | Role::NamePart
                    | Role::Periods
                    | Role::Lessons
                    | Role::Tags
            );
            let is_guess = self.guessed.contains(&column);
            let displaces = |&order: &Role| {
                if is_guess { rivals(order, role) } else { is_single && order == role }
            };
            let displaced = ordered.iter().flatten().any(displaces).then_some(Role::Skip);
            if let Some(role) = ordered[column].or(displaced) {
                self.roles[column] = role;
                self.guessed.retain(|&at| at != column);
            }
        }
        let undecided = |at: usize| {
            ordered[at].is_none()
                && self.looks[at].has_numbers() == Some(true)
                && !self.is_settled[at]
        };
        if ordered.iter().flatten().any(|role| role.counts()) || !(0..before.len()).any(undecided) {
            self.doubt = None;
        }
        if let Some(key) = unknown {
            self.doubt = Some(format!("No column is headed {}.", quoted(key)));
        }
    }

    /// A column by its heading, by its place such as `#3`, or by its letter.
    fn find(&self, key: &str) -> Option<usize> {
        let columns = || self.table.columns.iter();
        let plain = |text: &str| Some(words(text)).filter(|words| !words.is_empty());
        (0..self.roles.len())
            .find(|&at| position_key(at) == key)
            .or_else(|| columns().position(|column| column.heading == key.trim()))
            .or_else(|| {
                columns()
                    .position(|column| plain(key).is_some() && plain(&column.heading) == plain(key))
            })
            .or_else(|| {
                columns().position(|column| {
                    column.position.is_some_and(|at| column_letters(at).eq_ignore_ascii_case(key))
                })
            })
    }
}
