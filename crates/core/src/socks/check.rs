//! The checker: every rule, as plainly as it can be written. It shares no code with the solver.

use super::{Problem, Solution};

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
}

/// Verifies that a purchase leaves no odd sock and has its totals.
pub fn check(problem: &Problem, solution: &Solution) -> Result<(), Violation> {
    if solution.bought.len() != problem.packs() || solution.totals.len() != problem.models() {
        return Err(Violation::Shape);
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
