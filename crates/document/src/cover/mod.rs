//! Cover for the teachers who are absent on one date.

mod rota;
mod staff;
mod vacancy;

pub use rota::{Proposals, Rota};
pub use vacancy::{Offer, Vacancy};
