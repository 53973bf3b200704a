//! Weekly timetables with the least fatigue, and bounds that prove it.
//!
//! ```
//! use slotwise_core::timetable::{Class, Options, Problem, Role, School, Solver, check};
//!
//! // One professor gives three groups a class each, in the contest's week.
//! let mut school = School::default();
//! let professor = school.add_person(Role::Professor);
//! for _ in 0..3 {
//!     let group = school.add_person(Role::Group);
//!     school.classes.push(Class::new([group, professor]));
//! }
//! let problem = Problem::new(school)?;
//!
//! let mut solver = Solver::new(&problem, Options::default());
//! while !solver.progress().is_finished() && solver.progress().moves() < 1_000_000 {
//!     solver.step(10_000);
//! }
//!
//! let report = check(&problem, &solver.best());
//! assert!(report.violations.is_empty());
//! assert_eq!(report.fatigue, 52);
//! assert!(solver.progress().is_proven());
//! # Ok::<(), slotwise_core::timetable::Invalid>(())
//! ```

mod bound;
mod check;
mod explain;
mod facts;
mod hand;
pub mod limits;
mod model;
mod modelling;
mod obstacle;
mod price;
mod problem;
mod progress;
mod room_numbers;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod rules;
mod school;
mod scope;
mod search;
mod solution;
mod solver;
mod validation;

#[doc(hidden)]
pub use bound::personal_bests;
pub use bound::{Bound, BoundKind};
pub use check::{Report, Violation, check};
#[doc(hidden)]
pub use check::{check_timetable, culprits};
#[doc(hidden)]
pub use explain::{Conflict, Errand, Must, Seeker, broken_musts, explain, force_in, seeker};
pub use facts::{Class, Person, Role, Slot, Spread, SpreadRule, Week};
#[doc(hidden)]
pub use facts::{Room, Split, Stretch, Weeks, Window};
#[doc(hidden)]
pub use hand::{Landing, landings};
#[doc(hidden)]
pub use model::one_of_each;
pub use obstacle::{Obstacle, find_obstacle};
pub use problem::Problem;
pub use progress::Progress;
pub use room_numbers::assign_rooms;
#[doc(hidden)]
pub use room_numbers::number_rooms;
pub use school::School;
#[doc(hidden)]
pub use solution::{Booking, Meeting, Timetable};
pub use solver::{Options, Solver, Start};
pub use validation::Invalid;
