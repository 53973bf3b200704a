//! How far a search has come.

use super::{Bound, BoundKind};

/// What is minimised, most important first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(super) struct Score {
    pub unplaced: usize,
    /// Classes away from where a repair found them.
    pub moved: usize,
    /// What the broken wishes cost, in millionths.
    pub penalty: u64,
    pub fatigue: i64,
}

/// A snapshot of one search, or of several merged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Progress {
    pub(super) score: Score,
    /// Only the closest thing to a timetable breaks any.
    pub(super) broken_musts: usize,
    /// What the broken musts weigh where musts are weighed, and otherwise their number.
    pub(super) gravity: u64,
    pub(super) bound: Bound,
    pub(super) broken_wishes: usize,
    /// No timetable has less penalty.
    pub(super) least_penalty: u64,
    /// Holds only for timetables whose penalty is `least_penalty`.
    pub(super) bound_with_wishes: Bound,
    pub(super) moves: u64,
    /// For work that ends without a proof, whether it has ended: a repair, or the search for the
    /// closest timetable.
    pub(super) repair_settled: Option<bool>,
}

impl Progress {
    /// A score about which nothing has been proved.
    pub(super) fn unproven(score: Score) -> Self {
        let bound = Bound { value: 0, kind: BoundKind::Solo };
        Self {
            score,
            broken_musts: 0,
            gravity: 0,
            bound,
            broken_wishes: 0,
            least_penalty: 0,
            bound_with_wishes: bound,
            moves: 0,
            repair_settled: Some(false),
        }
    }

    /// How many musts the closest thing to a timetable breaks.
    #[doc(hidden)]
    pub fn broken_musts(&self) -> usize {
        self.broken_musts
    }

    /// The fatigue of the best timetable, once there is a complete one.
    pub fn fatigue(&self) -> Option<u64> {
        (self.score.unplaced == 0).then_some(self.score.fatigue as u64)
    }

    /// How many classes the best timetable leaves out.
    pub fn unplaced(&self) -> usize {
        self.score.unplaced
    }

    /// How many wishes the best timetable breaks.
    pub fn broken_wishes(&self) -> usize {
        self.broken_wishes
    }

    /// What the broken wishes of the best timetable cost, in millionths.
    #[doc(hidden)]
    pub fn penalty(&self) -> u64 {
        self.score.penalty
    }

    /// Whether the best timetable is complete, and no other has less penalty.
    #[doc(hidden)]
    pub fn has_least_penalty(&self) -> bool {
        self.score.unplaced == 0 && self.score.penalty <= self.least_penalty
    }

    /// No timetable that breaks as few wishes as the best has less fatigue than this.
    pub fn bound(&self) -> Bound {
        if self.has_least_penalty() { self.bound.max(self.bound_with_wishes) } else { self.bound }
    }

    /// Moves tried so far.
    pub fn moves(&self) -> u64 {
        self.moves
    }

    /// Whether the best timetable is complete, breaks only wishes that every timetable must, and
    /// has reached the bound.
    pub fn is_proven(&self) -> bool {
        self.has_least_penalty() && self.fatigue() == Some(self.bound().value)
    }

    /// Whether further steps are pointless: there is a proof, or a repair has settled.
    pub fn is_finished(&self) -> bool {
        self.repair_settled.unwrap_or_else(|| self.is_proven())
    }

    /// Whether this search's timetable is better than the other's.
    pub fn beats(&self, other: &Self) -> bool {
        let rank = |one: &Self| (one.score.unplaced, one.broken_musts > 0, one.gravity, one.score);
        rank(self) < rank(other)
    }

    /// The best score and bounds of two searches of one problem, and the sum of their moves.
    #[must_use]
    pub fn merge(&self, other: &Self) -> Self {
        let best = if other.beats(self) { other } else { self };
        Self {
            score: best.score,
            broken_musts: best.broken_musts,
            gravity: best.gravity,
            broken_wishes: best.broken_wishes,
            least_penalty: self.least_penalty.max(other.least_penalty),
            bound: self.bound.max(other.bound),
            bound_with_wishes: self.bound_with_wishes.max(other.bound_with_wishes),
            moves: self.moves + other.moves,
            repair_settled: self.repair_settled.min(other.repair_settled),
        }
    }
}
