//! Musts that cannot be met, whatever the rest of the timetable is.

use super::Obstacle;
use crate::timetable::School;
use crate::timetable::model::{Grid, Model, Source};

pub fn homeless(model: &Model) -> Option<Obstacle> {
    let housing = &model.housing;
    let is_homeless =
        |&class: &usize| housing.needs_room(class) && housing.options(class).is_empty();
    (0..model.lessons.len()).find(is_homeless).map(|class| Obstacle::NoRoom { class })
}

pub fn false_tie(model: &Model) -> Option<Obstacle> {
    Some(blame(model, model.false_tie?))
}

/// Monitors are optimistic, so a must that the fixed classes break stays broken.
pub fn unmeetable(school: &School, model: &Model) -> Option<Obstacle> {
    let grid = Grid::of_fixed_classes(model);
    let broken =
        model.watches.iter().find(|watch| watch.price.is_none() && (watch.monitor)(&grid) > 0);
    broken.map(|watch| blame(model, watch.source)).or_else(|| {
        let rule = school
            .rules
            .iter()
            .position(|rule| rule.is_must() && rule.kind.law().least_deviation(rule, model) > 0)?;
        Some(blame(model, Source::Rule(rule)))
    })
}

/// The classes that can only be in one room need more periods than it is open for them.
pub fn crowded_room(model: &Model) -> Option<Obstacle> {
    let mut tenants = vec![Vec::new(); model.housing.room_count()];
    for class in (0..model.lessons.len()).filter(|&class| model.housing.needs_room(class)) {
        if let [only] = model.housing.options(class)
            && only.sets.is_empty()
        {
            tenants[only.room].push(class);
        }
    }
    tenants.iter().enumerate().find_map(|(room, classes)| {
        let needed = classes.iter().map(|&class| model.lessons[class].length).sum();
        let free = model.reach_of(classes).iter().map(|mask| mask.count_ones() as usize).sum();
        (needed > free).then_some(Obstacle::RoomOverloaded { room, needed, free })
    })
}

fn blame(model: &Model, source: Source) -> Obstacle {
    let person = |attendee: usize| model.attendees[attendee].people[0];
    match source {
        Source::Rule(rule) => Obstacle::Unmeetable { rules: vec![rule], person: None },
        Source::Outline(attendee) => Obstacle::Unmeetable {
            rules: model.outlines[attendee]
                .iter()
                .flat_map(|outline| outline.rules.clone())
                .collect(),
            person: Some(person(attendee)),
        },
        // A single broken must is the shortest exhaustive search.
        Source::Spread(_) | Source::Rooms | Source::ParallelDays(_) => Obstacle::Exhausted,
    }
}
