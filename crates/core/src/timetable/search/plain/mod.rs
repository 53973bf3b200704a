//! The contest's case, in which classes are edges of a bipartite graph and periods are colours.

mod anneal;
mod colouring;
mod room_prices;
mod schedule;
mod tired;

pub use anneal::PlainAnnealer;
pub use colouring::Colouring;
