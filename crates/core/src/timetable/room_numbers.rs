//! Room numbers for a finished timetable.

use super::{Problem, Role, Slot, Timetable, Weeks};
use crate::order::Order as _;

/// Gives each placed class a room, from 0, keeping groups where they last were when it can.
///
/// A valid timetable never gets more rooms than the school has.
pub fn assign_rooms(problem: &Problem, starts: &[Option<Slot>]) -> Vec<Option<usize>> {
    number_rooms(problem, &Timetable::without_rooms(starts.to_vec()))
}

/// Like [`assign_rooms`]. Classes of different weeks may share a room. Where those are of unequal
/// lengths, a school without a room to spare may need one more.
pub fn number_rooms(problem: &Problem, timetable: &Timetable) -> Vec<Option<usize>> {
    let school = problem.school();
    let week = &school.week;
    let mut starting = vec![Vec::new(); week.days * week.periods];
    for meeting in timetable.meetings(&school.classes, 0..school.classes.len()) {
        let Slot { day, period } = meeting.start;
        if day < week.days && period < week.periods {
            starting[day * week.periods + period].push(meeting);
        }
    }
    let groups_of = |class: usize| {
        let people = school.classes[class].people.iter().copied();
        people.filter(|&person| school.people[person].role == Role::Group)
    };
    let mut rooms = Rooms { limit: school.rooms.unwrap_or(usize::MAX), ..Rooms::default() };
    let mut last_room = vec![None; school.people.len()];
    let mut assigned = vec![None; school.classes.len()];

    // Taking classes in order of time is what makes the school's rooms suffice.
    for (now, meetings) in starting.iter_mut().enumerate() {
        meetings.order_by_key(|meeting| school.classes[meeting.classes[0]].weeks != Weeks::Every);
        for may_change_room in [false, true] {
            for meeting in &*meetings {
                let class = meeting.classes[0];
                if assigned[class].is_some() {
                    continue;
                }
                let weeks = timetable.weeks(&school.classes, class);
                // Fortnightly classes come last, and fill the rooms of the other week first.
                let may_stay = weeks == Weeks::Every || may_change_room;
                let known = groups_of(class).filter_map(|group| last_room[group]);
                let half_taken = (0..rooms.free_from.len()).filter(|&room| {
                    weeks != Weeks::Every && !rooms.is_free(room, Weeks::Every, now)
                });
                let wanted = half_taken
                    .chain(known)
                    .find(|&room| may_stay && rooms.is_free(room, weeks, now));
                let room = match wanted {
                    Some(room) => room,
                    None if may_change_room => rooms.least_wanted(now),
                    None => continue,
                };
                for (free_from, week) in rooms.free_from[room].iter_mut().zip(Weeks::BOTH) {
                    if week.meets(weeks) {
                        *free_from = now + meeting.length;
                    }
                }
                for group in groups_of(class) {
                    if let Some(left) = last_room[group].replace(room) {
                        rooms.residents[left] -= 1;
                    }
                    rooms.residents[room] += 1;
                }
                meeting.classes.iter().for_each(|&class| assigned[class] = Some(room));
            }
        }
    }
    assigned
}

#[derive(Default)]
struct Rooms {
    limit: usize,
    /// In each week.
    free_from: Vec<[usize; 2]>,
    /// How many groups had their latest class there.
    residents: Vec<usize>,
}

impl Rooms {
    fn is_free(&self, room: usize, weeks: Weeks, now: usize) -> bool {
        let mut both = self.free_from[room].into_iter().zip(Weeks::BOTH);
        both.all(|(free_from, week)| free_from <= now || !week.meets(weeks))
    }

    /// A free room that is nobody's, or else a new one, or else the one with fewest residents.
    fn least_wanted(&mut self, now: usize) -> usize {
        let count = self.free_from.len();
        let free = (0..count).filter(|&room| self.is_free(room, Weeks::Every, now));
        match free.min_by_key(|&room| self.residents[room]) {
            Some(room) if self.residents[room] == 0 || count >= self.limit => room,
            _ => {
                self.free_from.push([0; 2]);
                self.residents.push(0);
                count
            }
        }
    }
}
