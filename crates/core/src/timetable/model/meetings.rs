//! Some classes as the lessons that they make, for monitors.

use super::{Grid, Spot};

pub struct Meetings {
    /// The classes that are lessons by themselves.
    pub whole: Vec<usize>,
    /// The track of each split course, with its longest lesson.
    pub split: Vec<(usize, usize)>,
}

impl Meetings {
    /// Visits the lessons that are certain: a split course has none until all of it is placed.
    #[inline]
    pub fn for_each(&self, grid: &Grid, mut visit: impl FnMut(Spot)) {
        grid.spots(&self.whole).for_each(&mut visit);
        for &(track, longest) in self.split.iter().filter(|(track, _)| grid.missing(*track) == 0) {
            for (day, mut busy) in grid.week(track).iter().map(|&busy| u64::from(busy)).enumerate()
            {
                while busy != 0 {
                    let mut first = busy.trailing_zeros() as usize;
                    let end = first + (busy >> first).trailing_ones() as usize;
                    busy &= u64::MAX << end;
                    while end - first > longest {
                        let length = (end - first).div_ceil((end - first).div_ceil(longest));
                        visit(Spot { day, first, end: first + length });
                        first += length;
                    }
                    visit(Spot { day, first, end });
                }
            }
        }
    }

    /// The most lessons that are not certain yet.
    pub fn uncertain(&self, grid: &Grid) -> usize {
        let periods = |&(track, _): &(usize, usize)| match grid.missing(track) {
            0 => 0,
            missing => missing + super::period_count(grid.week(track).iter().copied()),
        };
        self.whole.iter().filter(|&&class| grid.start(class).is_none()).count()
            + self.split.iter().map(periods).sum::<usize>()
    }
}
