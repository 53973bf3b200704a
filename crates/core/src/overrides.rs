//! What an organiser decides in place of the solver, in a dance, a seating or a purchase of socks.
//!
//! In each, *subjects* pick at most one *option*: people a slot, children a seat, and packs the one
//! option of being bought.

#![allow(missing_docs)]

/// The option that a subject gets, or `None` if it is left out.
pub type Pick = Option<usize>;

/// The only option of a pack of socks.
pub const BOUGHT: Pick = Some(0);

/// Requires or forbids an option for a subject. Its fields are part of saved files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Override {
    /// One that the problem has. Solvers and checkers may panic on any other.
    pub subject: usize,
    /// `None` stands for any option.
    pub option: Option<usize>,
    /// Or else it is forbidden.
    pub is_required: bool,
}

impl Override {
    pub fn allows(&self, pick: Pick) -> bool {
        let is_picked = pick.is_some() && (self.option.is_none() || self.option == pick);
        is_picked == self.is_required
    }
}

/// Whether all overrides leave a subject this pick.
pub fn allow(overrides: &[Override], subject: usize, pick: Pick) -> bool {
    overrides.iter().all(|one| one.subject != subject || one.allows(pick))
}

/// Numbers that prove that no answer keeps some overrides. Each problem's checker says how.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refutation(pub Vec<i64>);
