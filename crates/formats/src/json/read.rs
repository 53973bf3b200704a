//! A timetable as the JSON writer gives it, read back to be checked.

use std::collections::HashMap;

use serde::Deserialize;
use slotwise_core::timetable::{Booking, Slot, Timetable, Weeks};
use slotwise_document::School;
use slotwise_document::compile::Plan;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::quoted;

/// The timetable in an answer's JSON, and the fatigue that it claims.
pub fn read_timetable_json(
    school: &School,
    plan: &Plan,
    text: &str,
) -> Result<(Timetable, Option<u64>), Mistake> {
    #[derive(Deserialize)]
    struct Written {
        fatigue: Option<u64>,
        classes: Vec<Start>,
    }
    #[derive(Deserialize)]
    struct Start {
        id: u32,
        day: std::num::NonZeroUsize,
        period: std::num::NonZeroUsize,
        length: Option<usize>,
        week: Option<String>,
        room_name: Option<String>,
        real_rooms: Option<Vec<String>>,
    }
    let Written { fatigue, classes } = serde_json::from_str(text).map_err(|error| {
        Mistake::new(
            Place::Line(error.line()),
            format!("This is not a timetable in JSON: {error}."),
        )
    })?;
    let mut unseen: HashMap<u32, usize> = plan.lessons.iter().map(|l| l.id).zip(0..).collect();
    let mut timetable = Timetable::without_rooms(vec![None; plan.lessons.len()]);
    let rooms: HashMap<String, usize> =
        (0..school.named_rooms.len()).map(|room| (school.room_name(room), room)).collect();
    let find = |name: &String| {
        let message = || format!("The school has no room {}.", quoted(name));
        rooms.get(name).copied().ok_or_else(|| Mistake::new(Place::Anywhere, message()))
    };
    let mut long_lessons = Vec::new();
    for Start { id, day, period, length, week, room_name, real_rooms } in classes {
        let message = || format!("Lesson {id} is not in the problem, or is placed twice.");
        let class = unseen.remove(&id).ok_or_else(|| Mistake::new(Place::Anywhere, message()))?;
        let wanted = match (plan.problem.school().classes[class].weeks, week.as_deref()) {
            (Weeks::Every, None)
            | (Weeks::A | Weeks::Either, Some("A"))
            | (Weeks::B, Some("B")) => None,
            (Weeks::Either, Some("B")) => {
                timetable.in_week_b.push(class);
                None
            }
            (Weeks::Every, _) => Some("is weekly, and takes no \"week\""),
            (Weeks::A, _) => Some("needs the \"week\" A"),
            (Weeks::B, _) => Some("needs the \"week\" B"),
            (Weeks::Either, _) => Some("needs a \"week\" of A or B"),
        };
        if let Some(wanted) = wanted {
            return Err(Mistake::new(Place::Anywhere, format!("Lesson {id} {wanted}.")));
        }
        if let Some(name) = room_name.filter(|name| !name.is_empty()) {
            let real_rooms = real_rooms.iter().flatten().map(find).collect::<Result<_, _>>()?;
            timetable.bookings[class] = Some(Booking { room: find(&name)?, real_rooms });
        }
        timetable.starts[class] = Some(Slot { day: day.get() - 1, period: period.get() - 1 });
        long_lessons.extend(
            plan.problem.school().classes[class].split.and(length).map(|length| (class, length)),
        );
    }
    for (first, length) in long_lessons {
        place_later_periods(plan, &mut timetable, first, length)?;
    }
    timetable.in_week_b.sort_unstable();
    Ok((timetable, fatigue))
}

/// A lesson of a split course is written by its first period. The others are any that are left.
fn place_later_periods(
    plan: &Plan,
    timetable: &mut Timetable,
    first: usize,
    length: usize,
) -> Result<(), Mistake> {
    let lesson = plan.lessons[first];
    let course = (first - lesson.ordinal..plan.lessons.len())
        .take_while(|&class| plan.lessons[class].course == lesson.course);
    for offset in 1..length {
        let too_long = || {
            Mistake::new(
                Place::Anywhere,
                format!("Lesson {} has more periods than its course has left.", lesson.id),
            )
        };
        let class =
            course.clone().find(|&class| timetable.start(class).is_none()).ok_or_else(too_long)?;
        timetable.starts[class] = timetable
            .start(first)
            .map(|start| Slot { period: start.period.saturating_add(offset), ..start });
        timetable.bookings[class] = timetable.bookings[first].clone();
    }
    Ok(())
}
