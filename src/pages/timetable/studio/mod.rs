//! The studio: watch the search, read the week, and move and pin classes by hand.

mod component;
mod everyone;
mod gestures;
mod hold;
mod layout;
mod picture;
mod player;
mod ranking;
mod status;
mod week;

pub use component::Studio;
pub use status::announcement;
