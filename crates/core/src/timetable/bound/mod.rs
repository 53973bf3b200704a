//! Lower bounds on fatigue. Each is computed in whole numbers, so rounding cannot overstate it.

mod day;
mod day_search;
mod fortnight;
mod loads;
mod penalty;
mod prover;
mod room;
mod solo;
mod value;

pub(super) use loads::least_fatigue_by_load;
pub(super) use prover::Prover;
pub use solo::personal_bests;
pub use value::{Bound, BoundKind};
