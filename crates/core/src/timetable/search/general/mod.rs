//! Any school: joint classes, long ones, absences, pins and spread.

mod anneal;
mod board;
mod chain;
mod place;

pub use anneal::ChainAnnealer;
pub use board::Board;
pub use chain::{Chain, Shift};
pub use place::Placer;
