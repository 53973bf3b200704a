//! A school as typed to a timetable problem.

use std::collections::HashMap;

use slotwise_core::timetable::{
    self as core, Booking, Class, Problem, Split, Spread, SpreadRule, Timetable, Weeks,
};

use super::people::People;
use super::rooms::named_rooms;
use super::rules::Resolver;
use super::{Findings, Lesson, Plan, refused, within};
use crate::content::{Course, FreshIds, Layout, School, Splitting, clock};
use crate::limits;
use crate::mistake::{CourseField, Mistake, Place};
use crate::number::{self, is_blank};
use crate::words::{counted, quoted};

/// More than the largest week has room for, and little enough to fit in memory.
const MOST_ATTENDANCES: usize = 10_000_000;

/// The numbers of one course.
struct Terms {
    count: usize,
    lengths: Vec<usize>,
    splitting: Option<Splitting>,
    per_day: Option<usize>,
    days_apart: usize,
}

pub fn timetable(school: &School) -> Result<Plan, Vec<Mistake>> {
    within(limits::timetable(school.groups.len(), school.professors.len()))?;
    within(limits::week(school.week.days.len(), school.week.periods.len()))?;
    let mut findings = Findings::default();
    let mut model = core::School::default();
    model.week = read_week(school, &mut findings);
    model.is_weighed = school.archive.is_some();
    model.rooms = (!is_blank(&school.rooms))
        .then(|| read_count(&school.rooms, Place::Rooms, || "Rooms".into(), &mut findings))
        // More rooms than classes change nothing, and sums over the week must fit in 32 bits.
        .map(|rooms| rooms.min(core::limits::CLASSES));
    model.named_rooms = named_rooms(school, &mut findings);
    let people = People::of(school, &mut findings);
    let terms: Vec<Terms> =
        (0..school.courses.len()).map(|course| read_terms(school, course, &mut findings)).collect();
    findings.finish()?;
    within(limits::classes(terms.iter().fold(0, |sum, terms| terms.count.saturating_add(sum))))?;

    let (mut lessons, mut stored, mut spreads) = (Vec::new(), Timetable::default(), Vec::new());
    let mut subjects = HashMap::new();
    let mut fresh_ids = FreshIds::of(school);
    let mut attendances: usize = 0;
    for (index, (course, terms)) in school.courses.iter().zip(&terms).enumerate() {
        let attending = people.attending(&course.groups, &course.professors);
        attendances = attendances.saturating_add(attending.len().saturating_mul(terms.count));
        within(limits::at_most(attendances, MOST_ATTENDANCES, "attendance"))?;
        let (first, fresh) = (lessons.len(), subjects.len());
        let subject = *subjects.entry(&course.subject).or_insert(fresh);
        let pupils = course.groups.iter().map(|&group| school.groups[group].head_count);
        let head_count = course.head_count.unwrap_or_else(|| pupils.fold(0, usize::saturating_add));
        for ordinal in 0..terms.count {
            let state = course.classes.get(ordinal).cloned().unwrap_or_default();
            let mut class = Class::new(attending.clone());
            class.length = terms.lengths[ordinal.min(terms.lengths.len() - 1)];
            (class.pinned_day, class.pinned_period) = (state.pinned_day, state.pinned_period);
            (class.subject, class.head_count) = (subject, head_count);
            class.weeks = course.weeks_of(ordinal);
            class.split = terms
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
        let days = || usable_days(&model.week, &people.persons, &attending);
        let spread_rules = spread_rules(school, course, terms, days).into_iter().flatten();
        for (rule, wish) in
            spread_rules.chain(split_rules(school, terms).into_iter().map(|rule| (rule, false)))
        {
            model.spreads.push(spread((first..lessons.len()).collect(), rule, wish));
            spreads.push(index);
        }
    }
    let by_id: HashMap<u32, usize> = lessons.iter().map(|lesson| lesson.id).zip(0..).collect();
    // Rules and answers know a class only by its id.
    if let Some((lesson, _)) = lessons.iter().zip(0..).find(|(one, at)| by_id[&one.id] != *at) {
        let message = format!("Two lessons have the id {}. Change one.", lesson.id);
        return Err(vec![Mistake::new(Place::Anywhere, message)]);
    }
    let resolver = Resolver {
        school,
        persons: &people,
        lessons: &lessons,
        classes: &model.classes,
        by_id: &by_id,
    };
    let (general, rules) = resolver.resolve()?;
    model.rules = general;
    model.people = people.persons;
    Ok(Plan {
        problem: Problem::new(model).map_err(|reason| refused(&reason))?,
        lessons,
        people: people.who,
        group_people: people.of_group,
        professor_people: people.of_professor,
        spreads,
        rules,
        stored,
        by_id,
    })
}

fn spread(classes: Vec<usize>, rule: SpreadRule, wish: bool) -> Spread {
    if wish { Spread::wish(classes, rule) } else { Spread::must(classes, rule) }
}

/// The rules of a course, each with whether it is a wish.
fn spread_rules(
    school: &School,
    course: &Course,
    terms: &Terms,
    usable_days: impl Fn() -> usize,
) -> [Option<(SpreadRule, bool)>; 2] {
    let per_day = terms.per_day.map(|most| (SpreadRule::AtMostPerDay(most), course.wish));
    let apart =
        (terms.days_apart > 0).then_some((SpreadRule::DaysApart(terms.days_apart), course.wish));
    match [per_day, apart] {
        _ if terms.count < 2 => [None, None],
        [None, None] if school.spread_evenly => {
            let fewest = terms
                .count
                .div_ceil(terms.splitting.as_ref().map_or(1, |splitting| splitting.longest));
            let even = fewest.div_ceil(usable_days().max(1));
            [Some((SpreadRule::AtMostPerDay(even), true)), None]
        }
        own => own,
    }
}

/// The musts that come with a course that Slotwise splits.
fn split_rules(school: &School, terms: &Terms) -> Vec<SpreadRule> {
    let Some(Splitting { required, shortest, .. }) =
        terms.splitting.as_ref().filter(|_| terms.count > 0)
    else {
        return Vec::new();
    };
    let mut rules = Vec::from_iter((*shortest > 1).then_some(SpreadRule::NoShorterThan(*shortest)));
    for length in 1..=core::limits::PERIODS {
        let count = required.iter().filter(|&&own| own == length).count();
        rules.extend((count > 0).then_some(SpreadRule::AtLeast { count, length }));
    }
    rules.extend((!school.named_rooms.is_empty()).then_some(SpreadRule::OneRoom));
    rules
}

/// Why a course cannot be split as its length says.
fn splitting_fault(
    course: &Course,
    Splitting { required, shortest, longest }: &Splitting,
) -> Option<&'static str> {
    let is_in_range = |length: &usize| (shortest..=longest).contains(&length);
    [
        (
            shortest > longest
                || *longest > core::limits::PERIODS
                || !required.iter().all(is_in_range),
            "Write a range such as 1-2, or 2+1-2 for at least one double.",
        ),
        (
            course.groups.is_empty() && course.professors.is_empty(),
            "To be split, it needs a group or a teacher.",
        ),
        (
            course.has_half() || course.typed_weeks() == Some(Weeks::Either),
            "To be split, it must be weekly, or all in week A or B.",
        ),
    ]
    .into_iter()
    .find_map(|(is_so, fault)| is_so.then_some(fault))
}

