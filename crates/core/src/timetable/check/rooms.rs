//! What always holds for named rooms.

use std::collections::BTreeMap;

use super::Violation;
use crate::timetable::rules::Kind;
use crate::timetable::{Booking, School, Slot, Timetable, Weeks};

/// `timetable` has only classes that lie within the week.
pub fn check_rooms(school: &School, timetable: &Timetable, violations: &mut Vec<Violation>) {
    let is_offered = has_an_offered_room(school, timetable);
    let mut holders = BTreeMap::new();
    for (class, details) in school.classes.iter().enumerate() {
        let Some((start, booking)) = timetable.start(class).zip(timetable.booking(class)) else {
            continue;
        };
        let room = booking.room;
        let Some(named) = school.named_rooms.get(room).filter(|_| is_offered[class]) else {
            violations.push(Violation::RoomNotOffered { class, room });
            continue;
        };
        if named.capacity.is_some_and(|seats| seats < details.head_count) {
            violations.push(Violation::RoomTooSmall { class, room });
        }
        if !is_one_of_each(&booking.real_rooms, &named.sets) {
            violations.push(Violation::WrongRealRooms { class, room });
            continue;
        }
        for period in start.period..start.period + details.length {
            let slot = Slot { day: start.day, period };
            for &room in booking.real_rooms.iter().chain([&room]) {
                if school.named_rooms[room].unavailable.contains(&slot) {
                    violations.push(Violation::RoomUnavailable { class, room, slot });
                }
                let day = if school.week.days_are_parallel { 0 } else { slot.day };
                let weeks = (0..2)
                    .filter(|&at| Weeks::BOTH[at].meets(timetable.weeks(&school.classes, class)));
                let others =
                    weeks.filter_map(|week| holders.insert((room, week, day, period), class));
                if school.named_rooms[room].sets.is_empty()
                    && let Some(other) = others.min()
                {
                    violations.push(Violation::RoomClash { room, slot, classes: [other, class] });
                }
            }
        }
    }
}

/// Per class, whether any of its preferences lists its room, or it has homes and all of them do.
fn has_an_offered_room(school: &School, timetable: &Timetable) -> Vec<bool> {
    let mut is_preferred = vec![false; school.classes.len()];
    let mut is_at_home = vec![None; school.classes.len()];
    for rule in &school.rules {
        let Kind::Rooms(kind) = &rule.kind else { continue };
        for &class in rule.classes() {
            let is_listed = timetable
                .booking(class)
                .is_some_and(|Booking { room, .. }| rule.rooms.contains(room));
            if kind.is_home {
                is_at_home[class] = Some(is_listed && is_at_home[class] != Some(false));
            } else {
                is_preferred[class] |= is_listed;
            }
        }
    }
    is_preferred
        .into_iter()
        .zip(is_at_home)
        .map(|(preferred, home)| preferred || home == Some(true))
        .collect()
}

/// Whether the rooms, in some order, are one of each set. A room taken twice clashes with itself.
fn is_one_of_each(rooms: &[usize], sets: &[Vec<usize>]) -> bool {
    fn give(
        room: usize,
        sets: &[Vec<usize>],
        given: &mut [Option<usize>],
        tried: &mut [bool],
    ) -> bool {
        (0..sets.len()).any(|set| {
            let is_given = sets[set].contains(&room)
                && !std::mem::replace(&mut tried[set], true)
                && given[set].is_none_or(|other| give(other, sets, given, tried));
            if is_given {
                given[set] = Some(room);
            }
            is_given
        })
    }
    let mut given = vec![None; sets.len()];
    rooms.len() == sets.len()
        && rooms.iter().all(|&room| give(room, sets, &mut given, &mut vec![false; sets.len()]))
}
