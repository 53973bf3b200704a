//! What the three small pages share: asking why of a choice, and requiring or forbidding it.

mod bar;
mod decide;
mod handles;
mod notes;
mod why;

pub use bar::bar;
pub use handles::handles;
pub use notes::{Notes, override_list};
