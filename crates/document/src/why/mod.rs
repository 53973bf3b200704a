//! Why there is no timetable, and what a timetable leaves unmet, in the school's own sentences.

mod conflict;
mod demand;
mod unmet;

pub use conflict::{Explanation, explanation};
pub use demand::{Demand, Remedy};
pub use unmet::{Unmet, broken_musts, unmet_wishes, wishes};
