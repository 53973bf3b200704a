//! A complete timetable in which a person may have two classes at once, though not three.

use super::threads::Threads;
use crate::timetable::model::{Grid, Model, Time, bits};
use crate::timetable::search::seen::Seen;

const NOBODY: u32 = u32::MAX;

/// Some starts of a thread, on their way from one of two days to the other.
#[derive(Clone, Copy)]
pub struct Step {
    pub thread: usize,
    /// Which of the two it leaves.
    pub side: usize,
    pub from: u32,
    pub to: u32,
}

/// A track as it was on the two days.
#[derive(Clone, Copy)]
pub struct Before {
    pub track: usize,
    pub busy: [u32; 2],
    pub twice: [u32; 2],
}

pub struct Cloth {
    /// What monitors see. Its tracks have a period if any class covers it.
    pub grid: Grid,
    days: usize,
    periods: usize,
    /// Per thread and day.
    pub starts: Vec<u32>,
    /// Per track and day, the periods that two classes cover.
    twice: Vec<u32>,
    /// Up to two threads per track and period of the week.
    occupants: Vec<[u32; 2]>,
    /// The tracks that [`Self::suppose`] has changed.
    pub touches: Vec<Before>,
    touched: Seen,
}

impl Cloth {
    pub fn empty(model: &Model, threads: &Threads) -> Self {
        let mut grid = Grid::new(model);
        grid.suppose_complete();
        Self {
            grid,
            days: model.days,
            periods: model.periods,
            starts: vec![0; threads.list.len() * model.days],
            twice: vec![0; model.track_count * model.days],
            occupants: vec![[NOBODY; 2]; model.attendees.len() * model.slots()],
            touches: Vec::new(),
            touched: Seen::new(model.track_count),
        }
    }

    pub fn twice(&self, track: usize, day: usize) -> u32 {
        self.twice[track * self.days + day]
    }

    /// The threads that an attendee has in a busy period.
    pub fn occupants(
        &self,
        attendee: usize,
        day: usize,
        period: usize,
    ) -> impl Iterator<Item = usize> + use<> {
        let both = self.occupants[(attendee * self.days + day) * self.periods + period];
        both.into_iter().take_while(|&thread| thread != NOBODY).map(|thread| thread as usize)
    }

    /// How many clashes one more start of a thread would bring, unless it cannot have it.
    pub fn clashes_at(&self, threads: &Threads, thread: usize, time: Time) -> Option<u32> {
        let (day, at) = (time.day(), thread * self.days + time.day());
        let is_open = (threads.allowed[at] & !self.starts[at]) >> time.period & 1 == 1;
        if !is_open {
            return None;
        }
        threads.footprints(thread).iter().try_fold(0, |clashes, footprint| {
            let (track, periods) = (footprint.track as usize, footprint.shape << time.period);
            (self.twice(track, day) & periods == 0)
                .then(|| clashes + (self.grid.busy(track, day) & periods).count_ones())
        })
    }

    /// Gives a thread a start that it can have.
    pub fn add(&mut self, threads: &Threads, thread: usize, time: Time) {
        self.starts[thread * self.days + time.day()] |= 1 << time.period;
        for footprint in threads.footprints(thread) {
            self.cover(footprint.track as usize, time.day(), footprint.shape << time.period);
        }
        self.seat(threads, thread, time.day(), 1 << time.period, true);
    }

    /// Tells whether no period is then covered three times.
    fn cover(&mut self, track: usize, day: usize, periods: u32) -> bool {
        let at = track * self.days + day;
        let (busy, twice) = (&mut self.grid.supposed_masks()[at], &mut self.twice[at]);
        let fits = *twice & periods == 0;
        *twice |= *busy & periods;
        *busy |= periods;
        fits
    }

    /// Shows some steps in the tracks, and tells whether they can be taken. Either
    /// [`Self::retract`] or [`Self::confirm`] must follow.
    pub fn suppose(&mut self, threads: &Threads, days: [usize; 2], steps: &[Step]) -> bool {
        self.touches.clear();
        self.touched.clear();
        let masks = self.grid.supposed_masks();
        for step in steps {
            for footprint in threads.footprints(step.thread) {
                let track = footprint.track as usize;
                let places = days.map(|day| track * self.days + day);
                if self.touched.insert(track) {
                    self.touches.push(Before {
                        track,
                        busy: places.map(|at| masks[at]),
                        twice: places.map(|at| self.twice[at]),
                    });
                }
                let (at, periods) = (places[step.side & 1], step.from * footprint.shape);
                masks[at] &= !periods | self.twice[at];
                self.twice[at] &= !periods;
            }
        }
        let mut fits = true;
        for (index, step) in steps.iter().enumerate() {
            let day = days[!step.side & 1];
            // Within one day, two periods of a thread can come to one place from both sides.
            let meets = |other: &Step| other.thread == step.thread && other.to & step.to != 0;
            fits &= days[0] != days[1] || !steps[..index].iter().any(meets);
            fits &= self.starts[step.thread * self.days + day] & step.to == 0;
            for footprint in threads.footprints(step.thread) {
                fits &= self.cover(footprint.track as usize, day, step.to * footprint.shape);
            }
        }
        fits
    }

    pub fn retract(&mut self, days: [usize; 2]) {
        let masks = self.grid.supposed_masks();
        for touch in &self.touches {
            for (side, day) in days.into_iter().enumerate() {
                (masks[touch.track * self.days + day], self.twice[touch.track * self.days + day]) =
                    (touch.busy[side], touch.twice[side]);
            }
        }
    }

    /// The steps' old starts must be out of `starts`.
    pub fn confirm(&mut self, threads: &Threads, days: [usize; 2], steps: &[Step]) {
        steps
            .iter()
            .for_each(|step| self.seat(threads, step.thread, days[step.side], step.from, false));
        for step in steps {
            let starts = &mut self.starts[step.thread * self.days + days[1 - step.side]];
            debug_assert_eq!(*starts & step.to, 0);
            *starts |= step.to;
            self.seat(threads, step.thread, days[1 - step.side], step.to, true);
        }
    }

    fn seat(&mut self, threads: &Threads, thread: usize, day: usize, starts: u32, arrives: bool) {
        for footprint in threads.footprints(thread) {
            let first = (footprint.track as usize * self.days + day) * self.periods;
            // Only attendees have occupants.
            let Some(row) = self.occupants.get_mut(first..first + self.periods) else { continue };
            for period in bits(starts * footprint.shape) {
                let [one, other] = row[period];
                row[period] = match arrives {
                    true => [thread as u32, one],
                    false => [if one == thread as u32 { other } else { one }, NOBODY],
                };
            }
        }
    }
}
