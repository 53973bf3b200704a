//! The solver worker.

use slotwise_core::timetable::{self, Errand, Options, Progress, School, Seeker};
use slotwise_document::exact::{self, Allocation, Case};

use super::protocol::{Frame, Inquest, Reply, Request};
use crate::browser::{now, worker};

/// How long a worker searches before it reports, and so how long a cancelled one lingers.
const SLICE_MS: u64 = 40;
/// An exact solver says how far it is only after this long, so that a quick answer does not
/// flicker.
const QUIET_MS: u64 = 300;
/// The moves between two looks at the clock are this part of the search's age, within these limits.
/// Short steps give its quick early gains frames too, and long ones cost less.
const STEPS_AN_AGE: u64 = 6;
const SHORTEST_STEP: u64 = 64;
const LONGEST_STEP: u64 = 8_192;
/// Within a slice, frames are at least this part of the search's age apart, since each copies a
/// whole timetable.
const FRAMES_AN_AGE: u64 = 8;
/// The share of the proving worker's work, in percent, that asks why while it finds no timetable.
const ASKING_PERCENT: u8 = 50;
/// How long a proof may be made shorter before it is shown.
const SHRINKING_MS: u64 = 5_000;

pub fn serve() {
    let (mut search, mut questioned) = (None, None);
    worker::answer_requests(move |request| {
        answer(&mut search, &mut questioned, request).unwrap_or_else(Reply::Faulty)
    });
}

fn answer(
    search: &mut Option<Search>,
    questioned: &mut Option<Box<(Case, Allocation)>>,
    request: Request,
) -> Result<Reply, String> {
    let started = now();
    let on_percent = &mut |percent| {
        if now() > started + QUIET_MS {
            worker::tell_page(&Reply::Progress(percent));
        }
    };
    Ok(match request {
        Request::Settle((cases, earlier)) => {
            Reply::Settled(exact::settle(&cases, &earlier, on_percent))
        }
        Request::WhatIf(brief, choice) => {
            *questioned = brief.or(questioned.take());
            let (case, allocation) = questioned.as_deref().ok_or("no case was given")?;
            Reply::WhatIf(exact::what_if(case, allocation, choice, on_percent)?)
        }
        Request::Search(school, options) => {
            let errand =
                if options.prove { Errand::BestOrWhyNot(ASKING_PERCENT) } else { Errand::Best };
            begin(search, school, options, errand)?
        }
        Request::Closest(school, options, conflict) => {
            begin(search, school, options, Errand::Closest(conflict))?
        }
        Request::Continue(limit) => {
            search.as_mut().ok_or("no search has begun")?.slice(limit.unwrap_or(u64::MAX))
        }
    })
}

fn begin(
    search: &mut Option<Search>,
    school: School,
    options: Options,
    errand: Errand,
) -> Result<Reply, String> {
    let problem = timetable::Problem::new(school).map_err(|why| why.to_string())?;
    if !matches!(errand, Errand::Closest(_))
        && let Some(obstacle) = timetable::find_obstacle(&problem)
    {
        return Ok(Reply::Impossible(timetable::explain(&problem, obstacle)));
    }
    let inquires = matches!(errand, Errand::BestOrWhyNot(_));
    let solver = timetable::seeker(&problem, options, errand);
    let recorded = solver.progress();
    let first = recorded.fatigue().map(|_| Frame::new(&solver.best_timetable(), recorded));
    *search = Some(Search {
        solver,
        recorded: first.as_ref().map(|_| recorded),
        first_complete: 0,
        inquires,
        proved_at: None,
    });
    Ok(Reply::Searched(recorded, first.into_iter().collect(), Inquest::NotItsJob))
}

struct Search {
    solver: Box<dyn Seeker>,
    inquires: bool,
    /// When it first had a proof that there is no timetable.
    proved_at: Option<u64>,
    /// The progress at the last frame.
    recorded: Option<Progress>,
    /// The moves that the first complete timetable took.
    first_complete: u64,
}

impl Search {
    fn reply(&mut self, progress: Progress, frames: Vec<Frame>) -> Reply {
        let is_over = self.solver.has_inquired();
        let inquest = match self.solver.conflict() {
            Some(proved)
                if proved.proof.is_some()
                    && (is_over || now() > *self.proved_at.get_or_insert(now()) + SHRINKING_MS) =>
            {
                return Reply::Impossible(proved);
            }
            suspicion if is_over => Inquest::Closed(suspicion),
            _ if self.inquires => Inquest::Open,
            _ => Inquest::NotItsJob,
        };
        Reply::Searched(progress, frames, inquest)
    }

    fn slice(&mut self, move_limit: u64) -> Reply {
        let deadline = now() + SLICE_MS;
        let mut frames = Vec::new();
        loop {
            let before = self.solver.progress();
            if before.unplaced() > 0 {
                self.first_complete = before.moves();
            }
            // The age is in moves since the first complete timetable.
            let age = before.moves() - self.first_complete;
            let step = (age / STEPS_AN_AGE).clamp(SHORTEST_STEP, LONGEST_STEP);
            self.solver.step(step.min(move_limit.saturating_sub(before.moves())));

            let progress = self.solver.progress();
            let is_last =
                progress.is_finished() || progress.moves() >= move_limit || now() >= deadline;
            let spacing =
                self.recorded.map_or(u64::MAX, |recorded| progress.moves() - recorded.moves());
            let is_due = progress.unplaced() == 0 && spacing >= age / FRAMES_AN_AGE;
            if (is_due || is_last) && self.recorded.is_none_or(|recorded| progress.beats(&recorded))
            {
                frames.push(Frame::new(&self.solver.best_timetable(), progress));
                self.recorded = Some(progress);
            }
            if is_last {
                return self.reply(progress, frames);
            }
        }
    }
}
