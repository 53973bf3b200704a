//! The move of weaving: some periods of a thread go elsewhere, and what they meet comes back.

use super::cloth::{Cloth, Step};
use super::threads::Threads;
use crate::timetable::model::{Model, Time, bits, first_to_last};

/// A throw's luck is a fraction in this many bits.
pub const LUCK_BITS: u32 = 8;

/// How far a chain goes to avoid clashes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// Until there are none, or else it is given up.
    Closed,
    /// Likewise, but only for one of its first people, and for those who have hardly a free period.
    Narrow,
    /// Until its limit, or a thread that cannot make way.
    Short,
}

/// How a chain is made.
#[derive(Clone, Copy)]
pub struct Throw {
    pub thread: usize,
    pub from: Time,
    pub to: Time,
    /// Whether the first step, and whether the others, take whole lessons of a split course.
    pub keeps_lessons: [bool; 2],
    /// Whether what lies between, on one day, closes up behind it and does not swap with it.
    pub rotates: bool,
    pub reach: Reach,
    /// The most steps.
    pub limit: usize,
    /// Decides whose clashes come first.
    pub luck: usize,
}

#[derive(Default)]
pub struct Shuttle {
    pub days: [usize; 2],
    /// By how much each side's periods are rotated to the left.
    turns: [u32; 2],
    pub steps: Vec<Step>,
}

impl Shuttle {
    /// Finds the steps, and takes their starts out of the cloth's. [`Self::put_back`] must follow,
    /// unless the cloth confirms them.
    pub fn throw(
        &mut self,
        model: &Model,
        threads: &Threads,
        cloth: &mut Cloth,
        throw: &Throw,
    ) -> bool {
        let Throw { thread, from, to, .. } = *throw;
        self.days = [from.day(), to.day()];
        self.steps.clear();
        let first = lesson_at(
            threads,
            cloth.starts[thread * model.days + from.day()],
            thread,
            from.period(),
            throw.keeps_lessons[0],
        );
        let offset = i32::from(to.period) - i32::from(from.period);
        let length = (first.count_ones() * threads.list[thread].length) as i32;
        let back = if throw.rotates { -length * offset.signum() } else { -offset };
        self.turns = [offset, back].map(|turn| turn as u32 % u64::BITS);
        if !self.take(model, threads, cloth, thread, 0, first) {
            return false;
        }
        let witnesses = threads.witnesses(thread);
        let lead = witnesses
            .get((throw.luck * witnesses.len()) >> LUCK_BITS)
            .map_or(0, |footprint| footprint.track as usize);
        let is_followed =
            |track: usize| throw.reach != Reach::Narrow || track == lead || threads.is_full[track];
        let mut next = 0;
        while let Some(&Step { thread, side, to, .. }) = self.steps.get(next) {
            let (day, witnesses) = (self.days[!side & 1], threads.witnesses(thread));
            let (later, sooner) = witnesses.split_at((throw.luck * witnesses.len()) >> LUCK_BITS);
            // Everything that the first step passes over has to make way.
            let swept = if throw.rotates && next == 0 {
                first_to_last((first | to).into()) as u32
            } else {
                0
            };
            for (rank, footprint) in sooner.iter().chain(later).enumerate() {
                if !is_followed(footprint.track as usize) {
                    continue;
                }
                let periods = (to * footprint.shape) | if rank == 0 { swept } else { 0 };
                for period in bits(cloth.grid.busy(footprint.track as usize, day) & periods) {
                    for other in cloth.occupants(footprint.track as usize, day, period) {
                        let starts = lesson_at(
                            threads,
                            cloth.starts[other * model.days + day],
                            other,
                            period,
                            throw.keeps_lessons[1],
                        );
                        if starts == 0 {
                            continue;
                        }
                        if self.steps.len() >= throw.limit
                            || !self.take(model, threads, cloth, other, 1 - side, starts)
                        {
                            return throw.reach == Reach::Short;
                        }
                    }
                }
            }
            if threads.list[thread].uses_rooms
                && !self.clear_rooms(model, threads, cloth, next, throw.limit)
            {
                return false;
            }
            next += 1;
        }
        true
    }

    /// Adds a step, and tells whether its thread may go there.
    fn take(
        &mut self,
        model: &Model,
        threads: &Threads,
        cloth: &mut Cloth,
        thread: usize,
        side: usize,
        from: u32,
    ) -> bool {
        let to = u64::from(from).rotate_left(self.turns[side & 1]);
        if to & !u64::from(threads.allowed[thread * model.days + self.days[!side & 1]]) != 0 {
            return false;
        }
        cloth.starts[thread * model.days + self.days[side & 1]] &= !from;
        self.steps.push(Step { thread, side, from, to: to as u32 });
        true
    }

    /// A class with little choice of rooms pushes out whoever has its own.
    fn clear_rooms(
        &mut self,
        model: &Model,
        threads: &Threads,
        cloth: &mut Cloth,
        step: usize,
        limit: usize,
    ) -> bool {
        /// Of more, the others are left to find other rooms.
        const MOST_MET: usize = 4;
        let (step, mut met) = (self.steps[step], [0; MOST_MET]);
        let mut count = 0;
        for (bead, to) in self.beads_of(threads, cloth, step) {
            for &class in &threads.beads[bead].classes {
                let is_particular = model.housing.options(class).len() == 1
                    || !model.lessons[class].room_watches.is_empty();
                let rooms = cloth.grid.rooms_taken(class).filter(|_| is_particular);
                for (place, holder) in met
                    .iter_mut()
                    .skip(count)
                    .zip(rooms.flat_map(|room| cloth.grid.holders(room, class, to)))
                {
                    (*place, count) = (holder, count + 1);
                }
            }
        }
        met[..count].iter().all(|&holder| {
            let (other, day) = (threads.thread_of(holder), self.days[1 - step.side]);
            let period = cloth.grid.start(holder).map_or(0, Time::period);
            let starts =
                lesson_at(threads, cloth.starts[other * model.days + day], other, period, true);
            starts == 0
                || self.steps.len() < limit
                    && self.take(model, threads, cloth, other, 1 - step.side, starts)
        })
    }

    /// The beads that a step moves, and where to. The grid must still have them where they were.
    pub fn beads_of(
        &self,
        threads: &Threads,
        cloth: &Cloth,
        step: Step,
    ) -> impl Iterator<Item = (usize, Time)> {
        let (days, turn) =
            ([self.days[step.side], self.days[1 - step.side]], self.turns[step.side] as u8);
        threads.list[step.thread].beads.iter().filter_map(move |&bead| {
            let from = cloth.grid.start(threads.beads[bead].classes[0])?;
            let to =
                Time { day: days[1] as u8, period: (from.period + turn) % u64::BITS as u8, ..from };
            (from.day() == days[0] && step.from >> from.period & 1 == 1).then_some((bead, to))
        })
    }

    pub fn put_back(&self, model: &Model, cloth: &mut Cloth) {
        for step in &self.steps {
            cloth.starts[step.thread * model.days + self.days[step.side & 1]] |= step.from;
        }
    }
}

/// Those of a thread's `starts` that go with what it has in a period.
fn lesson_at(threads: &Threads, starts: u32, thread: usize, period: usize, is_whole: bool) -> u32 {
    let (longest, own) = (threads.list[thread].longest, starts & 1 << period);
    if longest == 0 {
        return starts;
    }
    if !is_whole || own == 0 {
        return own;
    }
    let later = starts & !starts.wrapping_add(own);
    let earlier = (starts << (31 - period)).leading_ones();
    let run = later | (own - (own >> (earlier - 1)));
    if run.count_ones() <= longest { run } else { own }
}
