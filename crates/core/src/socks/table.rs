//! The least weight of every mask, one pack at a time. Its cost is known beforehand.
//!
//! Weights are `f64`, which holds them exactly and has a vector minimum on every processor.

use super::meter::Meter;
use super::parity::Parity;

/// Entries that are updated together, as one or two vectors. `add_pack` has an arm for each.
const BLOCK: usize = 4;

/// The most entries that [`lightest`] updates.
pub(super) fn work(parity: &Parity) -> u64 {
    let mut states = 1;
    let sizes = parity.packs.iter().map(|pack| {
        states = states.max(2 << pack.mask.ilog2());
        states
    });
    sizes.sum()
}

/// The lightest packs that make the target.
pub(super) fn lightest(parity: &Parity, meter: &mut Meter) -> Vec<usize> {
    let mut least = Vec::with_capacity(parity.states());
    least.push(0.0);
    for pack in &parity.packs {
        let (known, weight) = (least.len(), pack.weight as f64);
        if least.get(parity.target).is_some_and(|&best| best <= weight) {
            break;
        }
        if pack.mask == known {
            least.extend_from_within(..);
            least[known..].iter_mut().for_each(|entry| *entry += weight);
        } else if weight < least[pack.mask] {
            add_pack(&mut least, pack.mask, weight);
        }
        meter.advance(least.len() as u64);
    }
    parity.trace(parity.target, |mask| least.get(mask).map(|&weight| weight as u64))
}

fn add_pack(least: &mut [f64], mask: usize, weight: f64) {
    if mask < BLOCK {
        for index in 0..least.len() {
            least[index] = lower(least[index], least[index ^ mask] + weight);
        }
        return;
    }
    let (blocks, _) = least.as_chunks_mut();
    match mask % BLOCK {
        0 => add_to_blocks::<0>(blocks, mask / BLOCK, weight),
        1 => add_to_blocks::<1>(blocks, mask / BLOCK, weight),
        2 => add_to_blocks::<2>(blocks, mask / BLOCK, weight),
        _ => add_to_blocks::<3>(blocks, mask / BLOCK, weight),
    }
}

/// The mask's low bits are a constant, so that the shuffle within a block compiles to vectors.
fn add_to_blocks<const LOW: usize>(blocks: &mut [[f64; BLOCK]], high: usize, weight: f64) {
    let relax = |own: [f64; BLOCK], other: [f64; BLOCK]| {
        std::array::from_fn(|lane| lower(own[lane], other[lane ^ LOW] + weight))
    };
    let half = 1 << high.ilog2();
    for span in blocks.chunks_exact_mut(2 * half) {
        let (without, with) = span.split_at_mut(half);
        for (index, one) in without.iter_mut().enumerate() {
            let other = &mut with[index ^ high ^ half];
            (*one, *other) = (relax(*one, *other), relax(*other, *one));
        }
    }
}

/// Unlike `f64::min`, this spends nothing on NaN.
fn lower(one: f64, other: f64) -> f64 {
    if one < other { one } else { other }
}
