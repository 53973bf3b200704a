//! From a complete timetable to a cloth.

use super::cloth::Cloth;
use super::moving::{book, house_anywhere};
use super::threads::{Bead, Threads};
use crate::order::Order as _;
use crate::timetable::model::{Grid, Model, Time};
use crate::timetable::search::random::Random;

/// `None` if some classes that have been tied find no start together.
pub fn cloth_of(
    model: &Model,
    threads: &Threads,
    grid: &Grid,
    random: &mut Random,
) -> Option<Cloth> {
    let mut cloth = Cloth::empty(model, threads);
    let is_together = |bead: &&Bead| {
        bead.classes.iter().all(|&class| grid.start(class) == grid.start(bead.classes[0]))
    };
    let (together, apart): (Vec<&Bead>, Vec<&Bead>) = threads.beads.iter().partition(is_together);
    for bead in together {
        let time = grid.start(bead.classes[0])?;
        let can_start = cloth.clashes_at(threads, bead.thread, time).is_some();
        if !can_start || !place(model, threads, &mut cloth, bead, time, grid, random) {
            return None;
        }
    }
    for bead in apart {
        let rank = |&time: &Time| {
            Some((cloth.clashes_at(threads, bead.thread, time)?, random.below(1 << 16), time))
        };
        let mut starts = Vec::from_iter(model.unit_times(bead.unit).iter().filter_map(rank));
        starts.order();
        starts
            .into_iter()
            .find(|&(.., time)| place(model, threads, &mut cloth, bead, time, grid, random))?;
    }
    Some(cloth)
}

/// Puts a bead at a start that it can have, in its rooms or others, and tells whether it found them.
fn place(
    model: &Model,
    threads: &Threads,
    cloth: &mut Cloth,
    bead: &Bead,
    time: Time,
    grid: &Grid,
    random: &mut Random,
) -> bool {
    bead.classes.iter().for_each(|&class| cloth.grid.suppose_put(model, class, time));
    let is_housed = bead.classes.iter().all(|&class| {
        let had = Vec::from_iter(grid.rooms_taken(class));
        book(model, &mut cloth.grid, class, had.into_iter())
            || house_anywhere(model, &mut cloth.grid, class, random)
    });
    match is_housed {
        true => cloth.add(threads, bead.thread, time),
        false => bead.classes.iter().for_each(|&class| cloth.grid.suppose_lift(model, class)),
    }
    is_housed
}
