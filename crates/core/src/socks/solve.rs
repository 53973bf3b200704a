//! Buy everything, then leave out the lightest packs that take all odd socks with them.

use super::halfway::{self, LOOK_WORK};
use super::meter::Meter;
use super::parity::{Pack, Parity, separating_bits};
use super::{Problem, Solution, limits, table};
use crate::order::Order as _;
use crate::overrides::{BOUGHT, Override, Pick, Refutation, allow};

/// A look at a pack costs a few table entries, so a failed search adds a fraction to the table.
const ENTRIES_PER_LOOK: u64 = 8;
/// Keeps the search's queue within about 100 MB.
const MOST_LOOKS: u64 = 1 << 29;
/// One sock outweighs every pack's staying put, as a best purchase leaves out at most as many packs
/// as there are models.
const PER_SOCK: u64 = 2 * limits::MODELS as u64 + 1;

/// Finds the purchase with the most socks in which every model's total is even.
///
/// At worst this takes time `packs * 2^models` and `8 * 2^models` bytes, and mostly far less.
pub fn solve(problem: &Problem) -> Solution {
    solve_with(problem, &[], &[], &mut |_| {}).expect("only overrides can rule out every purchase")
}

/// Like [`solve`], among the purchases that keep the overrides. Of the best it finds the nearest to
/// `earlier`, which is by pack and may be empty. `on_percent` hears how much of the worst case is done.
#[doc(hidden)]
pub fn solve_with(
    problem: &Problem,
    overrides: &[Override],
    earlier: &[Pick],
    on_percent: &mut dyn FnMut(u8),
) -> Result<Solution, Refutation> {
    let Shelf { mut bought, mut free, odd_models } = Shelf::new(problem, overrides)?;
    for pack in free.iter_mut().filter(|pack| !earlier.is_empty() && pack.weight > 0) {
        let lean = if earlier.get(pack.index) == Some(&BOUGHT) { 1 } else { -1 };
        pack.weight = (pack.weight * PER_SOCK).saturating_add_signed(lean);
    }
    free.order_by_key(|pack| (pack.weight, pack.index));

    let parts = Parity::new(free.into_iter(), odd_models).parts();
    let looks = |part: &Parity| (table::work(part) / ENTRIES_PER_LOOK).min(MOST_LOOKS);
    let work = |part: &Parity| looks(part) * LOOK_WORK + table::work(part);
    let (mut meter, mut done) = (Meter::new(parts.iter().map(work).sum(), on_percent), 0);
    for part in &parts {
        let found = halfway::lightest(part, looks(part) as usize, &mut meter);
        for pack in found.unwrap_or_else(|| table::lightest(part, &mut meter)) {
            bought[pack] = false;
        }
        done += work(part);
        meter.reach(done);
    }
    Ok(Solution::buying(problem, bought))
}

/// Whether no purchase keeps the overrides, which takes no search.
#[doc(hidden)]
pub fn refute(problem: &Problem, overrides: &[Override]) -> Option<Refutation> {
    Shelf::new(problem, overrides).err()
}

/// Every pack bought that may be.
struct Shelf {
    bought: Vec<bool>,
    /// Those that may be put back. Some of them take all odd socks with them.
    free: Vec<Pack>,
    odd_models: usize,
}

impl Shelf {
    fn new(problem: &Problem, overrides: &[Override]) -> Result<Self, Refutation> {
        let models = |bits: usize| {
            Refutation((0..problem.models()).map(|model| (bits >> model & 1) as i64).collect())
        };
        let mut shelf = Self { bought: Vec::new(), free: Vec::new(), odd_models: 0 };
        for index in 0..problem.packs() {
            let [may_buy, may_leave] = [BOUGHT, None].map(|pick| allow(overrides, index, pick));
            shelf.bought.push(may_buy);
            if may_buy {
                let pack = describe(problem, index);
                shelf.odd_models ^= pack.mask;
                shelf.free.extend(may_leave.then_some(pack));
            } else if !may_leave {
                return Err(models(0));
            }
        }
        if !overrides.is_empty()
            && let Some(bits) = separating_bits(&shelf.free, shelf.odd_models)
        {
            return Err(models(bits));
        }
        Ok(shelf)
    }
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
