//! Every valid timetable of a tiny school, found with nothing but the checker.

use slotwise_core::timetable::*;

use crate::schools::at;

pub fn for_each_timetable(problem: &Problem, visit: &mut impl FnMut(&[Option<Slot>], &Report)) {
    extend(problem, &mut Vec::new(), visit);
}

fn extend(
    problem: &Problem,
    starts: &mut Vec<Option<Slot>>,
    visit: &mut impl FnMut(&[Option<Slot>], &Report),
) {
    let report = check(problem, starts);
    if report.violations.is_empty() {
        return visit(starts, &report);
    }
    if !report.violations.iter().all(|violation| matches!(violation, Violation::Unplaced { .. })) {
        return;
    }
    let week = &problem.school().week;
    for index in 0..week.days * week.periods {
        starts.push(Some(at(index / week.periods, index % week.periods)));
        extend(problem, starts, visit);
        starts.pop();
    }
}

/// The fewest broken wishes, then the least penalty, then the least fatigue.
pub fn optimum(problem: &Problem) -> Option<(usize, u64, u64)> {
    let mut scores = Vec::new();
    for_each_timetable(problem, &mut |_, report| {
        scores.push((report.broken_wishes.len(), report.penalty, report.fatigue))
    });
    scores.into_iter().min()
}
