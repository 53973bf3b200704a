//! Which rows or columns of an edited table are which of the one before.

/// How two lists line up: items were added or removed `at` one place.
#[derive(Clone, Copy)]
pub struct Alignment {
    pub at: usize,
    pub old: usize,
    pub new: usize,
}

impl Alignment {
    /// Finds the place from `same(old index, new index)`. When in doubt, it is the end.
    pub fn find(old: usize, new: usize, same: &dyn Fn(usize, usize) -> bool) -> Self {
        let common = old.min(new);
        let start = (0..common).find(|&index| old != new && !same(index, index)).unwrap_or(common);
        let rest_fits = (1..=common - start).all(|back| same(old - back, new - back));
        Self { at: if rest_fits { start } else { common }, old, new }
    }

    pub fn unchanged(count: usize) -> Self {
        Self { at: count, old: count, new: count }
    }

    pub fn removing(items: &std::ops::Range<usize>, old: usize) -> Self {
        Self { at: items.start, old, new: old - items.len() }
    }

    /// Which old item a new one is.
    pub fn source(self, index: usize) -> Option<usize> {
        if index < self.at {
            return Some(index);
        }
        (index + self.old).checked_sub(self.new).filter(|&source| source >= self.at)
    }

    /// What has become of an old item.
    pub fn target(self, index: usize) -> Option<usize> {
        Self { old: self.new, new: self.old, ..self }.source(index)
    }

    /// Lines up the rows, then the columns, of two tables with the given cells in common.
    pub fn of_tables(
        old: [usize; 2],
        new: [usize; 2],
        same: &dyn Fn([usize; 2], [usize; 2]) -> bool,
    ) -> [Self; 2] {
        let width = old[1].min(new[1]);
        let rows = Self::find(old[0], new[0], &|a, b| (0..width).all(|c| same([a, c], [b, c])));
        let columns = Self::find(old[1], new[1], &|a, b| {
            (0..new[0]).all(|row| rows.source(row).is_none_or(|was| same([was, a], [row, b])))
        });
        [rows, columns]
    }
}

/// Puts an index where it has `moved` to, and tells whether its item is still there.
pub(crate) fn follow(index: &mut usize, moved: &dyn Fn(usize) -> Option<usize>) -> bool {
    let Some(target) = moved(*index) else { return false };
    *index = target;
    true
}
