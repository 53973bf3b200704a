//! The seating for a birthday party that the children like most.
//!
//! ```
//! use slotwise_core::seating::{Problem, check, solve};
//!
//! // Four children and two seats; child 0 has the birthday. A row is a seat.
//! let problem = Problem::new(4, 2, 0, vec![5, 10, 8, -10, 10, 3, 8, -5])?;
//! let answer = solve(&problem);
//! assert_eq!(check(&problem, &answer), Ok(()));
//! let solution = answer?;
//! assert_eq!((solution.total, solution.seated), (20, vec![Some(1), Some(0)]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod guests;
mod losses;
mod matching;
mod nearest;
mod problem;
mod search;
mod solve;
mod sweep;

pub use check::{Violation, check, check_with, is_refuted};
pub use problem::{Invalid, NoSeating, Problem, Solution, limits};
pub use solve::{refute, solve, solve_with};
