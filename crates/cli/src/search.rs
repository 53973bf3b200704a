//! The timetable search on several threads, under a clock and Ctrl+C.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use signal_hook::consts::SIGINT;
use slotwise_core::timetable::{Conflict, Errand, Options, Problem, Progress, Timetable, seeker};
use slotwise_document::weight;
use slotwise_document::words::{counted, thousands};

use crate::arguments::Search;
use crate::progress::StatusLine;

/// Leaves time to write the answer within the contest's 10 s.
const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(9);
/// Few enough that a thread notices within milliseconds that another has finished.
const MOVES_PER_STEP: u64 = 2_000;

/// The share of the first thread's work, in percent, that asks why while no timetable is found:
/// little if it is the only one, and most if others go on searching.
const ASKING_ALONE: u8 = 10;
const ASKING_BESIDE_OTHERS: u8 = 80;

/// With `--closest`, a search that has no timetable yet ends after one part in this many of the time,
/// and leaves the rest to the search for the closest.
const PARTS_WITH_CLOSEST: u32 = 2;

pub struct Outcome {
    pub timetable: Timetable,
    /// Of all threads together.
    pub progress: Progress,
    /// What stands in the way, if there is no timetable and the search has found out.
    pub conflict: Option<Conflict>,
}

struct Race<'a> {
    problem: &'a Problem,
    /// Each thread's, but for its seed and whether it proves.
    options: &'a Options,
    errand: &'a Errand,
    settings: &'a Search,
    threads: usize,
    started: Instant,
    time_limit: Option<Duration>,
    interrupted: &'a AtomicBool,
    /// Raised once there is a proof that no timetable exists, as short as it will get.
    is_refuted: AtomicBool,
    /// What each thread last reported.
    all: Mutex<Vec<Option<Progress>>>,
}

/// The time limit counts from `started`.
pub fn search(
    problem: &Problem,
    options: &Options,
    errand: &Errand,
    settings: &Search,
    started: Instant,
    interrupted: &AtomicBool,
) -> Outcome {
    let is_fixed = settings.moves.is_some();
    let cores = || thread::available_parallelism().ok().filter(|_| !is_fixed);
    let threads = settings.threads.or_else(cores).map_or(1, NonZeroUsize::get);
    let race = &Race {
        problem,
        options,
        errand,
        settings,
        started,
        time_limit: settings.time_limit.or((!is_fixed).then_some(DEFAULT_TIME_LIMIT)),
        interrupted,
        is_refuted: AtomicBool::new(false),
        threads,
        all: Mutex::new(vec![None; threads]),
    };
    thread::scope(|scope| {
        // If the system grants fewer threads, the search goes on with those it has.
        let spawn =
            |index| thread::Builder::new().spawn_scoped(scope, move || race.run(index)).ok();
        let others: Vec<_> = (1..threads).map_while(spawn).collect();
        others.into_iter().fold(race.run(0), |best, other| {
            let other = other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            let progress = best.progress.merge(&other.progress);
            let timetable =
                if other.progress.beats(&best.progress) { other.timetable } else { best.timetable };
            Outcome { timetable, progress, conflict: best.conflict }
        })
    })
}

/// Raised by Ctrl+C. A repeat changes nothing, since tools like `timeout` signal twice.
pub fn catch_interrupt() -> Arc<AtomicBool> {
    let interrupted = Arc::new(AtomicBool::new(false));
    // Should this fail, Ctrl+C just keeps its usual meaning.
    let _ = signal_hook::flag::register(SIGINT, Arc::clone(&interrupted));
    interrupted
}

