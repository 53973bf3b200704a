//! Putting a timetable back on a board.

use super::board::Board;
use super::housing::{Tolls, house};
use super::layout::Layout;
use super::random::Random;
use crate::timetable::model::{Model, Time};

impl Layout {
    /// Empties a board, and puts as much of this on it as is valid. Classes that cannot move go
    /// first, and those whose rooms will not do go last.
    pub fn lay_on(&self, model: &Model, board: &mut Board) {
        board.guard_wishes(false);
        (0..model.units.len()).for_each(|unit| board.lift(model, unit));
        board.settle(model);
        let (fixed, free): (Vec<usize>, _) =
            (0..model.units.len()).partition(|&unit| model.is_fixed(unit));
        let mut random = Random::new(0);
        for may_change_rooms in [false, true] {
            for &unit in fixed.iter().chain(&free) {
                let class = model.units[unit].classes[0];
                let Some(time) = model.fixed_start(class).or(self.start(class)) else { continue };
                if board.start(unit).is_some()
                    || !model.allows(class, time)
                    || !board.is_free(model, unit, time)
                {
                    continue;
                }
                let mark = board.mark();
                board.put(model, unit, time);
                let is_housed = model.units[unit].classes.iter().all(|&class| {
                    self.book(model, board, class, time)
                        || (may_change_rooms
                            && house(model, board, class, &Tolls::FREE_ROOMS_ONLY, &mut random)
                                .is_some())
                });
                let is_wish = |watch: usize| model.watches[watch].price.is_some();
                if !is_housed || !board.settle_while(model, |watch, _, _| is_wish(watch)) {
                    board.roll_back(model, mark);
                }
            }
        }
        board.commit(model);
    }

    /// Gives a placed class the rooms that it has here, if it may have them.
    fn book(&self, model: &Model, board: &mut Board, class: usize, time: Time) -> bool {
        let (housing, rooms) = (&model.housing, Vec::from_iter(self.rooms(class)));
        let Some((&room, real_rooms)) = rooms.split_first() else {
            return !housing.needs_room(class);
        };
        let option = housing.options(class).iter().find(|option| option.room == room);
        if !option.is_some_and(|option| option.is_made_of(real_rooms)) {
            return false;
        }
        let mark = board.mark();
        for room in rooms.iter().copied() {
            if !board.grid.is_room_free(model, room, class, time) {
                board.roll_back(model, mark);
                return false;
            }
            board.take_room(model, class, room);
        }
        true
    }
}
