//! Obstacles among classes that cannot move.

use super::Obstacle;
use crate::timetable::model::Model;
use crate::timetable::{School, Weeks};

/// The periods, by position in the week, that a class covers wherever it goes.
fn fixed_periods(model: &Model, class: usize) -> std::ops::Range<usize> {
    model.fixed_start(class).map_or(0..0, |time| {
        let first = model.index(time);
        first..first + model.lessons[class].length
    })
}

pub fn collision(model: &Model) -> Option<Obstacle> {
    let fixed: Vec<_> = (0..model.lessons.len()).map(|class| fixed_periods(model, class)).collect();
    let mut attends = vec![None; model.slots()];
    for attendee in &model.attendees {
        attends.fill(None);
        for &class in &attendee.classes {
            for index in fixed[class].clone() {
                if let Some(other) = attends[index].replace(class) {
                    let (person, slot) = (attendee.people[0], model.time(index).slot());
                    return Some(Obstacle::PinsCollide { classes: [other, class], person, slot });
                }
            }
        }
    }
    None
}

pub fn beyond_rooms(model: &Model) -> Option<Obstacle> {
    let rooms = model.rooms?;
    Weeks::BOTH.into_iter().find_map(|week| {
        let mut held = vec![Vec::new(); model.slots()];
        for class in
            (0..model.lessons.len()).filter(|&class| model.lessons[class].weeks.meets(week))
        {
            for index in fixed_periods(model, class) {
                held[index].push(class);
            }
        }
        let (index, classes) =
            held.into_iter().enumerate().find(|(_, classes)| classes.len() > rooms)?;
        Some(Obstacle::PinsExceedRooms { classes, slot: model.time(index).slot() })
    })
}

pub fn against_spread(school: &School, model: &Model) -> Option<Obstacle> {
    let only_day = |class: usize| {
        let mut days = (0..model.days).filter(|&day| model.starts(class)[day] != 0);
        days.next().filter(|_| days.next().is_none())
    };
    let only_days: Vec<Option<usize>> = (0..model.lessons.len()).map(only_day).collect();
    let mut musts = school.spreads.iter().enumerate().filter(|(_, spread)| !spread.wish);
    musts.find_map(|(index, spread)| {
        let (days, most) = spread.days_and_most(school)?;
        (0..model.days).find_map(|first| {
            let window = first..first + days;
            let inside = |&class: &usize| only_days[class].is_some_and(|day| window.contains(&day));
            let classes: Vec<usize> = spread.classes.iter().copied().filter(inside).collect();
            (classes.len() > most).then_some(Obstacle::PinsBreakSpread { spread: index, classes })
        })
    })
}
