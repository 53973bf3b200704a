//! Pairs for a dance course that bring the highest takings, with prices that prove it.
//!
//! ```
//! use slotwise_core::dance::{Problem, check, solve};
//!
//! // Two ladies, then three gentlemen, each with a bid for two slots.
//! let bids = [5, 1, 5, 1, 1, 1, 2, 2, 3, 4].map(Some).to_vec();
//! let problem = Problem::new(2, 3, 2, bids)?;
//! let solution = solve(&problem);
//! assert_eq!(solution.takings, 15);
//! assert_eq!(check(&problem, &solution), Ok(()));
//! # Ok::<(), slotwise_core::dance::Invalid>(())
//! ```

mod appeal;
mod check;
mod market;
mod network;
mod problem;
mod shortlist;
mod solve;

pub use check::{Violation, check, check_with, is_refuted};
pub use problem::{Invalid, Pair, Problem, Solution, limits};
pub use solve::{Earlier, refute, solve, solve_with};
