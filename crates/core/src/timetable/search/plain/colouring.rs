//! Who meets whom in each period, and swaps along alternating paths.

use crate::timetable::model::{Model, Time};

/// A prime above the periods of any week, so that stepping by it visits them all.
const STRIDE: usize = 1_283;

/// A class and the person at its other end, in one word so that a walk loads once a step.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Edge(u32);

impl Edge {
    const NONE: Self = Self(u32::MAX);
    /// Enough for the most people that a problem may have.
    const PERSON_BITS: u32 = 13;

    fn new(class: usize, partner: usize) -> Self {
        Self((class as u32) << Self::PERSON_BITS | partner as u32)
    }

    fn class(self) -> usize {
        (self.0 >> Self::PERSON_BITS) as usize
    }

    fn partner(self) -> usize {
        (self.0 & ((1 << Self::PERSON_BITS) - 1)) as usize
    }
}

/// The path that starts at `person`, who is busy in period `from` and free in `to`.
#[derive(Clone, Copy)]
pub struct Path {
    pub person: usize,
    pub from: usize,
    pub to: usize,
}

/// Where a path stops.
#[derive(Clone, Copy)]
pub struct PathEnd {
    pub person: usize,
    /// An odd path takes one class from `from` to `to`, for the rooms and for this person.
    /// An even one leaves the rooms as they are and moves this person the other way.
    pub is_odd: bool,
}

#[derive(Clone)]
pub struct Colouring {
    slots: usize,
    edges: Vec<Edge>,
}

impl Colouring {
    /// A valid timetable that keeps to `wanted` where it can, or `None` if there is none.
    pub fn new(model: &Model, wanted: &[Option<Time>]) -> Option<Self> {
        let slots = model.slots();
        let rooms = model.rooms.unwrap_or(usize::MAX);
        if model.attendees.iter().any(|attendee| attendee.load > slots)
            || model.lessons.len().div_ceil(slots) > rooms
        {
            return None;
        }
        let mut colouring = Self { slots, edges: vec![Edge::NONE; model.attendees.len() * slots] };
        let mut postponed = Vec::new();
        for (class, lesson) in model.lessons.iter().enumerate() {
            let people = [lesson.attendees[0], lesson.attendees[1]];
            match wanted[class].map(|time| model.index(time)) {
                Some(index) if people.iter().all(|&person| colouring.is_free(person, index)) => {
                    colouring.join(class, people, index);
                }
                _ => postponed.push((class, people)),
            }
        }
        for (class, people) in postponed {
            if !colouring.insert(class, people) {
                return None;
            }
        }
        colouring.even_out(rooms).then_some(colouring)
    }

    pub fn is_free(&self, person: usize, index: usize) -> bool {
        self.edges[person * self.slots + index] == Edge::NONE
    }

    pub fn end_of(&self, path: Path) -> PathEnd {
        let mut person = path.person;
        loop {
            let edge = self.edges[person * self.slots + path.from];
            if edge == Edge::NONE {
                return PathEnd { person, is_odd: false };
            }
            person = edge.partner();
            let edge = self.edges[person * self.slots + path.to];
            if edge == Edge::NONE {
                return PathEnd { person, is_odd: true };
            }
            person = edge.partner();
        }
    }

    /// Swaps the two periods along a path, which cannot cause a clash.
    pub fn swap(&mut self, Path { mut person, mut from, mut to }: Path) {
        loop {
            let row = person * self.slots;
            let edge = self.edges[row + from];
            self.edges.swap(row + from, row + to);
            if edge == Edge::NONE {
                return;
            }
            (person, from, to) = (edge.partner(), to, from);
        }
    }

    /// How many classes each period holds.
    pub fn rooms_used(&self) -> Vec<usize> {
        let busy =
            |index| self.edges.chunks(self.slots).filter(|row| row[index] != Edge::NONE).count();
        (0..self.slots).map(|index| busy(index) / 2).collect()
    }

    pub fn starts(&self, model: &Model) -> Vec<Option<Time>> {
        let mut starts = vec![None; model.lessons.len()];
        for row in self.edges.chunks(self.slots) {
            for (index, edge) in row.iter().enumerate().filter(|(_, edge)| **edge != Edge::NONE) {
                starts[edge.class()] = Some(model.time(index));
            }
        }
        starts
    }

    fn join(&mut self, class: usize, [first, second]: [usize; 2], index: usize) {
        self.edges[first * self.slots + index] = Edge::new(class, second);
        self.edges[second * self.slots + index] = Edge::new(class, first);
    }

    /// Kőnig's step: a period free for one end is freed for the other by a swap.
    fn insert(&mut self, class: usize, people: [usize; 2]) -> bool {
        // A stride that no week divides scatters the classes, which leaves little to even out.
        let order = (0..self.slots).map(|step| (class + step) * STRIDE % self.slots);
        let [from, to] =
            people.map(|person| order.clone().find(|&index| self.is_free(person, index)));
        let (Some(from), Some(to)) = (from, to) else { return false };
        if !self.is_free(people[1], from) {
            self.swap(Path { person: people[1], from, to });
        }
        self.join(class, people, from);
        true
    }

    /// A period with more classes than another always has an odd path that leads there.
    fn even_out(&mut self, rooms: usize) -> bool {
        let mut used = self.rooms_used();
        let people = self.edges.len() / self.slots;
        for from in 0..self.slots {
            while used[from] > rooms {
                let to = (0..self.slots).min_by_key(|&index| used[index]).unwrap_or(from);
                let path = (0..people)
                    .filter(|&person| !self.is_free(person, from) && self.is_free(person, to))
                    .map(|person| Path { person, from, to })
                    .find(|&path| self.end_of(path).is_odd);
                let Some(path) = path else { return false };
                self.swap(path);
                used[from] -= 1;
                used[to] += 1;
            }
        }
        true
    }
}
