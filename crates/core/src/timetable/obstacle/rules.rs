//! Musts that cannot be met, whatever the rest of the timetable is.

use std::collections::BTreeMap;

use super::Obstacle;
use crate::timetable::School;
use crate::timetable::model::period_count;
use crate::timetable::model::{Grid, Model, Source};

/// Comparing sets of rooms takes the square of their number, so with more than this, each is
/// counted without those within it.
const MOST_SETS_OF_ROOMS: usize = 500;

pub fn homeless(model: &Model) -> Option<Obstacle> {
    let housing = &model.housing;
    let is_homeless =
        |&class: &usize| housing.needs_room(class) && housing.options(class).is_empty();
    (0..model.lessons.len()).find(is_homeless).map(|class| Obstacle::NoRoom { class })
}

/// Monitors are optimistic, so a must that the fixed classes break stays broken.
pub fn unmeetable(school: &School, model: &Model) -> Option<Obstacle> {
    let grid = Grid::of_fixed_classes(model);
    let broken =
        model.watches.iter().find(|watch| watch.price.is_none() && (watch.monitor)(&grid) > 0);
    broken.map(|watch| blame(model, watch.source)).or_else(|| {
        let rule = school.rules.iter().position(|rule| {
            rule.is_must() && rule.kind.law().least_deviation(rule.scope(), model) > 0
        })?;
        Some(blame(model, Source::Rule(rule)))
    })
}

/// The classes that can only be in some rooms need more periods than those are open for them.
pub fn crowded_rooms(model: &Model) -> Option<Obstacle> {
    let housing = &model.housing;
    let mut tenants: BTreeMap<Vec<usize>, Vec<usize>> = BTreeMap::new();
    for class in (0..model.lessons.len()).filter(|&class| housing.needs_room(class)) {
        let options = housing.options(class);
        if options.iter().all(|option| option.sets.is_empty()) {
            let mut rooms: Vec<usize> = options.iter().map(|option| option.room).collect();
            rooms.sort_unstable();
            tenants.entry(rooms).or_default().push(class);
        }
    }
    tenants.iter().find_map(|(rooms, own)| {
        let is_within = |some: &[usize]| some.iter().all(|room| rooms.binary_search(room).is_ok());
        let classes: Vec<usize> = match rooms.len() > 1 && tenants.len() <= MOST_SETS_OF_ROOMS {
            true => {
                let confined = tenants.iter().filter(|(some, _)| is_within(some));
                confined.flat_map(|(_, classes)| classes).copied().collect()
            }
            false => own.clone(),
        };
        let lessons = classes.iter().map(|&class| &model.lessons[class]);
        let needed =
            lessons.map(|lesson| lesson.length * lesson.weeks.count()).sum::<usize>().div_ceil(2);
        let reach = model.reach_of(&classes);
        let usable = |&room: &usize| {
            let days = reach.iter().enumerate();
            period_count(days.map(|(day, reach)| reach & housing.open(room, day)))
        };
        let free = rooms.iter().map(usable).sum();
        (needed > free).then(|| Obstacle::RoomsOverloaded {
            rooms: rooms.clone(),
            classes,
            needed,
            free,
        })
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
