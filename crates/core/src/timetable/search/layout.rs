//! Timetables at rest: kept as the best, given as a start, or put back on a board.

use super::board::Board;
use super::housing::{Tolls, house};
use super::random::Random;
use crate::order::Order as _;
use crate::timetable::model::{Grid, Model, Source, Time};
use crate::timetable::progress::Score;
use crate::timetable::{Booking, Timetable};

#[derive(Clone, Default)]
pub struct Layout {
    starts: Vec<Option<Time>>,
    /// The rooms of all classes in turn, and where those of each class end.
    rooms: Vec<u16>,
    ends: Vec<u32>,
}

impl Layout {
    /// As much of a timetable as names real times and rooms.
    pub fn of(model: &Model, timetable: &Timetable) -> Self {
        let mut layout = Self::default();
        for class in 0..model.lessons.len() {
            let booking = timetable.booking(class).into_iter();
            let rooms =
                booking.flat_map(|booking| [&booking.room].into_iter().chain(&booking.real_rooms));
            let rooms = rooms.copied().take_while(|&room| room < model.housing.room_count());
            let is_in_b = model.has_choice_of_week(class) && timetable.is_in_week_b(class);
            let start = timetable.start(class).and_then(|slot| model.time_of(slot));
            layout.push(start.map(|time| Time { is_in_b, ..time }), rooms);
        }
        layout
    }

    fn push(&mut self, start: Option<Time>, rooms: impl Iterator<Item = usize>) {
        self.starts.push(start);
        self.rooms.extend(rooms.map(|room| room as u16));
        self.ends.push(self.rooms.len() as u32);
    }

    pub fn taken_from(model: &Model, grid: &Grid) -> Self {
        let mut layout = Self::default();
        layout.copy_from(model, grid);
        layout
    }

    fn copy_from(&mut self, model: &Model, grid: &Grid) {
        self.starts.clear();
        self.rooms.clear();
        self.ends.clear();
        (0..model.lessons.len())
            .for_each(|class| self.push(grid.start(class), grid.rooms_taken(class)));
    }

    pub fn start(&self, class: usize) -> Option<Time> {
        self.starts[class]
    }

    pub fn starts(&self) -> &[Option<Time>] {
        &self.starts
    }

    /// The room of a class, then its real rooms.
    pub fn rooms(&self, class: usize) -> impl Iterator<Item = usize> + Clone {
        let first = class.checked_sub(1).map_or(0, |before| self.ends[before]);
        self.rooms[first as usize..self.ends[class] as usize].iter().map(|&room| room.into())
    }

    pub fn timetable(&self) -> Timetable {
        let booking = |class: usize| {
            let mut rooms = self.rooms(class);
            Some(Booking { room: rooms.next()?, real_rooms: rooms.collect() })
        };
        Timetable {
            starts: self.starts.iter().map(|start| start.map(Time::slot)).collect(),
            bookings: (0..self.starts.len()).map(booking).collect(),
            in_week_b: (0..self.starts.len())
                .filter(|&class| self.starts[class].is_some_and(|time| time.is_in_b))
                .collect(),
        }
    }

    /// Whether a grid has a class at another time, or in another room, than this has it.
    pub fn is_moved_in(&self, grid: &Grid, class: usize) -> bool {
        self.starts[class].zip(grid.start(class)).is_some_and(|(home, start)| {
            home != start
                || self.rooms(class).next().is_some_and(|room| grid.room(class) != Some(room))
        })
    }

    pub fn moved_in(&self, grid: &Grid) -> usize {
        (0..self.starts.len()).filter(|&class| self.is_moved_in(grid, class)).count()
    }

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
                let Some(time) = model.fixed_start(class).or(self.starts[class]) else { continue };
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

/// The best timetable seen so far.
pub struct Best {
    pub score: Score,
    pub broken_wishes: usize,
    pub layout: Layout,
}

impl Best {
    pub fn new(model: &Model) -> Self {
        let score = Score { unplaced: model.lessons.len().max(1), ..Score::default() };
        Self { score, broken_wishes: 0, layout: Layout::of(model, &Timetable::default()) }
    }

    /// The board must be settled.
    pub fn offer(&mut self, model: &Model, board: &Board) {
        // Partial timetables differ only in how much is left out and moved, as the rest is not kept.
        let mut score = board.score();
        if score.unplaced > 0 {
            (score.penalty, score.fatigue) = (0, 0);
        }
        if score < self.score && board.breaches().is_empty() {
            self.score = score;
            self.layout.copy_from(model, &board.grid);
            let mut sources: Vec<Source> = board
                .broken_wishes()
                .iter()
                .filter(|_| score.unplaced == 0)
                .map(|&watch| model.watches[watch].source)
                .collect();
            sources.order();
            sources.dedup();
            self.broken_wishes = sources.len();
        }
    }
}
