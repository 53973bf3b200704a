//! Dijkstra's algorithm over masks, stopped half way.
//!
//! The masks look the same from the target as from 0, so one search serves as both halves of a
//! search from both ends. It usually settles a tiny share of the masks.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::meter::Meter;
use super::parity::Parity;

/// What taking an entry from the queue costs, in looks at a pack.
const QUEUE_WORK: usize = 64;
/// What a look at a pack costs, in table entries.
pub(super) const LOOK_WORK: u64 = 4;

/// The least weights found so far. The bits are small enough to stay in the cache.
struct Settled {
    bits: Vec<u32>,
    weights: Vec<u64>,
}

impl Settled {
    fn get(&self, mask: usize) -> Option<u64> {
        (self.bits[mask / 32] >> (mask % 32) & 1 == 1).then(|| self.weights[mask])
    }

    fn set(&mut self, mask: usize, weight: u64) {
        self.bits[mask / 32] |= 1 << (mask % 32);
        self.weights[mask] = weight;
    }
}

/// The lightest packs that make the target, or `None` after about `budget` looks at a pack.
pub(super) fn lightest(
    parity: &Parity,
    mut budget: usize,
    meter: &mut Meter,
) -> Option<Vec<usize>> {
    let (packs, states) = (&parity.packs, parity.states());
    let mut settled = Settled { bits: vec![0; states.div_ceil(32)], weights: vec![0; states] };
    let mut best = parity.weight_by_basis(parity.target) + 1;
    let mut meeting = None;
    // A settled mask has one entry, for the lightest pack not yet tried on it.
    let mut queue = BinaryHeap::new();
    let enqueue = |queue: &mut BinaryHeap<_>, settled: &Settled, from: usize, first: usize| {
        let untried = (first..packs.len()).find(|&it| settled.get(from ^ packs[it].mask).is_none());
        if let Some(next) = untried {
            let weight = settled.weights[from] + packs[next].weight;
            queue.push(Reverse((weight, from as u32, next as u32)));
        }
    };

    let (mut mask, mut weight) = (0, 0);
    while 2 * weight < best {
        if settled.get(mask).is_none() {
            settled.set(mask, weight);
            enqueue(&mut queue, &settled, mask, 0);
            budget = spend(budget, packs.len(), meter)?;
            for pack in packs {
                if weight + pack.weight >= best {
                    break;
                }
                let other = mask ^ pack.mask ^ parity.target;
                if let Some(rest) = settled.get(other)
                    && weight + pack.weight + rest < best
                {
                    best = weight + pack.weight + rest;
                    meeting = Some((mask, pack.index, other));
                }
            }
        }
        budget = spend(budget, QUEUE_WORK, meter)?;
        let Some(Reverse((reached, from, pack))) = queue.pop() else { break };
        let (from, pack) = (from as usize, pack as usize);
        enqueue(&mut queue, &settled, from, pack + 1);
        (mask, weight) = (from ^ packs[pack].mask, reached);
    }

    let (one, middle, other) = meeting?;
    let half = |mask| parity.trace(mask, |mask| settled.get(mask));
    Some([half(one), vec![middle], half(other)].concat())
}

/// What is left of the budget after some looks, if it covers them.
fn spend(budget: usize, looks: usize, meter: &mut Meter) -> Option<usize> {
    let left = budget.checked_sub(looks)?;
    meter.advance(looks as u64 * LOOK_WORK);
    Some(left)
}
