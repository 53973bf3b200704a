//! The solvers of Slotwise, one module per problem.
//!
//! Each module has a `Problem` that is valid by construction, a solver, and a `check`
//! that shares no code with the solver. Everything is counted from 0. Nothing here
//! reads a file or a clock or starts a thread, so it runs unchanged in WebAssembly.

#![warn(missing_docs)]

#[doc(hidden)]
pub mod cover;
pub mod dance;
#[doc(hidden)]
pub mod order;
#[doc(hidden)]
pub mod overrides;
pub mod seating;
pub mod socks;
pub mod timetable;
