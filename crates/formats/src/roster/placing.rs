//! A timetable that a file gives period by period, as the starts of lessons.

use std::collections::BTreeMap;
use std::rc::Rc;

use slotwise_core::timetable::{Slot, Weeks};
use slotwise_document::{ClassState, School};

use super::rooms::room_made_of;

/// The periods that one course has been given, each in week A or B, with the rooms taken then.
#[derive(Default)]
pub struct Cards(BTreeMap<(Slot, bool), Vec<usize>>);

impl Cards {
    pub fn add(&mut self, slot: Slot, weeks: Weeks, rooms: &[usize]) {
        for week in Weeks::BOTH.into_iter().filter(|week| week.meets(weeks)) {
            let taken = self.0.entry((slot, week == Weeks::B)).or_default();
            taken.extend(rooms);
            taken.sort_unstable();
            taken.dedup();
        }
    }

    /// The periods a fortnight.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = ((Slot, bool), &[usize])> {
        self.0.iter().map(|(&time, rooms)| (time, &rooms[..]))
    }

    /// Stores a start for as many lessons of a course as there are cards for, and returns the rooms
    /// that they take.
    pub fn store(mut self, school: &mut School, course: usize) -> Result<Vec<usize>, String> {
        let own = school.courses[course].clone();
        let mut ordinals =
            Vec::from_iter(0..own.classes_a_week().filter(|_| self.count() > 0).unwrap_or(0));
        let (mut states, mut used) = (vec![ClassState::default(); ordinals.len()], Vec::new());
        ordinals.sort_by_cached_key(|&at| {
            std::cmp::Reverse((own.weeks_of(at).count(), own.length_of(at)))
        });
        for ordinal in ordinals {
            let weeks = own.weeks_of(ordinal);
            let Some((start, is_in_b, rooms)) = self.take(weeks, own.length_of(ordinal)) else {
                continue;
            };
            let (room, real_rooms) = match rooms[..] {
                [] | [_] => (rooms.first().copied(), Vec::new()),
                _ => (
                    Some(room_made_of(school, rooms.iter().map(|&room| vec![room]).collect())?),
                    rooms,
                ),
            };
            used.extend(room.filter(|room| !used.contains(room)));
            let in_week_b = is_in_b && weeks == Weeks::Either;
            states[ordinal] = ClassState {
                start: Some(start),
                in_week_b,
                room,
                real_rooms,
                ..ClassState::default()
            };
        }
        Rc::make_mut(&mut school.courses[course]).classes = states;
        Ok(used)
    }

    /// Takes out the cards of one lesson: a whole run if there is one, or else any card as its start.
    fn take(&mut self, weeks: Weeks, length: usize) -> Option<(Slot, bool, Vec<usize>)> {
        let run = |(start, is_in_b): (Slot, bool)| {
            let own = [false, true]
                .into_iter()
                .filter(move |&week| weeks == Weeks::Every || week == is_in_b);
            own.flat_map(move |week| {
                (start.period..).take(length).map(move |period| (Slot { period, ..start }, week))
            })
        };
        let mut open = self
            .0
            .keys()
            .copied()
            .filter(|&(_, is_in_b)| weeks.meets(Weeks::Either.settled(is_in_b)));
        let is_whole = |&first: &(Slot, bool)| run(first).all(|card| self.0.contains_key(&card));
        let first = open.clone().find(is_whole).or_else(|| open.next())?;
        let rooms = self.0[&first].clone();
        run(first).for_each(|card| _ = self.0.remove(&card));
        Some((first.0, first.1, rooms))
    }
}

/// Keeps the stored timetable if there is one, and says how much of it there is.
pub fn keep_timetable(school: &mut School) -> Option<String> {
    let lessons: usize = school.courses.iter().filter_map(|course| course.classes_a_week()).sum();
    let placed = school
        .courses
        .iter()
        .flat_map(|course| &course.classes)
        .filter(|state| state.start.is_some())
        .count();
    school.keep = placed > 0;
    school
        .keep
        .then(|| format!("Its timetable is kept, with {placed} of {lessons} lessons placed."))
}
