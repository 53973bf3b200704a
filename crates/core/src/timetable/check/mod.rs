//! The checker: every rule, as plainly as it can be written. It shares no code with the search.

mod report;
mod rooms;

use std::cell::LazyCell;

pub use report::{Report, Violation};

use super::price::Price;
use super::rules::{Case, Diary, Rule, Strength};
use super::{Problem, Role, School, Slot, Spread, Timetable, Weeks};

/// Verifies and scores a timetable: the start of each class, in the order of the classes.
pub fn check(problem: &Problem, starts: &[Option<Slot>]) -> Report {
    check_timetable(problem, &Timetable::without_rooms(starts.to_vec()))
}

/// Like [`check`], with named rooms. A rule is judged once all its classes are placed.
pub fn check_timetable(problem: &Problem, timetable: &Timetable) -> Report {
    let school = problem.school();
    let mut placed = Timetable { starts: vec![None; school.classes.len()], ..timetable.clone() };
    let week = &school.week;
    let mut report = Report::default();
    let mut attended = vec![Vec::new(); school.people.len()];
    let mut rooms_used = vec![[0; 2]; week.days * week.periods];

    for (class, details) in school.classes.iter().enumerate() {
        let Some(start) = timetable.start(class) else {
            report.violations.push(Violation::Unplaced { class });
            continue;
        };
        if start.day >= week.days || start.period.saturating_add(details.length) > week.periods {
            report.violations.push(Violation::OutsideDay { class });
            continue;
        }
        placed.starts[class] = Some(start);
        if details.pinned_day.is_some_and(|day| day != start.day)
            || details.pinned_period.is_some_and(|period| period != start.period)
        {
            report.violations.push(Violation::PinMoved { class });
        }
        let weeks = timetable.weeks(&school.classes, class);
        for period in start.period..start.period + details.length {
            let slot = Slot { day: start.day, period };
            if week.breaks.contains(&slot) {
                report.violations.push(Violation::InBreak { class, slot });
            }
            for (used, one) in
                rooms_used[slot.day * week.periods + period].iter_mut().zip(Weeks::BOTH)
            {
                *used += usize::from(one.meets(weeks));
            }
            for person in school.present(class, weeks) {
                attended[person].push((slot, class));
            }
        }
    }
    for (person, attended) in attended.iter().enumerate() {
        check_person(school, person, attended, &mut report);
    }
    rooms::check_rooms(school, &placed, &mut report.violations);
    for (index, classes) in rooms_used.into_iter().map(|[a, b]| a.max(b)).enumerate() {
        if school.rooms.is_some_and(|rooms| classes > rooms) {
            let slot = Slot { day: index / week.periods, period: index % week.periods };
            report.violations.push(Violation::TooFewRooms { slot, classes });
        }
    }
    for (index, spread) in school.spreads.iter().enumerate() {
        match surplus(school, spread, &placed) {
            0 => {}
            surplus if spread.wish => {
                report.broken_wishes.push(index);
                report.penalty += Price::SPREAD.cost(surplus);
            }
            _ => report.violations.push(Violation::Spread { spread: index }),
        }
    }
    check_rules(school, &placed, 0..school.rules.len(), |_| true, &mut report);
    report
}

/// Judges some of the school's rules, for the people who are `of_interest`. `timetable` has only
/// classes that lie within the week.
pub(super) fn check_rules(
    school: &School,
    timetable: &Timetable,
    rules: impl IntoIterator<Item = usize>,
    of_interest: impl Fn(usize) -> bool,
    report: &mut Report,
) {
    let diaries = LazyCell::new(|| Diary::of_everyone(school.facts(), timetable, &of_interest));
    for index in rules {
        let rule = &school.rules[index];
        let is_placed = |&class: &usize| timetable.start(class).is_some();
        let law = rule.kind.law();
        let cases: Vec<(Option<usize>, &Diary)> = if law.shape().is_personal {
            let diary = |&person: &usize| Some((Some(person), diaries[person].as_ref()?));
            rule.people.iter().filter_map(diary).collect()
        } else {
            Vec::from_iter(
                rule.sets.iter().flatten().all(is_placed).then_some((None, Diary::NOBODYS)),
            )
        };
        for (person, diary) in cases {
            match (deviation(school, timetable, rule, diary), rule.strength) {
                (0, _) | (_, Strength::Wish(0)) => {}
                (deviation, Strength::Must) => {
                    let weight = rule.gravity.saturating_mul(rule.curve.of(deviation));
                    report.infeasibility = report.infeasibility.saturating_add(weight);
                    report.violations.extend(
                        (!law.always_holds()).then_some(Violation::Rule { rule: index, person }),
                    );
                }
                (deviation, Strength::Wish(weight)) => {
                    report.penalty = report
                        .penalty
                        .saturating_add(weight.saturating_mul(rule.curve.of(deviation)));
                    report.broken_for.extend(person.map(|person| (index, person)));
                    if report.broken_rules.last() != Some(&index) {
                        report.broken_rules.push(index);
                    }
                }
            }
        }
    }
}

