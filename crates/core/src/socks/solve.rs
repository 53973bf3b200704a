//! Buy everything, then leave out the lightest packs that take all odd socks with them.

use super::parity::{Pack, Parity};
use super::{Problem, Solution, halfway, table};
use crate::order::Order as _;

/// A look at a pack costs a few table entries, so a failed search adds a fraction to the table.
const ENTRIES_PER_LOOK: u64 = 8;
/// Keeps the search's queue within about 100 MB.
const MOST_LOOKS: u64 = 1 << 29;

/// Finds the purchase with the most socks in which every model's total is even.
///
/// At worst this takes time `packs * 2^models` and `8 * 2^models` bytes, and mostly far less.
pub fn solve(problem: &Problem) -> Solution {
    let mut packs: Vec<Pack> = (0..problem.packs()).map(|index| describe(problem, index)).collect();
    packs.order_by_key(|pack| (pack.weight, pack.index));
    let odd_models = packs.iter().fold(0, |odd, pack| odd ^ pack.mask);

    let mut bought = vec![true; problem.packs()];
    for part in Parity::new(packs.into_iter(), odd_models).parts() {
        let budget = (table::work(&part) / ENTRIES_PER_LOOK).min(MOST_LOOKS) as usize;
        for pack in halfway::lightest(&part, budget).unwrap_or_else(|| table::lightest(&part)) {
            bought[pack] = false;
        }
    }

    let mut totals = vec![0; problem.models()];
    for pack in (0..problem.packs()).filter(|&pack| bought[pack]) {
        for (model, total) in totals.iter_mut().enumerate() {
            *total += u64::from(problem.count(pack, model));
        }
    }
    Solution { bought, socks: totals.iter().sum(), totals }
}

fn describe(problem: &Problem, index: usize) -> Pack {
    let mut pack = Pack { index, mask: 0, weight: 0 };
    for model in 0..problem.models() {
        let count = problem.count(index, model);
        pack.mask |= (count as usize % 2) << model;
        pack.weight += u64::from(count);
    }
    pack
}
