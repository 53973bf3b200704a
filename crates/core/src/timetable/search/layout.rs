//! Timetables at rest: kept as the best, or given as a start.

use crate::timetable::model::{Grid, Model, Time};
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

    pub fn copy_from(&mut self, model: &Model, grid: &Grid) {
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
}
