//! Backtracking, which settles the small problems that no count explains.

use crate::timetable::model::{Model, Time};
use crate::timetable::search::Board;

/// With more classes, backtracking would only use up its patience.
const MOST_CLASSES: usize = 60;
/// Looking at so many starts, to choose the next unit, counts as one placement.
const STARTS_A_PLACEMENT: usize = 8;

/// Whether every arrangement fails, as far as trying so many placements can tell.
pub fn is_exhausted(model: &Model, patience: usize) -> bool {
    model.lessons.len() <= MOST_CLASSES && {
        let board = Board::new(model, None);
        Backtracker { model, board, patience }.is_dead_end()
    }
}

struct Backtracker<'a> {
    model: &'a Model,
    board: Board,
    patience: usize,
}

/// Every method says false when a timetable is found, and also when patience runs out.
impl Backtracker<'_> {
    fn is_dead_end(&mut self) -> bool {
        let model = self.model;
        self.board.settle(model);
        if !self.board.breaches().is_empty() {
            return true;
        }
        let choices = self.board.waiting().iter().map(|&unit| {
            let times = model.times(model.units[unit].classes[0]);
            (
                unit,
                times.filter(|&time| self.board.is_free(model, unit, time)).collect::<Vec<Time>>(),
            )
        });
        let Some((unit, times)) = choices.min_by_key(|(unit, times)| (times.len(), *unit)) else {
            return false;
        };
        let starts = self.board.waiting().len() * model.slots();
        self.patience = self.patience.saturating_sub(starts / STARTS_A_PLACEMENT);
        times.into_iter().all(|time| {
            self.fails_after(|this| {
                this.board.put(model, unit, time);
                this.no_rooms_help(&model.units[unit].classes, time)
            })
        })
    }

    fn fails_after(&mut self, attempt: impl FnOnce(&mut Self) -> bool) -> bool {
        let Some(patience) = self.patience.checked_sub(1) else { return false };
        self.patience = patience;
        let mark = self.board.mark();
        let has_failed = attempt(self);
        self.board.roll_back(self.model, mark);
        has_failed
    }

    fn no_rooms_help(&mut self, classes: &[usize], time: Time) -> bool {
        let Some((&class, rest)) = classes.split_first() else { return self.is_dead_end() };
        let housing = &self.model.housing;
        let with_room = housing.options(class).iter().all(|option| {
            let sets = [&[vec![option.room]], &option.sets[..]].concat();
            self.no_choice_helps(class, &sets, rest, time)
        });
        with_room && (housing.needs_room(class) || self.no_rooms_help(rest, time))
    }

    /// Tries every way to give a class a room of each set.
    fn no_choice_helps(
        &mut self,
        class: usize,
        sets: &[Vec<usize>],
        rest: &[usize],
        time: Time,
    ) -> bool {
        let Some((set, later)) = sets.split_first() else { return self.no_rooms_help(rest, time) };
        set.iter().all(|&room| {
            !self.board.grid.is_room_free(self.model, room, class, time)
                || self.fails_after(|this| {
                    this.board.take_room(this.model, class, room);
                    this.no_choice_helps(class, later, rest, time)
                })
        })
    }
}
