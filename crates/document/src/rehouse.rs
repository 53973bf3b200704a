//! Giving a lesson another room by hand.

use std::rc::Rc;

use slotwise_core::timetable::{Booking, Timetable, Violation, check_timetable};

use crate::catalogue::ROOM;
use crate::compile::{self, Plan};
use crate::content::{Lessons, Rule, School};
use crate::rulebook::STRONG;

/// For each named room, a class other than this one that is in it at the same time.
pub fn occupants(plan: &Plan, timetable: &Timetable, class: usize) -> Vec<Option<usize>> {
    let rooms = &plan.problem.school().named_rooms;
    let mut occupants = vec![None; rooms.len()];
    let overlaps = |&other: &usize| {
        timetable.start(class).zip(timetable.start(other)).is_some_and(|(own, its)| {
            own.day == its.day
                && own.period < its.period + plan.length(other)
                && its.period < own.period + plan.length(class)
        })
    };
    for other in (0..plan.lessons.len()).filter(|&other| other != class).filter(overlaps) {
        for Booking { room, real_rooms } in timetable.booking(other).into_iter() {
            let taken =
                real_rooms.iter().chain([room]).filter(|&&room| rooms[room].sets.is_empty());
            taken.for_each(|&room| occupants[room] = Some(other));
        }
    }
    occupants
}

/// The school that keeps this timetable with a class in another room, or why that cannot be.
///
/// A lesson that is there already takes the room that is left. Where no rule offers a room, a
/// wish for it is added.
pub fn rehouse(
    school: &School,
    plan: &Plan,
    timetable: &Timetable,
    class: usize,
    room: usize,
) -> Result<School, String> {
    let (occupants, mut timetable) = (occupants(plan, timetable, class), timetable.clone());
    let mut real_rooms = Vec::new();
    for set in &school.named_rooms[room].sets {
        let is_free = |&real: &usize| occupants[real].is_none() && !real_rooms.contains(&real);
        let free = set.iter().copied().find(is_free);
        real_rooms.push(free.ok_or_else(|| {
            format!("Too few of the rooms of {} are free.", school.room_name(room))
        })?);
    }
    let left = timetable.bookings[class].replace(Booking { room, real_rooms });
    if let Some(other) = occupants[room].filter(|_| left.is_some()) {
        timetable.bookings[other] = left;
    }

    let mut school = School { keep: true, ..school.clone() };
    school.store_timetable(plan, &timetable);
    for violation in check_timetable(&plan.problem, &timetable).violations {
        if let Violation::RoomNotOffered { class, room } = violation {
            school.number_lessons();
            let lesson = plan.lessons[class];
            let id = school.courses[lesson.course].classes[lesson.ordinal].id;
            school.rules.push(Rc::new(Rule {
                kind: ROOM.into(),
                lessons: vec![Lessons::Ids(Vec::from_iter(id))],
                rooms: vec![room],
                wish: Some(STRONG.into()),
                ..Rule::default()
            }));
        }
    }
    let plan = compile::timetable(&school).map_err(|mistakes| mistakes[0].message.clone())?;
    let violations = check_timetable(&plan.problem, &timetable).violations;
    match violations.iter().find(|violation| !matches!(violation, Violation::Unplaced { .. })) {
        Some(violation) => Err(plan.explain_violation(&school, violation)),
        None => Ok(school),
    }
}
