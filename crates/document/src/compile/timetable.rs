//! A school as typed to a timetable problem.

use std::collections::HashMap;

use slotwise_core::timetable::{self as core, Booking, Class, Problem, Split, Timetable, Weeks};

use super::Plan;
use super::course::CourseNumbers;
use super::findings::{Findings, refused, within};
use super::persons::Persons;
use super::rooms::named_rooms;
use super::rules::Resolver;
use super::sizes::check_sizes;
use super::week::{read_week, usable_days};
use crate::content::{FreshIds, School};
use crate::lesson::Lesson;
use crate::limits;
use crate::mistake::{Mistake, Place};

/// More than the largest week has room for, and little enough to fit in memory.
const MOST_ATTENDANCES: usize = 10_000_000;

pub fn timetable(school: &School) -> Result<Plan, Vec<Mistake>> {
    within(check_sizes(school))?;
    let mut findings = Findings::default();
    let mut model = core::School::default();
    model.week = read_week(school, &mut findings);
    model.is_weighed = school.archive.is_some();
    model.rooms = findings
        .limit(&school.rooms, Place::Rooms, &|| "Rooms".into())
        // More rooms than classes change nothing, and sums over the week must fit in 32 bits.
        .map(|rooms| rooms.min(core::limits::CLASSES));
    model.named_rooms = named_rooms(school, &mut findings);
    let persons = Persons::of(school, &mut findings);
    let courses: Vec<CourseNumbers> = (0..school.courses.len())
        .map(|course| CourseNumbers::read(school, course, &mut findings))
        .collect();
    findings.finish()?;
    within(limits::classes(
        courses.iter().fold(0, |sum, course| course.count.saturating_add(sum)),
    ))?;

    let (mut lessons, mut stored, mut spreads) = (Vec::new(), Timetable::default(), Vec::new());
    let mut subjects = HashMap::new();
    let mut fresh_ids = FreshIds::of(school);
    let mut attendances: usize = 0;
    for (index, (course, numbers)) in school.courses.iter().zip(&courses).enumerate() {
        let attending = persons.attending(&course.groups, &course.professors);
        attendances = attendances.saturating_add(attending.len().saturating_mul(numbers.count));
        within(limits::at_most(attendances, MOST_ATTENDANCES, "attendance"))?;
        let (first, fresh) = (lessons.len(), subjects.len());
        let subject = *subjects.entry(&course.subject).or_insert(fresh);
        let pupils = course.groups.iter().map(|&group| school.groups[group].head_count);
        let head_count = course.head_count.unwrap_or_else(|| pupils.fold(0, usize::saturating_add));
        for ordinal in 0..numbers.count {
            let state = course.classes.get(ordinal).cloned().unwrap_or_default();
            let mut class = Class::new(attending.clone());
            class.length = numbers.length(ordinal);
            (class.pinned_day, class.pinned_period) = (state.pinned_day, state.pinned_period);
            (class.subject, class.head_count) = (subject, head_count);
            class.weeks = course.weeks_of(ordinal);
            class.split = numbers
                .splitting
                .as_ref()
                .map(|splitting| Split { course: index, longest: splitting.longest });
            stored
                .in_week_b
                .extend((state.in_week_b && class.weeks == Weeks::Either).then_some(lessons.len()));
            model.classes.push(class);
            let id = state.id.unwrap_or_else(|| fresh_ids.take());
            lessons.push(Lesson { course: index, ordinal, id });
            stored.starts.push(state.start);
            stored
                .bookings
                .push(state.room.map(|room| Booking { room, real_rooms: state.real_rooms }));
        }
        let days = || usable_days(&model.week, &persons.all, &attending);
        model.spreads.extend(numbers.spreads(school, course, first..lessons.len(), &days));
        spreads.resize(model.spreads.len(), index);
    }
    let by_id: HashMap<u32, usize> = lessons.iter().map(|lesson| lesson.id).zip(0..).collect();
    // Rules and answers know a class only by its id.
    if let Some((lesson, _)) = lessons.iter().zip(0..).find(|(one, at)| by_id[&one.id] != *at) {
        let message = format!("Two lessons have the id {}. Change one.", lesson.id);
        return Err(vec![Mistake::new(Place::Anywhere, message)]);
    }
    let resolver = Resolver {
        school,
        persons: &persons,
        lessons: &lessons,
        classes: &model.classes,
        by_id: &by_id,
    };
    let (general, rules) = resolver.resolve()?;
    model.rules = general;
    model.people = persons.all;
    Ok(Plan {
        problem: Problem::new(model).map_err(|reason| refused(&reason))?,
        lessons,
        people: persons.who,
        group_people: persons.of_group,
        professor_people: persons.of_professor,
        spreads,
        rules,
        stored,
        by_id,
    })
}
