//! The role of each column: as the user says, or else by its heading, or else by its contents.

mod by_contents;
mod by_headings;
mod by_order;
mod caster;
mod counts;
mod group_columns;

use slotwise_document::mistake::{Mistake, Place};

use self::caster::Caster;
use super::table::Table;
use crate::reading::{Options, Role};

pub struct Casting {
    pub roles: Vec<Role>,
    /// The columns whose role is a guess.
    pub guessed: Vec<usize>,
    /// Whether the groups of one row seem to have their lessons apart.
    pub are_groups_apart: bool,
    /// Why the list cannot be read with these roles.
    pub doubt: Option<Mistake>,
}

pub fn cast(table: &Table, options: &Options) -> Casting {
    let mut caster = Caster::new(table);
    caster.cast_by_headings();
    caster.cast_by_contents();
    caster.cast_counts(options);
    let are_groups_apart = caster.cast_share_of_each_group();
    caster.obey(options);
    if !caster.has(Role::Group) && !caster.has(Role::Teacher) && !caster.has(Role::NamePart) {
        caster.doubt.get_or_insert(
            "This looks like a list of courses, but no column is known to hold groups or teachers."
                .into(),
        );
    }
    let Caster { roles, mut guessed, doubt, .. } = caster;
    guessed.sort_unstable();
    Casting {
        roles,
        guessed,
        are_groups_apart,
        doubt: doubt.map(|doubt| Mistake::new(Place::Anywhere, doubt)),
    }
}
