//! The last resort where musts are weighed: what is left over goes where it clashes least.

use super::Must;
use crate::timetable::model::Time;
use crate::timetable::{Problem, Timetable, Violation, check_timetable};

/// Completes a timetable, unless that would break a must that has no weight. The classes that are
/// added get no rooms.
pub fn force_in(problem: &Problem, partial: &Timetable) -> Option<Timetable> {
    let (school, model, mut timetable) = (problem.school(), problem.model(), partial.clone());
    timetable.starts.resize(school.classes.len(), None);
    for (index, unit) in model.units.iter().enumerate() {
        let waiting = unit.classes.iter().filter(|&&class| timetable.start(class).is_none());
        let waiting = Vec::from_iter(waiting.copied());
        if waiting.is_empty() {
            continue;
        }
        let harm = |time: &&Time| {
            let met = waiting.iter().map(|&class| clashes(problem, &timetable, class, **time));
            met.fold(0, usize::saturating_add)
        };
        let start = model.unit_times(index).iter().min_by_key(harm)?.slot();
        waiting.into_iter().for_each(|class| timetable.starts[class] = Some(start));
    }
    let is_weighed = |violation: &Violation| match Must::broken_by(violation) {
        Some(Must::Rule(rule)) => school.rules[rule].gravity > 0,
        Some(Must::OneAtATime(_)) => true,
        _ => false,
    };
    check_timetable(problem, &timetable).violations.iter().all(is_weighed).then_some(timetable)
}

/// The periods that the people of a class would have twice. A split course must not meet itself.
fn clashes(problem: &Problem, timetable: &Timetable, class: usize, time: Time) -> usize {
    let (classes, model) = (&problem.school().classes, problem.model());
    let own = &classes[class];
    let shared = |&other: &usize| {
        let Some(start) = timetable.start(other).filter(|start| start.day == time.day()) else {
            return 0;
        };
        let end = (time.period() + own.length).min(start.period + classes[other].length);
        match end.saturating_sub(time.period().max(start.period)) {
            1.. if own.split.is_some() && classes[other].split == own.split => usize::MAX,
            periods => periods,
        }
    };
    let people = model.lessons[class].attendees.iter().map(|&one| &model.attendees[one]);
    people.flat_map(|attendee| &attendee.classes).map(shared).fold(0, usize::saturating_add)
}
