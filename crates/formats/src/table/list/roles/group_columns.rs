//! Which of several columns name the group: a grade and a section, or a class alone.

use std::collections::HashMap;

use crate::reading::Role;
use crate::table::list::names::{is_everyone, is_nobody};
use crate::table::list::table::Table;
use crate::table::list::topic::Tier;

/// A column headed "Year" with a larger number holds a date, such as 2024/25.
const BEFORE_SCHOOL_YEARS: u16 = 1900;

/// Gives roles to the columns that speak of groups, each with its tier.
pub fn cast(table: &Table, mut columns: Vec<(Tier, usize)>, roles: &mut [Role]) {
    columns.sort();
    let has_subgroups = roles.contains(&Role::Subgroup);
    if let [.., (tier, _), (_, last)] = columns[..]
        && tier > Tier::Stage
        && table.cells(last).any(|cell| is_nobody(cell) || is_everyone(cell))
        && !has_subgroups
    {
        roles[last] = Role::Subgroup;
        columns.pop();
    }
    let Some((_, inner)) = columns.pop() else { return };
    roles[inner] = Role::Group;
    let mut names = Vec::from_iter(table.cells(inner).map(String::from));
    for &(tier, outer) in columns.iter().rev() {
        if is_needed(table, outer, tier, &names) {
            roles[outer] = Role::Group;
            names
                .iter_mut()
                .zip(table.cells(outer))
                .for_each(|(name, cell)| *name = format!("{cell} {name}"));
        }
    }
}

/// Whether the `names` so far need an outer column to tell groups apart, or to mean anything.
fn is_needed(table: &Table, outer: usize, tier: Tier, names: &[String]) -> bool {
    let pairs = || {
        names
            .iter()
            .zip(table.cells(outer))
            .filter(|(name, cell)| !name.is_empty() && !cell.is_empty())
    };
    let is_date = |cell: &str| {
        cell.get(..4)
            .and_then(|year| year.parse::<u16>().ok())
            .is_some_and(|year| year > BEFORE_SCHOOL_YEARS)
    };
    let are_bare = pairs()
        .all(|(name, _)| name.split(['+', ',', '/']).all(|part| part.trim().chars().count() == 1));
    let mut outers = HashMap::new();
    let is_ambiguous = pairs().any(|(name, cell)| *outers.entry(name).or_insert(cell) != cell);
    let holds_it = pairs().all(|(name, cell)| name.len() > cell.len() && name.starts_with(cell));
    // 7A is one class in both semesters.
    let is_complete = tier == Tier::Stage
        && names
            .iter()
            .any(|name| name.contains(char::is_numeric) && name.contains(char::is_alphabetic));
    let says_something = tier > Tier::Stage && !pairs().any(|(_, cell)| is_date(cell));
    !holds_it && !is_complete && (is_ambiguous || (are_bare && says_something))
}
