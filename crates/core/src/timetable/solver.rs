//! The search and the bounds, taking turns.

use super::bound::Prover;
use super::model::{Model, Time};
use super::search::Search;
use super::{Problem, Progress, Slot};

/// Where a search begins. A timetable given here may be partial or break rules.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Start {
    /// From nothing.
    #[default]
    Afresh,
    /// From this timetable, free to move any class that is not pinned.
    Improve(Vec<Option<Slot>>),
    /// From this timetable, making it valid with as few moves as the search can find.
    Repair(Vec<Option<Slot>>),
}

/// Settings of a [`Solver`]. Start from `Options::default()`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Options {
    /// The same seed and steps give the same timetable on every platform.
    pub seed: u64,
    /// Where the search begins.
    pub start: Start,
    /// Whether to work on stronger bounds too. Of several solvers, one is enough.
    pub prove: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 0, start: Start::Afresh, prove: true }
    }
}

/// A search for the best timetable, which the caller steps for as long as it likes.
///
/// To use several cores, run one solver on each with its own seed, and stop them all when
/// their [merged](Progress::merge) progress [is finished](Progress::is_finished). A problem
/// without a timetable never finishes, so ask [`find_obstacle`](super::find_obstacle) first.
pub struct Solver {
    model: Model,
    search: Search,
    prover: Prover,
    proves: bool,
    /// A move takes longer the more people a class has, and the bounds get as long.
    work_per_move: u64,
}

impl Solver {
    /// Prepares a search. A contest table has a valid timetable from this moment.
    pub fn new(problem: &Problem, options: Options) -> Self {
        let model = Model::new(problem);
        let search = Search::new(&model, options.seed, &options.start);
        let prover = Prover::new(&model);
        let attendance: usize = model.lessons.iter().map(|lesson| lesson.attendees.len()).sum();
        let work_per_move = (attendance / (2 * model.lessons.len()).max(1)).max(1) as u64;
        Self { model, search, prover, work_per_move, proves: options.prove }
    }

    /// Tries about this many moves, or fewer if the search finishes.
    ///
    /// Ten thousand take from a fifth of a millisecond on a contest table to tens of
    /// milliseconds on a large school.
    pub fn step(&mut self, moves: u64) {
        if self.progress().is_finished() {
            return;
        }
        // Bounds wait for the step after the first timetable, so they never delay it.
        let has_timetable = self.search.score().unplaced == 0;
        if self.search.repair_settled() != Some(true) {
            self.search.step(&self.model, moves, self.prover.target());
        }
        if self.proves && has_timetable && !self.progress().is_proven() {
            self.prover.step(&self.model, moves.saturating_mul(self.work_per_move));
        }
    }

    /// The score of the best timetable so far, and the bound.
    pub fn progress(&self) -> Progress {
        let mut progress = Progress {
            score: self.search.score(),
            bound: self.prover.bound(),
            bound_with_wishes: self.prover.bound_with_wishes(),
            moves: self.search.moves(),
            repair_settled: None,
        };
        let is_proving = self.proves && self.prover.is_worth_waiting_for() && !progress.is_proven();
        progress.repair_settled =
            self.search.repair_settled().map(|settled| settled && !is_proving);
        progress
    }

    /// The start of each class in the best timetable so far, which may leave some out.
    pub fn best(&self) -> Vec<Option<Slot>> {
        let mut times = self.search.best(&self.model);
        if self.search.repair_settled().is_none() {
            self.model.sort_twins(&mut times);
        }
        times.into_iter().map(|time| time.map(Time::slot)).collect()
    }
}