/// The days with a period in which all of these people are free.
fn usable_days(week: &core::Week, persons: &[core::Person], attending: &[usize]) -> usize {
    let mut closed = vec![0_u32; week.days];
    let absences = attending.iter().flat_map(|&person| &persons[person].unavailable);
    for slot in week.breaks.iter().chain(absences) {
        if let Some(periods) = closed.get_mut(slot.day) {
            *periods |= 1 << (slot.period % 32);
        }
    }
    closed.iter().filter(|periods| (periods.count_ones() as usize) < week.periods).count()
}

fn read_count(
    text: &str,
    place: Place,
    what: impl Fn() -> String,
    findings: &mut Findings,
) -> usize {
    number::count(text).unwrap_or_else(|fault| {
        findings.add(place, || format!("{}: {}", what(), fault.explain(text)));
        1
    })
}

fn read_week(school: &School, findings: &mut Findings) -> core::Week {
    let typed = &school.week;
    let mut week = core::Week::new(typed.days.len(), typed.periods.len());
    week.breaks.clone_from(&typed.breaks);
    week.days_are_parallel = typed.layout == Layout::Blocks;
    let uneven = match typed.layout {
        Layout::HalfDays if !week.days.is_multiple_of(2) => Some("mornings and afternoons".into()),
        Layout::Terms { days } if !week.days.is_multiple_of(days) => {
            Some(format!("terms of {}", counted(days, "day")))
        }
        _ => None,
    };
    if let Some(parts) = uneven {
        let days = counted(week.days, "day");
        findings.add(Place::Anywhere, || {
            format!("A week of {days} does not divide into {parts}. Add or remove a day.")
        });
    }
    let cost = read_count(&typed.day_cost, Place::DayCost, || "Cost of a day".into(), findings);
    week.day_cost = cost as u32;
    if week.day_cost > core::limits::DAY_COST {
        findings.add(Place::DayCost, || crate::words::sentence(&core::Invalid::DayCost));
    }
    for (index, (period, [start, end])) in
        typed.periods.iter().zip(clock::times(&typed.periods)).enumerate()
    {
        let unreadable = [(start, &period.start), (end, &period.end)]
            .into_iter()
            .find(|(minutes, text)| minutes.is_none() && !is_blank(text));
        let why = match (unreadable, start, end) {
            (Some((_, text)), ..) => format!("{} is not a time such as 9:00.", quoted(text)),
            (None, Some(start), Some(end)) if end <= start => "It must end after it starts.".into(),
            (None, None, Some(_)) => "It has an end, so it needs a start too.".into(),
            _ => continue,
        };
        findings
            .add(Place::Period(index), || format!("Period {}: {why}", school.period_name(index)));
    }
    week
}

