//! Giving a lesson another room by hand.

use std::rc::Rc;

use slotwise_core::timetable::rules::Kind;
use slotwise_core::timetable::{Booking, Timetable, Violation, check_timetable};

use crate::catalogue::ROOM;
use crate::compile::{self, Plan};
use crate::content::{Lessons, Rule, School};
use crate::rulebook::STRONG;

/// The rooms that no must rules out for a class from the start.
pub fn candidates(plan: &Plan, class: usize) -> Vec<usize> {
    let model = plan.problem.school();
    let mut rooms = Vec::from_iter(0..model.named_rooms.len());
    for rule in model.rules.iter().filter(|rule| rule.is_must() && rule.classes().contains(&class))
    {
        if matches!(&rule.kind, Kind::Rooms(kind) if !kind.is_home) {
            rooms.retain(|room| rule.rooms.contains(room));
        }
    }
    rooms
}

/// For each named room, a class other than this one that is in it at the same time.
pub fn occupants(plan: &Plan, timetable: &Timetable, class: usize) -> Vec<Option<usize>> {
    let rooms = &plan.problem.school().named_rooms;
    let mut occupants = vec![None; rooms.len()];
    let weeks = |class| timetable.weeks(&plan.problem.school().classes, class);
    let overlaps = |&other: &usize| {
        weeks(class).meets(weeks(other))
            && timetable.start(class).zip(timetable.start(other)).is_some_and(|(own, its)| {
                own.day == its.day
                    && own.period < its.period + plan.length(other)
                    && its.period < own.period + plan.length(class)
            })
    };
    for other in (0..plan.lessons.len()).filter(|&other| other != class).filter(overlaps) {
        if let Some(Booking { room, real_rooms }) = timetable.booking(other) {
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
/// wish for it is added, in place of that from any earlier change.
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
    school.number_lessons();
    let wish_of = |school: &School, class: usize| {
        let lesson = plan.lessons[class];
        let id = school.courses[lesson.course].classes[lesson.ordinal].id;
        Rule {
            kind: ROOM.into(),
            lessons: vec![Lessons::Ids(Vec::from_iter(id))],
            wish: Some(STRONG.into()),
            ..Rule::default()
        }
    };
    for moved in [class].into_iter().chain(occupants[room]) {
        let earlier = wish_of(&school, moved);
        school.rules.retain(|rule| {
            (&rule.kind, &rule.lessons, &rule.wish)
                != (&earlier.kind, &earlier.lessons, &earlier.wish)
        });
    }
    let check = |school: &School| match compile::timetable(school) {
        Ok(plan) => Ok((check_timetable(&plan.problem, &timetable).violations, plan)),
        Err(mistakes) => Err(mistakes[0].message.clone()),
    };
    for violation in check(&school)?.0 {
        if let Violation::RoomNotOffered { class, room } = violation {
            school.rules.push(Rc::new(Rule { rooms: vec![room], ..wish_of(&school, class) }));
        }
    }
    let (violations, plan) = check(&school)?;
    match violations.iter().find(|violation| !matches!(violation, Violation::Unplaced { .. })) {
        Some(violation) => {
            let swap = occupants[room].map(|other| {
                format!("{} would have to leave it. ", plan.class_label(&school, other))
            });
            Err(swap.unwrap_or_default() + &plan.explain_violation(&school, violation))
        }
        None => Ok(school),
    }
}
