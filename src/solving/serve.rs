//! The solver worker.

use slotwise_core::timetable::{self, Options, Progress, School, Solver};
use slotwise_document::exact;

use super::protocol::{Frame, Reply, Request};
use crate::browser::{now, worker};

/// How long a worker searches before it reports, and so how long a cancelled one lingers.
const SLICE_MS: u64 = 40;
const SHORTEST_STEP: u64 = 64;
const LONGEST_STEP: u64 = 8_192;

pub fn serve() {
    let mut search: Option<Search> = None;
    worker::answer_requests(move |request| {
        answer(&mut search, request).unwrap_or_else(Reply::Faulty)
    });
}

fn answer(search: &mut Option<Search>, request: Request) -> Result<Reply, String> {
    Ok(match request {
        Request::Dance(problem) => {
            Reply::Dance(exact::dance(&problem).map_err(|why| why.to_string())?)
        }
        Request::Seating(cases) => {
            Reply::Seating(exact::seating(&cases).map_err(|why| why.to_string())?)
        }
        Request::Socks(problem) => {
            Reply::Socks(exact::socks(&problem).map_err(|why| why.to_string())?)
        }
        Request::Search(school, options) => begin(search, school, options)?,
        Request::Continue(limit) => {
            search.as_mut().ok_or("no search has begun")?.slice(limit.unwrap_or(u64::MAX))
        }
    })
}

fn begin(search: &mut Option<Search>, school: School, options: Options) -> Result<Reply, String> {
    let problem = timetable::Problem::new(school).map_err(|why| why.to_string())?;
    if let Some(obstacle) = timetable::find_obstacle(&problem) {
        return Ok(Reply::Impossible(obstacle));
    }
    let solver = Solver::new(&problem, options);
    let recorded = solver.progress();
    let first = recorded.fatigue().map(|_| Frame::new(&solver.best_timetable(), recorded));
    *search =
        Some(Search { solver, recorded: first.as_ref().map(|_| recorded), first_complete: 0 });
    Ok(Reply::Searched(recorded, first.into_iter().collect()))
}

struct Search {
    solver: Solver,
    /// The progress at the last frame.
    recorded: Option<Progress>,
    /// The moves that the first complete timetable took.
    first_complete: u64,
}

impl Search {
    fn slice(&mut self, move_limit: u64) -> Reply {
        let deadline = now() + SLICE_MS;
        let mut frames = Vec::new();
        loop {
            let before = self.solver.progress();
            if before.unplaced() > 0 {
                self.first_complete = before.moves();
            }
            // Steps grow with the search, so that its quick early gains get frames too.
            let age = before.moves() - self.first_complete;
            let step = (age / 6).clamp(SHORTEST_STEP, LONGEST_STEP);
            self.solver.step(step.min(move_limit.saturating_sub(before.moves())));

            let progress = self.solver.progress();
            let is_last =
                progress.is_finished() || progress.moves() >= move_limit || now() >= deadline;
            let spacing =
                self.recorded.map_or(u64::MAX, |recorded| progress.moves() - recorded.moves());
            let is_due = progress.unplaced() == 0 && spacing >= age / 8;
            if (is_due || is_last) && self.recorded.is_none_or(|recorded| progress.beats(&recorded))
            {
                frames.push(Frame::new(&self.solver.best_timetable(), progress));
                self.recorded = Some(progress);
            }
            if is_last {
                return Reply::Searched(progress, frames);
            }
        }
    }
}