fn read_terms(school: &School, index: usize, findings: &mut Findings) -> Terms {
    let course = &school.courses[index];
    let place = |field| Place::Course { course: index, field };
    let label = || school.course_label(index);
    let count = course.classes_a_week().unwrap_or(1);
    if let Err(fault) = number::halves(&course.count) {
        findings.add(place(CourseField::Count), || {
            format!("{}: {}", label(), fault.explain(&course.count))
        });
    }
    if course.typed_weeks().is_none() {
        findings.add(place(CourseField::Week), || {
            format!(
                "{}: {} is not a week. Write A, B or either, or nothing.",
                label(),
                quoted(&course.week)
            )
        });
    } else if course.is_fortnightly() && school.week.layout == Layout::Blocks {
        findings.add(place(CourseField::Week), || {
            format!("{}: Blocks have no weeks A and B. Make it weekly.", label())
        });
    }
    let splitting = course.splitting();
    if let Some(fault) = splitting.as_ref().and_then(|splitting| splitting_fault(course, splitting))
    {
        findings.add(place(CourseField::Length), || format!("{}: {fault}", label()));
    }
    let mut read = |text: &str, field| read_count(text, place(field), label, findings);
    let terms = Terms {
        count,
        lengths: if is_blank(&course.length) || splitting.is_some() {
            vec![1]
        } else {
            course.length.split('+').map(|part| read(part, CourseField::Length)).collect()
        },
        per_day: (!is_blank(&course.per_day)).then(|| read(&course.per_day, CourseField::PerDay)),
        days_apart: read(&course.days_apart, CourseField::DaysApart),
        splitting,
    };
    if terms.lengths.iter().any(|length| !(1..=core::limits::PERIODS).contains(length)) {
        findings.add(place(CourseField::Length), || {
            let longest = core::limits::PERIODS;
            format!("{}: A lesson lasts 1 to {longest} periods. Write 2, 2+1 or 1-2.", label())
        });
    }
    if terms.per_day == Some(0) {
        findings.add(place(CourseField::PerDay), || {
            format!("{}: Allow at least 1 lesson a day, or leave this empty.", label())
        });
    }
    terms
}
