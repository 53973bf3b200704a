//! Whom and what a rule concerns, and the windows in which it looks at them.

use std::sync::Arc;

use super::Window;

#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub people: &'a [usize],
    pub sets: &'a [Vec<usize>],
    pub rooms: &'a [usize],
    pub windows: &'a Arc<[Window]>,
}

impl<'a> Scope<'a> {
    /// The first set of classes.
    pub fn classes(self) -> &'a [usize] {
        self.sets.first().map_or(&[], Vec::as_slice)
    }

    /// Every two classes of the first set.
    pub fn pairs(self) -> impl Iterator<Item = [usize; 2]> {
        let classes = self.classes();
        let with_later =
            |(at, &one): (usize, &usize)| classes[at + 1..].iter().map(move |&other| [one, other]);
        classes.iter().enumerate().flat_map(with_later)
    }

    /// Every two different classes of which the first is in an earlier set than the second.
    pub fn pairs_across_sets(self) -> impl Iterator<Item = [usize; 2]> {
        let pairs = self.sets.iter().enumerate().flat_map(move |(at, set)| {
            let later = &self.sets[at + 1..];
            set.iter().flat_map(|&one| later.iter().flatten().map(move |&other| [one, other]))
        });
        pairs.filter(|[one, other]| one != other)
    }
}
