//! From the contest's answer, which is only totals, back to the packs.
//!
//! In general that is a subset sum. But what a best purchase leaves is a lightest way to make its odd
//! models, and so is every part of it, which rules out nearly every pack at each step.

use std::collections::HashSet;

use super::{Problem, Solution};
use crate::overrides::{BOUGHT, Override, allow};

/// A purchase with these totals, if there is one. They must add up to those of a best purchase.
#[doc(hidden)]
pub fn best_purchase_with(
    problem: &Problem,
    overrides: &[Override],
    totals: &[u64],
) -> Option<Solution> {
    let mut bought =
        Vec::from_iter((0..problem.packs()).map(|pack| allow(overrides, pack, BOUGHT)));
    let left = without(&Solution::buying(problem, bought.clone()).totals, totals)?;
    let counts = |pack| {
        Vec::from_iter((0..problem.models()).map(|model| u64::from(problem.count(pack, model))))
    };
    let free = (0..problem.packs()).filter(|&pack| bought[pack] && allow(overrides, pack, None));
    let mut packs = Vec::from_iter(
        free.map(|pack| (pack, counts(pack)))
            .filter(|(_, counts)| without(&left, counts).is_some()),
    );
    packs.sort_by_key(|(_, counts)| weight(counts));

    let mut least = vec![u64::MAX; 1 << problem.models()];
    least[0] = 0;
    for (odd, weight) in packs.iter().map(|(_, counts)| (odd_models(counts), weight(counts))) {
        if weight < least[odd] {
            for mask in 0..least.len() {
                least[mask] = least[mask].min(least[mask ^ odd].saturating_add(weight));
            }
        }
    }
    for pack in (Search { packs: &packs, least, tried: HashSet::new() }).make(left)? {
        bought[pack] = false;
    }
    Some(Solution::buying(problem, bought))
}

struct Search<'a> {
    packs: &'a [(usize, Vec<u64>)],
    /// By set of odd models.
    least: Vec<u64>,
    tried: HashSet<Vec<u64>>,
}

impl Search<'_> {
    /// No pack comes twice, since leaving both out would be a lighter way.
    fn make(&mut self, left: Vec<u64>) -> Option<Vec<usize>> {
        let odd = odd_models(&left);
        if weight(&left) != self.least[odd] || !self.tried.insert(left.clone()) {
            return None;
        }
        if odd == 0 {
            return Some(Vec::new());
        }
        let model = odd.trailing_zeros() as usize;
        let mut mending = self.packs.iter().filter(|(_, counts)| counts[model] % 2 == 1);
        mending.find_map(|(pack, counts)| {
            Some([self.make(without(&left, counts)?)?, vec![*pack]].concat())
        })
    }
}

/// The socks that remain of each model, if `all` holds `part`.
fn without(all: &[u64], part: &[u64]) -> Option<Vec<u64>> {
    if all.len() != part.len() {
        return None;
    }
    all.iter().zip(part).map(|(all, part)| all.checked_sub(*part)).collect()
}

fn weight(counts: &[u64]) -> u64 {
    counts.iter().sum()
}

fn odd_models(counts: &[u64]) -> usize {
    counts.iter().rev().fold(0, |odd, count| 2 * odd + (count % 2) as usize)
}
