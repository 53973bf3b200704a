//! The record of one timetable search, over all its workers.

use std::rc::Rc;

use slotwise_core::timetable::{Conflict, Progress, Timetable};

use super::job::Goal;
use super::protocol::{Frame, Inquest};

/// A longer film drops every other frame. This trades a finer playback against memory.
const MOST_FRAMES: usize = 160;
/// A search stops when it has not improved for so many times as long as it took to find its best,
/// within these limits. They trade a late improvement against every core kept busy. One that is
/// still asking why it is stuck gets the longest.
const PATIENCE_FACTOR: u64 = 2;
const SHORTEST_PATIENCE_MS: u64 = 6_000;
const LONGEST_PATIENCE_MS: u64 = 40_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Searching,
    /// It ended with a proof, or a repair has settled.
    Finished,
    /// It was stopped, or stopped by itself, and could go on.
    Paused,
}

#[derive(Clone)]
pub struct Run {
    /// Tells one search from the next.
    pub number: u32,
    pub goal: Goal,
    pub phase: Phase,
    /// The timetable that it began with.
    pub kept: Rc<Timetable>,
    /// Ever better timetables. Only the last can be partial, and then it is the only one.
    pub film: Vec<Rc<Frame>>,
    /// What seems to keep the timetable from being whole, though there is no proof.
    pub suspicion: Option<Rc<Conflict>>,
    /// Whether a worker may yet say why there is no timetable.
    is_inquiring: bool,
    /// The latest word from each worker.
    reports: Vec<Progress>,
    /// Milliseconds spent searching.
    pub elapsed: u64,
    improved_at: u64,
    last_heard: u64,
}

impl Run {
    pub fn new(number: u32, goal: Goal, kept: Rc<Timetable>, now: u64) -> Self {
        let (film, reports) = (Vec::new(), Vec::new());
        Self {
            number,
            goal,
            kept,
            phase: Phase::Searching,
            film,
            reports,
            suspicion: None,
            is_inquiring: false,
            elapsed: 0,
            improved_at: 0,
            last_heard: now,
        }
    }

    pub fn progress(&self) -> Option<Progress> {
        let all = self.reports.iter().copied().reduce(|all, one| all.merge(&one))?;
        // After a crash, the film can be ahead of every worker.
        let filmed =
            self.film.last().map(|frame| frame.progress).filter(|filmed| filmed.beats(&all));
        Some(filmed.map_or(all, |filmed| all.merge(&filmed)))
    }

    pub(super) fn note(&mut self, inquest: Inquest) {
        match inquest {
            Inquest::NotItsJob => {}
            Inquest::Open => self.is_inquiring = true,
            Inquest::Closed(suspicion) => {
                (self.is_inquiring, self.suspicion) = (false, suspicion.map(Rc::new))
            }
        }
    }

    pub fn record(&mut self, worker: usize, progress: Progress, frames: Vec<Frame>, now: u64) {
        self.elapsed += now.saturating_sub(std::mem::replace(&mut self.last_heard, now));
        self.reports.resize(self.reports.len().max(worker + 1), progress);
        self.reports[worker] = progress;
        for frame in frames {
            if self.film.last().is_none_or(|best| frame.progress.beats(&best.progress)) {
                self.film.retain(|earlier| earlier.progress.unplaced() == 0);
                self.film.push(Rc::new(frame));
                self.improved_at = self.elapsed;
            }
        }
        if self.film.len() > MOST_FRAMES {
            let last = self.film.len() - 1;
            let mut numbers = 0..;
            self.film
                .retain(|_| numbers.next().is_some_and(|number| number % 2 == 0 || number == last));
        }
        let is_stuck =
            self.is_inquiring && self.film.last().is_none_or(|best| best.progress.unplaced() > 0);
        let least = if is_stuck { LONGEST_PATIENCE_MS } else { SHORTEST_PATIENCE_MS };
        let patience = (PATIENCE_FACTOR * self.improved_at).clamp(least, LONGEST_PATIENCE_MS);
        if self.progress().is_some_and(|all| all.is_finished()) {
            self.phase = Phase::Finished;
        } else if self.elapsed > self.improved_at + patience {
            self.phase = Phase::Paused;
        }
    }

    pub fn resume(&mut self, now: u64) {
        (self.phase, self.improved_at, self.last_heard) = (Phase::Searching, self.elapsed, now);
    }
}
