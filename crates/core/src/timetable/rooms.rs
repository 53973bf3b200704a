//! Room numbers for a finished timetable.

use super::{Problem, Role, Slot};

/// Gives each placed class a room, from 0, keeping groups where they last were when it can.
///
/// A valid timetable never gets more rooms than the school has.
pub fn assign_rooms(problem: &Problem, starts: &[Option<Slot>]) -> Vec<Option<usize>> {
    let school = problem.school();
    let week = &school.week;
    let mut starting = vec![Vec::new(); week.days * week.periods];
    for (class, start) in starts.iter().enumerate().take(school.classes.len()) {
        if let Some(start) = start.filter(|slot| slot.day < week.days && slot.period < week.periods)
        {
            starting[start.day * week.periods + start.period].push(class);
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
    for (now, classes) in starting.iter().enumerate() {
        for may_change_room in [false, true] {
            for &class in classes {
                if assigned[class].is_some() {
                    continue;
                }
                let mut known = groups_of(class).filter_map(|group| last_room[group]);
                let room = match known.find(|&room: &usize| rooms.free_from[room] <= now) {
                    Some(room) => room,
                    None if may_change_room => rooms.least_wanted(now),
                    None => continue,
                };
                rooms.free_from[room] = now + school.classes[class].length;
                for group in groups_of(class) {
                    if let Some(left) = last_room[group].replace(room) {
                        rooms.residents[left] -= 1;
                    }
                    rooms.residents[room] += 1;
                }
                assigned[class] = Some(room);
            }
        }
    }
    assigned
}

#[derive(Default)]
struct Rooms {
    limit: usize,
    free_from: Vec<usize>,
    /// How many groups had their latest class there.
    residents: Vec<usize>,
}

impl Rooms {
    /// A free room that is nobody's, or else a new one, or else the one with fewest residents.
    fn least_wanted(&mut self, now: usize) -> usize {
        let count = self.free_from.len();
        let free = (0..count).filter(|&room| self.free_from[room] <= now);
        match free.min_by_key(|&room| self.residents[room]) {
            Some(room) if self.residents[room] == 0 || count >= self.limit => room,
            _ => {
                self.free_from.push(0);
                self.residents.push(0);
                count
            }
        }
    }
}
