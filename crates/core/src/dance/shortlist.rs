//! The cheapest few people who could make one particular move.
//!
//! Good starting prices leave little to move, so ranking everybody would be wasted work.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The cost of a move that nobody can make.
pub(super) const IMPOSSIBLE: i32 = i32::MAX;

/// A longer list runs out less often, but admits more people who never move.
const FIRST_CAPACITY: usize = 24;
/// Refilling a list takes a pass over everybody, so one that ran out grows by this factor.
const GROWTH: usize = 4;

#[derive(Clone)]
pub(super) struct Shortlist {
    /// Cost in the high half, person in the low. Whoever has left is dropped on reaching the top.
    listed: BinaryHeap<Reverse<i64>>,
    /// Nobody who is not listed costs less.
    cutoff: i32,
    /// At twice this length, the list is cut back to it.
    capacity: usize,
}

impl Shortlist {
    pub fn new() -> Self {
        Self { listed: BinaryHeap::new(), cutoff: IMPOSSIBLE, capacity: FIRST_CAPACITY }
    }

    /// Empties the list for a larger crowd, admitting only costs like its `depth` cheapest now.
    pub fn restart(&mut self, depth: usize, thinning: usize) {
        let mut listed = std::mem::take(&mut self.listed).into_vec();
        if listed.len() > depth {
            self.cutoff = nth_cost(&mut listed, depth);
        }
        // The extra 1 admits those who tie.
        self.cutoff = self.cutoff.saturating_add(1);
        self.capacity = depth * thinning;
        listed.clear();
        self.listed = listed.into();
    }

    #[inline]
    pub fn offer(&mut self, cost: i32, person: usize) {
        if cost < self.cutoff {
            self.insert(cost, person);
        }
    }

    #[inline(never)]
    fn insert(&mut self, cost: i32, person: usize) {
        self.listed.push(Reverse(i64::from(cost) << 32 | person as i64));
        if self.listed.len() >= 2 * self.capacity {
            let mut listed = std::mem::take(&mut self.listed).into_vec();
            self.cutoff = nth_cost(&mut listed, self.capacity);
            listed.truncate(self.capacity);
            self.listed = listed.into();
        }
    }

    /// The cheapest cost and person. Without a person, the cost is only a lower bound.
    pub fn cheapest(&mut self, is_still_there: impl Fn(usize) -> bool) -> (i32, Option<usize>) {
        while let Some(&Reverse(entry)) = self.listed.peek() {
            let (cost, person) = ((entry >> 32) as i32, entry as u32 as usize);
            if is_still_there(person) {
                return (cost, Some(person));
            }
            self.listed.pop();
        }
        (self.cutoff, None)
    }

    /// Lengthens a list that ran out. Everybody must then be offered again.
    pub fn reopen(&mut self) {
        self.cutoff = IMPOSSIBLE;
        self.capacity = (GROWTH * self.capacity).min(super::limits::PEOPLE);
    }
}

/// The cost of the entry at `rank`, after moving the cheaper ones before it.
fn nth_cost(listed: &mut [Reverse<i64>], rank: usize) -> i32 {
    let (_, Reverse(entry), _) = listed.select_nth_unstable_by_key(rank, |entry| entry.0);
    (*entry >> 32) as i32
}