fn deviation(school: &School, timetable: &Timetable, rule: &Rule, diary: &Diary) -> usize {
    let case = Case { facts: school.facts(), timetable, scope: rule.scope(), diary };
    rule.kind.law().deviation(&case)
}

/// The classes to point at when a rule that is not about people's weeks is broken: those that break
/// it by themselves, or else all of its classes.
pub fn culprits(problem: &Problem, timetable: &Timetable, rule: usize) -> Vec<usize> {
    let (school, whole) = (problem.school(), &problem.school().rules[rule]);
    let (law, all) = (whole.kind.law(), whole.sets.concat());
    let mut alone = Rule { sets: Vec::new(), ..whole.clone() };
    let mut classes = all.clone();
    classes.retain(|&class| {
        alone.sets = vec![vec![class]];
        law.survives_fewer_classes()
            && !law.shape().is_personal
            && timetable.start(class).is_some()
            && deviation(school, timetable, &alone, Diary::NOBODYS) > 0
    });
    if classes.is_empty() { all } else { classes }
}

fn check_person(school: &School, person: usize, attended: &[(Slot, usize)], report: &mut Report) {
    let week = &school.week;
    let unavailable = &school.people[person].unavailable;
    let mut attends = vec![None; week.days * week.periods];
    for &(slot, class) in attended {
        if unavailable.contains(&slot) {
            report.violations.push(Violation::Unavailable { class, person, slot });
        }
        let on_parallel_day = (0..week.days)
            .filter(|_| week.days_are_parallel && school.people[person].role == Role::Group)
            .find_map(|day| attends[day * week.periods + slot.period]);
        if let Some(other) =
            attends[slot.day * week.periods + slot.period].replace(class).or(on_parallel_day)
        {
            report.violations.push(Violation::Clash { person, slot, classes: [other, class] });
        }
    }
    let (mut by_day, mut idle) = (vec![0; week.days], 0);
    for (day, periods) in attends.chunks(week.periods).enumerate() {
        let first = periods.iter().position(Option::is_some);
        let last = periods.iter().rposition(Option::is_some);
        let Some((first, last)) = first.zip(last) else { continue };
        by_day[day] =
            (week.day_cost + (last - first + 1) as u32).pow(2) * u32::from(!school.is_weighed);
        report.fatigue += u64::from(by_day[day]);
        let free = (first..last).filter(|&period| periods[period].is_none());
        idle += free
            .map(|period| Slot { day, period })
            .filter(|slot| !week.breaks.contains(slot) && !unavailable.contains(slot))
            .count();
    }
    report.fatigue_by_day.push(by_day);
    report.idle += idle as u64;
    report.idle_by_person.push(idle);
}

/// How many classes too many a spread has, over all days or runs of days, or else its deviation.
fn surplus(school: &School, spread: &Spread, timetable: &Timetable) -> usize {
    let starts = Vec::from_iter(spread.classes.iter().filter_map(|&class| timetable.start(class)));
    let Some((days, most)) = spread.days_and_most(school) else {
        let judge = || deviation(school, timetable, &spread.as_rule(school), Diary::NOBODYS);
        return if starts.len() == spread.classes.len() { judge() } else { 0 };
    };
    let mut per_day = vec![0_usize; school.week.days];
    starts.iter().for_each(|start| per_day[start.day] += 1);
    per_day.windows(days).map(|run| run.iter().sum::<usize>().saturating_sub(most)).sum()
}
