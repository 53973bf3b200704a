//! Obstacles found by comparing two counts.

use super::Obstacle;
use crate::timetable::model::{Model, masks_without, period_count};
use crate::timetable::{Role, School, Slot, Weeks};

/// Per day, the periods in which a person is free.
fn free_masks(school: &School, unavailable: &[Slot]) -> Vec<u32> {
    masks_without(school.week.breaks.iter().chain(unavailable).copied(), &school.week)
}

pub fn overloaded(school: &School, model: &Model) -> Option<Obstacle> {
    model.attendees.iter().find_map(|attendee| {
        attendee.people.iter().find_map(|&person| {
            let (needed, free) = (
                attendee.load,
                period_count(free_masks(school, &school.people[person].unavailable)),
            );
            (needed > free).then_some(Obstacle::Overloaded { person, needed, free })
        })
    })
}

pub fn overloaded_fortnight(school: &School) -> Option<Obstacle> {
    // Of each person: the periods that are surely theirs, and those that they share with the next.
    let mut loads = vec![[0; 2]; school.people.len()];
    for class in &school.classes {
        let is_either = class.weeks == Weeks::Either;
        for (at, &person) in class.people.iter().enumerate() {
            if !is_either || class.people.get(at + 1) == Some(&(person + 1)) {
                loads[person][usize::from(is_either)] += class.length;
            }
        }
    }
    let pairs = school.people.windows(2).enumerate();
    pairs.filter(|(_, pair)| [pair[0].weeks, pair[1].weeks] == Weeks::BOTH).find_map(
        |(person, pair)| {
            let needed = loads[person][0] + loads[person][1] + loads[person + 1][0];
            let free =
                pair.iter().map(|one| period_count(free_masks(school, &one.unavailable))).sum();
            (needed > free).then_some(Obstacle::OverloadedFortnight { person, needed, free })
        },
    )
}

pub fn too_few_rooms(school: &School) -> Option<Obstacle> {
    let a_fortnight: usize =
        school.classes.iter().map(|class| class.length * class.weeks.count()).sum();
    let needed = a_fortnight.div_ceil(2);
    let open = period_count(free_masks(school, &[]));
    if open == 0 {
        return None;
    }
    let rooms_needed = needed.div_ceil(open);
    (rooms_needed > school.rooms?).then_some(Obstacle::TooFewRooms { needed, rooms_needed })
}

/// Looks at each professor with each group that they teach, where both have absences.
pub fn too_little_in_common(school: &School) -> Option<Obstacle> {
    let is_limited = |person: usize, role| {
        school.people[person].role == role && !school.people[person].unavailable.is_empty()
    };
    let mut taught = vec![Vec::new(); school.people.len()];
    for (index, class) in
        school.classes.iter().enumerate().filter(|(_, class)| class.weeks != Weeks::Either)
    {
        for &professor in class.people.iter().filter(|&&person| is_limited(person, Role::Professor))
        {
            taught[professor].push(index);
        }
    }
    let free: Vec<Vec<u32>> =
        school.people.iter().map(|person| free_masks(school, &person.unavailable)).collect();
    let mut together = vec![0; school.people.len()];
    for (professor, classes) in taught.iter().enumerate() {
        let attendance = || {
            classes.iter().flat_map(|&class| {
                let class = &school.classes[class];
                class.people.iter().map(|&person| (person, class.length))
            })
        };
        for (person, length) in attendance() {
            together[person] += length;
        }
        for (group, _) in attendance() {
            let needed = std::mem::take(&mut together[group]);
            if needed == 0 || !is_limited(group, Role::Group) {
                continue;
            }
            let people = [professor, group];
            let free = period_count(
                free[professor].iter().zip(&free[group]).map(|(one, other)| one & other),
            );
            if needed > free {
                let mut classes = classes.clone();
                classes.retain(|&class| school.classes[class].people.contains(&group));
                return Some(Obstacle::TooLittleInCommon { people, classes, needed, free });
            }
        }
    }
    None
}

pub fn no_start(model: &Model) -> Option<Obstacle> {
    let class = (0..model.lessons.len()).find(|&class| model.start_count(class) == 0)?;
    Some(Obstacle::NoStart { class })
}

pub fn tight_spread(school: &School, model: &Model) -> Option<Obstacle> {
    let mut musts = school.spreads.iter().enumerate().filter(|(_, spread)| !spread.wish);
    musts.find_map(|(index, spread)| {
        let (window, most) = spread.days_and_most(school)?;
        // Taking the earliest usable day each time fits the most.
        let (mut day, mut fit) = (0, 0);
        while day < model.days {
            let usable = spread.classes.iter().any(|&class| model.starts(class)[day] != 0);
            fit += if usable { most.min(spread.classes.len()) } else { 0 };
            day += if usable { window } else { 1 };
        }
        (spread.classes.len() > fit).then_some(Obstacle::SpreadTooTight { spread: index, fit })
    })
}

pub fn long_classes(model: &Model) -> Option<Obstacle> {
    model.attendees.iter().find_map(|attendee| {
        let longest = attendee.classes.iter().map(|&class| model.lessons[class].length).max()?;
        (2..=longest).rev().find_map(|length| {
            let long = || {
                attendee.classes.iter().filter(move |&&class| model.lessons[class].length >= length)
            };
            let starts_on =
                |day: usize| long().fold(0, |mask, &class| mask | model.starts(class)[day]);
            let fit = (0..model.days).map(|day| disjoint_starts(starts_on(day), length)).sum();
            let (person, count) = (attendee.people[0], long().count());
            (count > fit).then_some(Obstacle::LongClasses { person, length, count, fit })
        })
    })
}

/// The most starts that can be chosen from a mask at least `length` apart.
fn disjoint_starts(starts: u32, length: usize) -> usize {
    let (mut starts, mut count) = (u64::from(starts), 0);
    while starts != 0 {
        starts >>= starts.trailing_zeros() as usize + length;
        count += 1;
    }
    count
}
