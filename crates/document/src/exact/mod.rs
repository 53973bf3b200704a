//! The three small problems behind one face: solving with overrides, what they cost, and asking why.

mod allocation;
mod problem;
mod settle;
mod what_if;
mod wording;

pub use allocation::{Allocation, Difference};
pub use problem::{Case, Problem};
pub use settle::{Clash, Settled, Unsolved, settle};
pub use what_if::{WhatIf, what_if};
pub use wording::Wording;
