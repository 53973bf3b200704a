//! The solver workers: one job at a time, on as many cores as it turns out to need.

use std::rc::Rc;

use slotwise_core::timetable::Conflict;
use slotwise_document::exact::{Clash, Settled, Unsolved};
use yew::Callback;

use super::job::{Compiled, Goal};
use super::protocol::{Inquest, Reply, Request, WORKER_NAME};
use super::run::{Phase, Run};
use crate::browser::now;
use crate::browser::worker::{Crash, Worker};

/// Most searches are over before more workers could load.
const REINFORCE_AFTER_MS: u64 = 200;
/// Each worker holds its own copy of the problem, and only adds one more seed to the search.
const MOST_WORKERS: usize = 8;
/// A second request waits in each worker, so that none idles while the page is busy.
const REQUESTS_AHEAD: usize = 2;
/// The seeds of two searches are this far apart, which is more than there are workers.
const SEEDS_A_SEARCH: u64 = 256;

/// A worker's reply, to be handed back to [`Pool::receive`].
pub struct Event {
    worker: u32,
    reply: Result<Reply, Crash>,
}

pub enum Outcome {
    /// In percent, of an exact solver.
    Progress(u8),
    Settled(Settled),
    Clash(Clash),
    Searched(Run),
    Impossible(Conflict),
    Failed(String),
}

/// A worker that the pool has hired, and what it owes.
struct Employee {
    id: u32,
    worker: Worker,
    /// Replies still to come, and how many of those belong to cancelled jobs.
    owed: usize,
    stale: usize,
    /// Whether it is inside an exact solver, which only terminating can interrupt.
    is_blocked: bool,
}

struct Job {
    request: Request,
    run: Run,
    /// How many workers have been given it.
    staff: usize,
    has_crashed: bool,
}

pub struct Pool {
    employees: Vec<Employee>,
    job: Option<Job>,
    /// What the last search found to stand in the way.
    conflict: Option<Conflict>,
    on_event: Callback<Event>,
    /// Numbers workers and jobs.
    serial: u32,
}

impl Pool {
    pub fn new(on_event: Callback<Event>) -> Self {
        let mut pool =
            Self { employees: Vec::new(), job: None, conflict: None, on_event, serial: 0 };
        // Loading the first worker overlaps with reading the autosave. A failure shows later.
        _ = pool.hire();
        pool
    }

    /// Cancels whatever is running, and begins this.
    pub fn solve(&mut self, compiled: &Compiled, goal: Goal) -> Option<Outcome> {
        self.cancel();
        self.conflict.take_if(|_| goal != Goal::Closest);
        self.serial += 1;
        let kept = compiled
            .plan()
            .filter(|_| matches!(goal, Goal::Repair | Goal::Improve))
            .map_or_else(Rc::default, |plan| Rc::new(plan.stored.clone()));
        self.job = Some(Job {
            request: compiled.request(goal, self.conflict.as_ref()),
            run: Run::new(self.serial, goal, kept, now()),
            staff: 0,
            has_crashed: false,
        });
        self.assign().err().map(|Crash| self.give_up())
    }

    pub fn cancel(&mut self) {
        self.job = None;
        self.employees.retain(|employee| !employee.is_blocked);
        self.employees.iter_mut().for_each(|employee| employee.stale = employee.owed);
    }

    /// Stops a search so that it can be resumed.
    pub fn pause(&mut self) -> Option<Run> {
        let run = &mut self.job.as_mut()?.run;
        (run.phase == Phase::Searching && !run.film.is_empty()).then(|| {
            run.phase = Phase::Paused;
            run.clone()
        })
    }

    /// Carries on with a search, if the workers still hold it.
    pub fn resume(&mut self, number: u32) -> Option<Run> {
        let job = self
            .job
            .as_mut()
            .filter(|job| job.run.number == number && job.run.phase == Phase::Paused)?;
        job.run.resume(now());
        self.employees.iter_mut().take(job.staff).for_each(Employee::keep_busy);
        Some(job.run.clone())
    }

    /// The second value tells that a worker crashed and the job began again on another.
    pub fn receive(&mut self, event: Event) -> (Option<Outcome>, bool) {
        let Some(index) = self.employees.iter().position(|employee| employee.id == event.worker)
        else {
            return (None, false);
        };
        match event.reply {
            // A worker that is inside an exact solver ends with its job, so this is never stale.
            Ok(Reply::Progress(percent)) => (Some(Outcome::Progress(percent)), false),
            Ok(reply) => (self.take_reply(index, reply), false),
            Err(Crash) => self.recover(),
        }
    }

