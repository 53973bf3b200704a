//! The ways in which a user finds, reads and changes a school's rules.

mod about;
mod folds;
mod menu;
mod presets;
mod rooms;
mod strength;
mod times;

pub use about::About;
pub use folds::folds;
pub use menu::{Offer, is_filled, lesson_choices, offers};
pub use presets::Preset;
pub use strength::{STRENGTHS, STRONG, USUAL_WISH};
pub use times::Level;
