//! The two sides of a dance, from whatever labels its Role column uses.

use super::{Row, Sheet};
use crate::number::{is_blank, is_space};

/// The labels of the two sides when the sheet has none of its own.
pub const DEFAULT_ROLES: [&str; 2] = ["Lady", "Gentleman"];

const USUAL_LABELS: [&[&str]; 2] = [
    &["lady", "ladies", "follower", "followers", "follow", "woman", "women", "female"],
    &["gentleman", "gentlemen", "gent", "leader", "leaders", "lead", "man", "men", "male"],
];
/// A column with more labels than this is wrong in any case.
const MOST_LABELS: usize = 32;

/// The label of each side: ladies, then gentlemen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Roles(pub [String; 2]);

impl Roles {
    /// The usual words have their side. The commonest other labels take the sides left free.
    pub fn of(sheet: &Sheet) -> Self {
        let mut labels: Vec<(&str, usize)> = Vec::new();
        for label in sheet.rows.iter().map(|row| row.role()).filter(|label| !label.is_empty()) {
            match labels.iter().position(|(known, _)| same_label(known, label)) {
                Some(index) => labels[index].1 += 1,
                None if labels.len() < MOST_LABELS => labels.push((label, 1)),
                None => {}
            }
        }
        let mut sides = [0, 1].map(|side| {
            labels.iter().map(|entry| entry.0).find(|label| usual_side(label) == Some(side))
        });
        labels.retain(|(label, _)| usual_side(label).is_none());
        while labels.len() > sides.iter().filter(|side| side.is_none()).count() {
            let rarest = (0..labels.len()).rev().min_by_key(|&index| labels[index].1);
            labels.remove(rarest.unwrap_or(0));
        }
        for (side, (label, _)) in sides.iter_mut().filter(|side| side.is_none()).zip(labels) {
            *side = Some(label);
        }
        Self([0, 1].map(|side| sides[side].unwrap_or(DEFAULT_ROLES[side]).to_owned()))
    }

    /// 0 for a lady, 1 for a gentleman.
    pub fn side(&self, label: &str) -> Option<usize> {
        self.0.iter().position(|known| same_label(known, label)).or_else(|| usual_side(label))
    }

    /// The rows on each side, without blank ones. A wrong role counts as the second.
    pub fn rows(&self, sheet: &Sheet) -> [Vec<usize>; 2] {
        let mut sides = [Vec::new(), Vec::new()];
        for (index, row) in sheet.rows.iter().enumerate().filter(|(_, row)| !row.is_blank()) {
            sides[self.side(row.role()).unwrap_or(1)].push(index);
        }
        sides
    }
}

/// The side of a word such as "lady" or "leader".
pub fn usual_side(label: &str) -> Option<usize> {
    USUAL_LABELS.iter().position(|words| words.iter().any(|word| word.eq_ignore_ascii_case(label)))
}

fn same_label(one: &str, other: &str) -> bool {
    one.eq_ignore_ascii_case(other)
        || !one.is_ascii()
            && one
                .chars()
                .flat_map(char::to_lowercase)
                .eq(other.chars().flat_map(char::to_lowercase))
}

impl Row {
    /// Whether all its cells are empty, as in a row that has just been added.
    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(|cell| is_blank(cell))
    }

    /// The first cell, which in a dance is the role.
    pub fn role(&self) -> &str {
        self.cells.first().map_or("", |cell| cell.trim_matches(is_space))
    }
}