    fn take_reply(&mut self, index: usize, reply: Reply) -> Option<Outcome> {
        let employee = &mut self.employees[index];
        employee.owed = employee.owed.saturating_sub(1);
        if employee.stale > 0 {
            employee.stale -= 1;
            return None;
        }
        employee.is_blocked = false;
        let is_closest = self.job.as_ref().is_some_and(|job| job.run.goal == Goal::Closest);
        let outcome = match reply {
            Reply::Progress(_) | Reply::WhatIf(_) => return None,
            Reply::Settled(Ok(settled)) => Outcome::Settled(settled),
            Reply::Settled(Err(Unsolved::Clash(clash))) => Outcome::Clash(clash),
            Reply::Impossible(conflict) => {
                Outcome::Impossible(self.conflict.insert(conflict).clone())
            }
            Reply::Faulty(why) | Reply::Settled(Err(Unsolved::Faulty(why))) => {
                Outcome::Failed(format!("The answer failed its check, so it is not shown: {why}."))
            }
            Reply::Searched(progress, ..)
                if is_closest && progress.is_finished() && progress.unplaced() > 0 =>
            {
                Outcome::Failed(
                    "No way was found to place every lesson, even with musts broken.".into(),
                )
            }
            Reply::Searched(progress, frames, inquest) => {
                if let Inquest::Closed(suspicion) = &inquest {
                    self.conflict.clone_from(suspicion);
                }
                let run = &mut self.job.as_mut()?.run;
                run.note(inquest);
                let was_searching = run.phase == Phase::Searching;
                if run.phase != Phase::Finished {
                    // A paused search still collects its last slices, and shows them when resumed.
                    run.record(index, progress, frames, now());
                }
                if run.phase == Phase::Searching {
                    employee.keep_busy();
                }
                let run = run.clone();
                self.reinforce(&run);
                let is_news = was_searching || run.phase == Phase::Finished;
                return (is_news && !run.film.is_empty()).then_some(Outcome::Searched(run));
            }
        };
        self.cancel();
        Some(outcome)
    }

    fn reinforce(&mut self, run: &Run) {
        if run.phase == Phase::Finished {
            return self.cancel();
        }
        let cores = gloo::utils::window().navigator().hardware_concurrency() as usize;
        let is_wanted = run.phase == Phase::Searching
            && run.goal != Goal::Repair
            && run.elapsed >= REINFORCE_AFTER_MS;
        if is_wanted && self.job.as_ref().is_some_and(|job| job.staff < cores.min(MOST_WORKERS)) {
            // The search goes on with the workers it has.
            _ = self.assign();
        }
    }

    /// Gives the job to one more worker.
    fn assign(&mut self) -> Result<(), Crash> {
        let index = self.job.as_ref().map_or(0, |job| job.staff);
        if index == self.employees.len() {
            self.hire()?;
        }
        let (Some(job), employee) = (&mut self.job, &mut self.employees[index]) else {
            return Ok(());
        };
        // A fresh search is the same every time; one that goes on should not retrace the last.
        let seed = index as u64
            + if job.run.goal == Goal::Improve {
                u64::from(job.run.number) * SEEDS_A_SEARCH
            } else {
                0
            };
        match &mut job.request {
            Request::Search(_, options) | Request::Closest(_, options, _) => {
                (options.seed, options.prove) = (seed, index == 0)
            }
            _ => employee.is_blocked = true,
        }
        employee.ask(&job.request);
        job.staff += 1;
        Ok(())
    }

    fn hire(&mut self) -> Result<(), Crash> {
        self.serial += 1;
        let id = self.serial;
        let worker = Worker::start(
            WORKER_NAME,
            self.on_event.reform(move |reply| Event { worker: id, reply }),
        )?;
        self.employees.push(Employee { id, worker, owed: 0, stale: 0, is_blocked: false });
        Ok(())
    }

    /// Replaces the workers and tries the job once more, keeping the best timetable so far.
    fn recover(&mut self) -> (Option<Outcome>, bool) {
        self.employees.clear();
        match &mut self.job {
            Some(job) if job.run.phase == Phase::Searching => {
                job.staff = 0;
                let is_second_crash = std::mem::replace(&mut job.has_crashed, true);
                if is_second_crash || self.assign().is_err() {
                    (Some(self.give_up()), false)
                } else {
                    (None, true)
                }
            }
            _ => {
                self.job = None;
                (None, true)
            }
        }
    }

    fn give_up(&mut self) -> Outcome {
        self.job = None;
        Outcome::Failed("The solver crashed or could not be loaded. Your input is safe.".into())
    }
}

impl Employee {
    fn ask(&mut self, request: &Request) {
        self.worker.send(request);
        self.owed += 1;
    }

    fn keep_busy(&mut self) {
        while self.owed - self.stale < REQUESTS_AHEAD {
            self.ask(&Request::Continue(None));
        }
    }
}
