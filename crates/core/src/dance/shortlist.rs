//! The cheapest few people who could make one particular move.
//!
//! Good starting prices leave little to move, so ranking everybody would be wasted work.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The cost of a move that nobody can make.
pub(super) const IMPOSSIBLE: i32 = i32::MAX;

const FIRST_ROOM: usize = 24;

#[derive(Clone)]
pub(super) struct Shortlist {
    /// Cost and person. Those who have since gone elsewhere are dropped on reaching the top.
    listed: BinaryHeap<Reverse<(i32, u32)>>,
    /// Nobody who is not listed costs less.
    cutoff: i32,
    room: usize,
}

impl Shortlist {
    pub fn new() -> Self {
        Self { listed: BinaryHeap::new(), cutoff: IMPOSSIBLE, room: FIRST_ROOM }
    }

    #[inline]
    pub fn offer(&mut self, cost: i32, person: usize) {
        if cost < self.cutoff {
            self.insert(cost, person);
        }
    }

    #[inline(never)]
    fn insert(&mut self, cost: i32, person: usize) {
        self.listed.push(Reverse((cost, person as u32)));
        if self.listed.len() >= 2 * self.room {
            let mut listed = std::mem::take(&mut self.listed).into_vec();
            let (_, dearest, _) = listed.select_nth_unstable_by_key(self.room, |entry| entry.0);
            self.cutoff = dearest.0.0;
            listed.truncate(self.room);
            self.listed = listed.into();
        }
    }

    /// The cheapest cost and person. Without a person, the cost is only a lower bound.
    pub fn cheapest(&mut self, is_still_there: impl Fn(usize) -> bool) -> (i32, Option<usize>) {
        while let Some(&Reverse((cost, person))) = self.listed.peek() {
            if is_still_there(person as usize) {
                return (cost, Some(person as usize));
            }
            self.listed.pop();
        }
        (self.cutoff, None)
    }

    /// Makes more room in a list that ran out. Everybody must then be offered again.
    pub fn reopen(&mut self) {
        self.cutoff = IMPOSSIBLE;
        self.room = (4 * self.room).min(super::limits::PEOPLE);
    }
}
