//! The checker: every rule, as plainly as it can be written. It shares no code with the solver.

use super::{Problem, Solution};
use crate::overrides::{BOUGHT, Override, Refutation, allow};

/// What is wrong with a [`Solution`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Violation {
    #[error("the purchase does not list each pack and each model once")]
    Shape,
    #[error("a sock of model {model} is left without a partner")]
    OddSock { model: usize },
    #[error("the packs hold {actual} socks of model {model}, not {claimed}")]
    Total { model: usize, claimed: u64, actual: u64 },
    #[error("the packs hold {actual} socks, not {claimed}")]
    Socks { claimed: u64, actual: u64 },
    #[doc(hidden)]
    #[error("an override is broken")]
    Override { index: usize },
}

/// Verifies that a purchase leaves no odd sock and has its totals.
pub fn check(problem: &Problem, solution: &Solution) -> Result<(), Violation> {
    check_with(problem, &[], solution)
}

/// Like [`check`], with the overrides as further rules.
#[doc(hidden)]
pub fn check_with(
    problem: &Problem,
    overrides: &[Override],
    solution: &Solution,
) -> Result<(), Violation> {
    if solution.bought.len() != problem.packs() || solution.totals.len() != problem.models() {
        return Err(Violation::Shape);
    }
    let pick = |pack: usize| BOUGHT.filter(|_| solution.bought[pack]);
    if let Some(index) = overrides.iter().position(|one| !one.allows(pick(one.subject))) {
        return Err(Violation::Override { index });
    }
    for (model, &claimed) in solution.totals.iter().enumerate() {
        let bought = (0..problem.packs()).filter(|&pack| solution.bought[pack]);
        let actual: u64 = bought.map(|pack| u64::from(problem.count(pack, model))).sum();
        if actual % 2 == 1 {
            return Err(Violation::OddSock { model });
        }
        if actual != claimed {
            return Err(Violation::Total { model, claimed, actual });
        }
    }
    let actual = solution.totals.iter().sum();
    if actual != solution.socks {
        return Err(Violation::Socks { claimed: solution.socks, actual });
    }
    Ok(())
}

/// A refutation marks with 1 some models whose socks together are odd in any purchase: in the packs
/// that must be bought, and in none that may be. A pack both required and forbidden needs none.
#[doc(hidden)]
pub fn is_refuted(
    problem: &Problem,
    overrides: &[Override],
    Refutation(marks): &Refutation,
) -> bool {
    let (mut is_odd, mut can_be_mended) = (false, false);
    for pack in 0..problem.packs() {
        let marked = (0..problem.models()).filter(|&model| marks.get(model) == Some(&1));
        let has_odd =
            marked.map(|model| u64::from(problem.count(pack, model))).sum::<u64>() % 2 == 1;
        match (allow(overrides, pack, BOUGHT), allow(overrides, pack, None)) {
            (false, false) => return true,
            (false, true) => {}
            (true, false) => is_odd ^= has_odd,
            (true, true) => can_be_mended |= has_odd,
        }
    }
    is_odd && !can_be_mended
}
