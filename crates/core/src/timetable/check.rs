//! The checker: every rule, as plainly as it can be written. It shares no code with the search.

use super::{Problem, School, Slot, Spread, SpreadRule};

/// A rule that a timetable breaks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)] // Fields are indices into the school's lists of the same name.
pub enum Violation {
    /// The class has no place.
    Unplaced { class: usize },
    /// The class does not lie within one day of the week.
    OutsideDay { class: usize },
    /// The class is not where it is pinned.
    PinMoved { class: usize },
    /// The class covers a break.
    InBreak { class: usize, slot: Slot },
    /// The class covers a period in which one of its people is unavailable.
    Unavailable { class: usize, person: usize, slot: Slot },
    /// A person has two classes at once.
    Clash { person: usize, slot: Slot, classes: [usize; 2] },
    /// A period holds more classes than there are rooms.
    TooFewRooms { slot: Slot, classes: usize },
    /// A spread rule that is a must is not met.
    Spread { spread: usize },
}

/// What [`check`] found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// Every broken rule. The timetable is valid when there is none.
    pub violations: Vec<Violation>,
    /// The wishes that are not met, as indices into the school's spreads.
    pub broken_wishes: Vec<usize>,
    /// The fatigue of everyone on all days.
    pub fatigue: u64,
    /// Free periods between two classes of a day, not counting breaks and unavailable ones.
    pub idle: u64,
    /// The fatigue of each person on each day.
    pub fatigue_by_day: Vec<Vec<u32>>,
}

/// Verifies and scores a timetable: the start of each class, in the order of the classes.
pub fn check(problem: &Problem, starts: &[Option<Slot>]) -> Report {
    let school = problem.school();
    let week = &school.week;
    let mut report = Report::default();
    let mut diaries = vec![Vec::new(); school.people.len()];
    let mut rooms_used = vec![0; week.days * week.periods];

    for (class, details) in school.classes.iter().enumerate() {
        let Some(start) = starts.get(class).copied().flatten() else {
            report.violations.push(Violation::Unplaced { class });
            continue;
        };
        if start.day >= week.days || start.period.saturating_add(details.length) > week.periods {
            report.violations.push(Violation::OutsideDay { class });
            continue;
        }
        if details.pinned_day.is_some_and(|day| day != start.day)
            || details.pinned_period.is_some_and(|period| period != start.period)
        {
            report.violations.push(Violation::PinMoved { class });
        }
        for period in start.period..start.period + details.length {
            let slot = Slot { day: start.day, period };
            if week.breaks.contains(&slot) {
                report.violations.push(Violation::InBreak { class, slot });
            }
            rooms_used[slot.day * week.periods + period] += 1;
            for &person in &details.people {
                diaries[person].push((slot, class));
            }
        }
    }
    for (person, diary) in diaries.iter().enumerate() {
        check_person(school, person, diary, &mut report);
    }
    for (index, &classes) in rooms_used.iter().enumerate() {
        if school.rooms.is_some_and(|rooms| classes > rooms) {
            let slot = Slot { day: index / week.periods, period: index % week.periods };
            report.violations.push(Violation::TooFewRooms { slot, classes });
        }
    }
    for (index, spread) in school.spreads.iter().enumerate() {
        match (is_met(spread, starts, week.days), spread.wish) {
            (true, _) => {}
            (false, true) => report.broken_wishes.push(index),
            (false, false) => report.violations.push(Violation::Spread { spread: index }),
        }
    }
    report
}

fn check_person(school: &School, person: usize, diary: &[(Slot, usize)], report: &mut Report) {
    let week = &school.week;
    let unavailable = &school.people[person].unavailable;
    let mut attends = vec![None; week.days * week.periods];
    for &(slot, class) in diary {
        if unavailable.contains(&slot) {
            report.violations.push(Violation::Unavailable { class, person, slot });
        }
        if let Some(other) = attends[slot.day * week.periods + slot.period].replace(class) {
            report.violations.push(Violation::Clash { person, slot, classes: [other, class] });
        }
    }
    let mut by_day = vec![0; week.days];
    for (day, periods) in attends.chunks(week.periods).enumerate() {
        let first = periods.iter().position(Option::is_some);
        let last = periods.iter().rposition(Option::is_some);
        let Some((first, last)) = first.zip(last) else { continue };
        by_day[day] = (week.day_cost + (last - first + 1) as u32).pow(2);
        report.fatigue += u64::from(by_day[day]);
        let free = (first..last).filter(|&period| periods[period].is_none());
        report.idle += free
            .map(|period| Slot { day, period })
            .filter(|slot| !week.breaks.contains(slot) && !unavailable.contains(slot))
            .count() as u64;
    }
    report.fatigue_by_day.push(by_day);
}

fn is_met(spread: &Spread, starts: &[Option<Slot>], days: usize) -> bool {
    let mut per_day = vec![0; days];
    for start in spread.classes.iter().filter_map(|&class| *starts.get(class)?) {
        if let Some(count) = per_day.get_mut(start.day) {
            *count += 1;
        }
    }
    match spread.rule {
        SpreadRule::AtMostPerDay(most) => per_day.iter().all(|&count| count <= most),
        SpreadRule::DaysApart(apart) => {
            per_day.windows(apart.min(days)).all(|window| window.iter().sum::<usize>() <= 1)
        }
    }
}
