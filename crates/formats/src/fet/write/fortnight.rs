//! Weeks A and B, which FET does not have, as one week of twice the days.

use std::rc::Rc;

use slotwise_core::timetable::{Slot, Timetable, Weeks};
use slotwise_document::compile::Plan;
use slotwise_document::{ClassState, Course, Layout, School};

pub const CAVEAT: &str = "FET has no weeks A and B. The file has the days of both in a row, with \
    the timetable locked in and without the rules.";

/// The school with week B after week A, and the timetable stored in it. Rules about a week would
/// mean something else there, so it has none.
pub fn in_a_row(school: &School, plan: &Plan, timetable: &Timetable) -> School {
    let days = school.week.days.len();
    let later = |slot: Slot, weeks: usize| Slot { day: slot.day + weeks * days, ..slot };
    let mut both = School {
        courses: Vec::new(),
        rules: Vec::new(),
        kept: Vec::new(),
        spread_evenly: false,
        ..school.clone()
    };
    let named =
        |week: &'static str| (0..days).map(move |day| format!("{} {week}", school.day_name(day)));
    both.week.days = named("A").chain(named("B")).collect();
    both.week.layout = Layout::Days;
    let members =
        both.groups.iter_mut().chain(&mut both.professors).map(|one| &mut one.unavailable);
    let rooms = both.named_rooms.iter_mut().map(|room| &mut room.unavailable);
    for slots in members.chain(rooms).chain([&mut both.week.breaks]) {
        slots.extend(Vec::from_iter(slots.iter().map(|&slot| later(slot, 1))));
    }
    let mut classes = 0..;
    for lessons in plan.lessons.chunk_by(|one, other| one.course == other.course) {
        let (mut lengths, mut states) = (Vec::new(), Vec::new());
        for (_, class) in lessons.iter().zip(&mut classes) {
            let (own, booking) =
                (timetable.weeks(&plan.problem.school().classes, class), timetable.booking(class));
            for week in (0..2).filter(|&week| Weeks::BOTH[week].meets(own)) {
                lengths.push(plan.length(class).to_string());
                states.push(ClassState {
                    start: timetable.start(class).map(|slot| later(slot, week)),
                    room: booking.map(|booking| booking.room),
                    real_rooms: booking.map_or(Vec::new(), |booking| booking.real_rooms.clone()),
                    ..ClassState::default()
                });
            }
        }
        let Course { subject, tags, head_count, groups, professors, .. } =
            Course::clone(&school.courses[lessons[0].course]);
        let (count, length) = (states.len().to_string(), lengths.join("+"));
        both.courses.push(Rc::new(Course {
            subject,
            tags,
            head_count,
            groups,
            professors,
            count,
            length,
            classes: states,
            ..Course::default()
        }));
    }
    both
}
