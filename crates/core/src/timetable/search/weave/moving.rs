//! What monitors see of a move beside its tracks: starts, tallies and rooms.

use super::cloth::Cloth;
use super::shuttle::Shuttle;
use super::threads::Threads;
use crate::timetable::model::{Grid, Model, RoomOption, Time};
use crate::timetable::search::random::Random;

#[derive(Clone, Copy)]
pub enum Moment {
    Before,
    After,
}

/// The classes of the move in hand.
#[derive(Default)]
pub struct Moving {
    /// Each with where it was, and where it goes.
    classes: Vec<(usize, [Time; 2])>,
    /// The rooms that they had, each after its class.
    rooms: Vec<(usize, usize)>,
}

impl Moving {
    pub fn gather(&mut self, threads: &Threads, cloth: &Cloth, shuttle: &Shuttle) {
        self.classes.clear();
        for &step in &shuttle.steps {
            for (bead, to) in shuttle.beads_of(threads, cloth, step) {
                for &class in &threads.beads[bead].classes {
                    self.classes.extend(cloth.grid.start(class).map(|from| (class, [from, to])));
                }
            }
        }
    }

    /// Shows the starts as they were, or as they will be.
    pub fn show_starts(&self, grid: &mut Grid, moment: Moment) {
        self.classes
            .iter()
            .for_each(|&(class, times)| grid.suppose_start(class, times[moment as usize]));
    }

    /// Takes the classes from their old starts into their new tallies and rooms, and tells whether
    /// each that needs a room has one. If the move is not kept, [`Self::move_back`] must follow.
    pub fn move_in(&mut self, model: &Model, grid: &mut Grid, random: &mut Random) -> bool {
        self.rooms.clear();
        for &(class, _) in &self.classes {
            self.rooms.extend(grid.rooms_taken(class).map(|room| (class, room)));
        }
        self.relocate(model, grid, Moment::After);
        // Whoever can keep their room does, before the others choose.
        self.rebook(model, grid);
        self.classes.iter().all(|&(class, _)| {
            grid.room(class).is_some() || house_anywhere(model, grid, class, random)
        })
    }

    pub fn move_back(&self, model: &Model, grid: &mut Grid) {
        self.relocate(model, grid, Moment::Before);
        self.rebook(model, grid);
    }

    /// Books the rooms that the classes had, where those are free.
    fn rebook(&self, model: &Model, grid: &mut Grid) {
        for had in self.rooms.chunk_by(|one, next| one.0 == next.0) {
            book(model, grid, had[0].0, had.iter().map(|&(_, room)| room));
        }
    }

    fn relocate(&self, model: &Model, grid: &mut Grid, moment: Moment) {
        for &(class, times) in &self.classes {
            grid.suppose_lift(model, class);
            grid.suppose_put(model, class, times[moment as usize]);
        }
    }
}

/// Gives a class these rooms if all are free.
pub fn book(
    model: &Model,
    grid: &mut Grid,
    class: usize,
    rooms: impl Iterator<Item = usize> + Clone,
) -> bool {
    let is_free = |room: usize| {
        grid.start(class).is_some_and(|time| grid.is_room_free(model, room, class, time))
    };
    let are_free = rooms.clone().all(is_free);
    if are_free {
        for (key, room) in rooms.enumerate() {
            grid.set_key(model, class, key, Some(room));
        }
    }
    are_free
}

/// Gives a class any free room, and tells whether it has what it needs.
pub fn house_anywhere(model: &Model, grid: &mut Grid, class: usize, random: &mut Random) -> bool {
    let (options, Some(time)) = (model.housing.options(class), grid.start(class)) else {
        return false;
    };
    let (later, sooner) =
        options.split_at(if options.len() > 1 { random.below(options.len()) } else { 0 });
    let is_booked = sooner.iter().chain(later).any(|RoomOption { room, sets }| {
        if sets.is_empty() {
            return book(model, grid, class, [*room].into_iter());
        }
        let mut rooms = vec![*room];
        for set in sets {
            rooms.extend(set.iter().find(|&&real| {
                !rooms.contains(&real) && grid.is_room_free(model, real, class, time)
            }));
        }
        rooms.len() > sets.len() && book(model, grid, class, rooms.into_iter())
    });
    is_booked || !model.housing.needs_room(class)
}
