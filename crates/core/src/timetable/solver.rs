//! The search and the bounds, taking turns.

use super::bound::Prover;
use super::progress::Score;
use super::search::Search;
use super::{Booking, Problem, Progress, Slot, Timetable};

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
    /// The named rooms of the timetable in `start`.
    #[doc(hidden)]
    #[cfg_attr(feature = "serde", serde(default))]
    pub bookings: Vec<Option<Booking>>,
    /// Its classes that have been given week B.
    #[doc(hidden)]
    #[cfg_attr(feature = "serde", serde(default))]
    pub in_week_b: Vec<usize>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            seed: 0,
            start: Start::Afresh,
            prove: true,
            bookings: Vec::new(),
            in_week_b: Vec::new(),
        }
    }
}

impl Options {
    /// Begins from a whole timetable, in the way of `start`.
    #[doc(hidden)]
    pub fn beginning(start: fn(Vec<Option<Slot>>) -> Start, timetable: &Timetable) -> Self {
        let Timetable { starts, bookings, in_week_b } = timetable.clone();
        Self { start: start(starts), bookings, in_week_b, ..Self::default() }
    }
}

/// A search for the best timetable, which the caller steps for as long as it likes.
///
/// To use several cores, run one solver on each with its own seed, and stop them all when
/// their [merged](Progress::merge) progress [is finished](Progress::is_finished). A problem
/// without a timetable never finishes, so ask [`find_obstacle`](super::find_obstacle) first.
pub struct Solver {
    problem: Problem,
    search: Search,
    prover: Prover,
    proves: bool,
    /// A move takes longer the more people a class has, and the bounds get as long. With a
    /// contest table's two people a class, this is 1.
    work_per_move: u64,
}

impl Solver {
    /// Prepares a search. A contest table has a valid timetable from this moment.
    pub fn new(problem: &Problem, options: Options) -> Self {
        let (model, is_repair) = (problem.model(), matches!(options.start, Start::Repair(_)));
        let given = match options.start {
            Start::Afresh => Timetable::default(),
            Start::Improve(starts) | Start::Repair(starts) => {
                Timetable { starts, bookings: options.bookings, in_week_b: options.in_week_b }
            }
        };
        let search = Search::new(model, options.seed, &given, is_repair);
        let prover = Prover::new(problem);
        let attendance: usize = model.lessons.iter().map(|lesson| lesson.attendees.len()).sum();
        let contest_attendance = 2 * model.lessons.len();
        let work_per_move = (attendance / contest_attendance.max(1)).max(1) as u64;
        Self { problem: problem.clone(), search, prover, work_per_move, proves: options.prove }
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
            let (penalty, fatigue) = (self.prover.least_penalty(), self.prover.target() as i64);
            self.search.step(
                self.problem.model(),
                moves,
                Score { penalty, fatigue, ..Score::default() },
            );
        }
        if self.proves && has_timetable && !self.progress().is_proven() {
            self.prover.step(&self.problem, moves.saturating_mul(self.work_per_move));
        }
    }

    /// Says that about so many moves are left, so that the last round of annealing ends in time.
    #[doc(hidden)]
    pub fn expect_moves(&mut self, moves: u64) {
        self.search.expect_moves(moves);
    }

    /// The score of the best timetable so far, and the bound.
    pub fn progress(&self) -> Progress {
        let mut progress = Progress {
            score: self.search.score(),
            broken_musts: 0,
            gravity: 0,
            broken_wishes: self.search.broken_wishes(),
            least_penalty: self.prover.least_penalty(),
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
        self.best_timetable().starts
    }

    /// [`Self::best`] with the named rooms.
    #[doc(hidden)]
    pub fn best_timetable(&self) -> Timetable {
        let mut timetable = self.search.best(self.problem.model());
        if self.search.repair_settled().is_none() {
            self.problem.model().sort_twins(&mut timetable.starts);
        }
        timetable
    }
}