impl Race<'_> {
    fn run(&self, index: usize) -> Outcome {
        let mut options = self.options.clone();
        // The first thread has the seed as given, and no two runs' threads share one.
        options.seed = self.settings.seed.wrapping_add((index as u64) << 32);
        options.prove = index == 0;
        let errand = match self.errand {
            Errand::Best if self.threads == 1 => Errand::BestOrWhyNot(ASKING_ALONE),
            Errand::Best if index == 0 => Errand::BestOrWhyNot(ASKING_BESIDE_OTHERS),
            errand => errand.clone(),
        };
        let mut solver = seeker(self.problem, options, errand);
        let mut status = (index == 0).then(StatusLine::new);

        let (mut has_tried, mut pace) = (false, Pace::default());
        loop {
            let own = solver.progress();
            let all = self.share(index, own);
            let moves_left = self.settings.moves.unwrap_or(u64::MAX).saturating_sub(own.moves());
            // A fixed amount of work must not depend on which thread happens to be ahead.
            let known = if self.settings.moves.is_some() { &own } else { &all };
            if solver.has_inquired() && solver.conflict().is_some_and(|found| found.proof.is_some())
            {
                self.is_refuted.store(true, Ordering::Relaxed);
            }
            if moves_left == 0 || self.is_answered(known) || has_tried && self.is_time_up(&all) {
                return Outcome {
                    timetable: solver.best_timetable(),
                    progress: own,
                    conflict: solver.conflict(),
                };
            }
            if let Some(status) = &mut status {
                status.show(|| describe(&all, self.started.elapsed()));
            }
            if self.settings.moves.is_none()
                && let Some(moves) = pace.moves_left(own.moves(), self.started, self.time_limit)
            {
                solver.expect_moves(moves);
            }
            solver.step(moves_left.min(MOVES_PER_STEP));
            has_tried = true;
        }
    }

    fn share(&self, index: usize, own: Progress) -> Progress {
        let mut all = self.all.lock().unwrap_or_else(PoisonError::into_inner);
        all[index] = Some(own);
        all.iter().flatten().copied().reduce(|one, other| one.merge(&other)).unwrap_or(own)
    }

    fn is_answered(&self, progress: &Progress) -> bool {
        progress.is_finished()
            || self.settings.first && progress.fatigue().is_some()
            || self.is_refuted.load(Ordering::Relaxed)
    }

    fn is_time_up(&self, progress: &Progress) -> bool {
        let gives_way =
            self.settings.closest && *self.errand == Errand::Best && progress.unplaced() > 0;
        let limit =
            self.time_limit.map(|limit| if gives_way { limit / PARTS_WITH_CLOSEST } else { limit });
        self.interrupted.load(Ordering::Relaxed)
            || limit.is_some_and(|limit| self.started.elapsed() >= limit)
    }
}

/// How many moves a thread had done when it last looked at the clock.
#[derive(Default)]
struct Pace {
    moves: u64,
    elapsed: Duration,
}

impl Pace {
    /// Now and then, the moves that the time left would hold at the latest speed.
    fn moves_left(&mut self, moves: u64, started: Instant, limit: Option<Duration>) -> Option<u64> {
        /// In the whole time limit. More follow a change of speed sooner, but measure it less well.
        const LOOKS: u32 = 100;
        let (elapsed, limit) = (started.elapsed(), limit?);
        let interval = Some(elapsed - self.elapsed).filter(|interval| *interval > limit / LOOKS)?;
        let speed = (moves - self.moves) as f64 / interval.as_secs_f64();
        *self = Self { moves, elapsed };
        Some((limit.saturating_sub(elapsed).as_secs_f64() * speed) as u64)
    }
}

fn describe(progress: &Progress, elapsed: Duration) -> String {
    let state = match progress.fatigue() {
        Some(_) if progress.broken_musts() > 0 => {
            format!("{} broken", counted(progress.broken_musts(), "must"))
        }
        Some(fatigue) => {
            let penalty = (progress.penalty() > 0)
                .then(|| format!("penalty {}, ", weight::write(progress.penalty())));
            let bound = thousands(progress.bound().value);
            format!("{}fatigue {}, bound {bound}", penalty.unwrap_or_default(), thousands(fatigue))
        }
        None => format!("{} still to place", counted(progress.unplaced(), "lesson")),
    };
    format!("{:.1} s: {state}. Ctrl+C ends the search.", elapsed.as_secs_f64())
}
