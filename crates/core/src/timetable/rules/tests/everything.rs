//! Every arrangement of a tiny school, found with nothing but the checker.

use crate::timetable::*;

/// Visits the complete timetables that break nothing but rules: all of them, or about `most` that
/// lie evenly among them.
pub fn for_each_arrangement(
    problem: &Problem,
    most: usize,
    visit: &mut impl FnMut(&Timetable, &Report),
) {
    let mut school = problem.school().clone();
    school.rules.retain(|rule| matches!(rule.kind, rules::Kind::Rooms(_)));
    school.rules.iter_mut().for_each(|rule| rule.strength = rules::Strength::Wish(0));
    let mut all = Vec::new();
    extend(&Problem::new(school).unwrap(), &mut Timetable::default(), &mut all);
    for timetable in all.iter().step_by(all.len() / most + 1) {
        visit(timetable, &check_timetable(problem, timetable));
    }
}

fn extend(lax: &Problem, timetable: &mut Timetable, all: &mut Vec<Timetable>) {
    let violations = check_timetable(lax, timetable).violations;
    if violations.is_empty() {
        return all.push(timetable.clone());
    }
    if !violations.iter().all(|violation| matches!(violation, Violation::Unplaced { .. })) {
        return;
    }
    let (school, class) = (lax.school(), timetable.starts.len());
    let mut bookings = vec![None];
    for (room, details) in school.named_rooms.iter().enumerate() {
        if school
            .rules
            .iter()
            .any(|rule| rule.classes().contains(&class) && rule.rooms.contains(&room))
        {
            let choices = details.sets.iter().fold(vec![Vec::new()], |choices, set| {
                choices
                    .iter()
                    .flat_map(|chosen| set.iter().map(|&room| [&chosen[..], &[room]].concat()))
                    .collect()
            });
            bookings
                .extend(choices.into_iter().map(|real_rooms| Some(Booking { room, real_rooms })));
        }
    }
    for slot in Window::across(0..school.week.days, 0..school.week.periods).slots() {
        for booking in &bookings {
            timetable.starts.push(Some(slot));
            timetable.bookings.push(booking.clone());
            extend(lax, timetable, all);
            if school.classes[class].weeks == Weeks::Either {
                timetable.in_week_b.push(class);
                extend(lax, timetable, all);
                timetable.in_week_b.pop();
            }
            timetable.starts.pop();
            timetable.bookings.pop();
        }
    }
}

/// The least penalty, and the least fatigue at that.
pub fn optimum(problem: &Problem) -> Option<(u64, u64)> {
    let mut scores = Vec::new();
    for_each_arrangement(problem, usize::MAX, &mut |_, report| {
        scores.extend(report.violations.is_empty().then_some((report.penalty, report.fatigue)));
    });
    scores.into_iter().min()
}
