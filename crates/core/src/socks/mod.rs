//! The sealed packs that give the most socks with none left unpaired.
//!
//! ```
//! use slotwise_core::socks::{Problem, check, solve};
//!
//! // Three packs, each with a count for three models.
//! let problem = Problem::new(3, 3, vec![1, 8, 9, 2, 3, 6, 4, 9, 2])?;
//! let solution = solve(&problem);
//! assert_eq!(solution.bought, [false, true, true]);
//! assert_eq!(solution.totals, [6, 12, 8]);
//! assert_eq!(check(&problem, &solution), Ok(()));
//! # Ok::<(), slotwise_core::socks::Invalid>(())
//! ```

mod check;
mod halfway;
mod meter;
mod parity;
mod problem;
mod solve;
mod table;
mod totals;

pub use check::{Violation, check, check_with, is_refuted};
pub use problem::{Invalid, Problem, Solution, limits};
pub use solve::{refute, solve, solve_with};
pub use totals::best_purchase_with;
