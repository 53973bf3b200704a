//! The studio: watch the search, read the week, and move and pin classes by hand.

mod bars;
mod component;
mod gestures;
mod handling;
mod hold;
mod layout;
mod legend;
mod master;
mod message;
mod notes;
mod picture;
mod player;
mod ranking;
mod status;
mod unmet;
mod week;
mod zoom;

pub use component::Studio;
pub use status::announcement;
