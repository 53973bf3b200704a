//! Any school: joint classes, long ones, absences, pins and spread.

mod anneal;
mod board;
mod chain;
mod place;
mod rivals;
mod rounds;

pub use board::Board;
pub use chain::{Chain, Shift};
pub use rounds::General;
