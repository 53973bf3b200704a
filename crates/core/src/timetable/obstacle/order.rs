//! Contradictions between rules that put classes together or in order.

use super::Obstacle;
use crate::timetable::School;
use crate::timetable::model::Model;

/// Two classes that must start together and share a person.
pub fn tied_clash(model: &Model) -> Option<Obstacle> {
    let mut latest = vec![None; model.attendees.len()];
    let mut tied = model.units.iter().filter(|unit| unit.classes.len() > 1);
    tied.find_map(|unit| {
        unit.classes.iter().find_map(|&class| {
            model.lessons[class].attendees.iter().find_map(|&attendee| {
                let is_tied =
                    |&other: &usize| model.lessons[other].unit == model.lessons[class].unit;
                let other = latest[attendee].replace(class).filter(is_tied)?;
                let person = model.attendees[attendee].people[0];
                Some(Obstacle::TiedClash { classes: [other, class], person })
            })
        })
    })
}

/// Classes each of which must come before the next, and the last before the first.
pub fn circle(school: &School, model: &Model) -> Option<Obstacle> {
    let unit = |class: usize| model.lessons[class].unit;
    let rules =
        school.rules.iter().filter(|rule| rule.is_must() && rule.kind.law().orders_its_sets());
    let mut later: Vec<Vec<usize>> = vec![Vec::new(); model.units.len()];
    let mut earlier: Vec<Vec<[usize; 2]>> = vec![Vec::new(); model.units.len()];
    for [first, second] in rules.flat_map(|rule| rule.scope().pairs_across_sets()) {
        later[unit(first)].push(unit(second));
        earlier[unit(second)].push([first, second]);
    }
    // What is left once everything with nothing before it has been taken away lies behind a circle.
    let mut waiting: Vec<usize> = earlier.iter().map(Vec::len).collect();
    let mut free: Vec<usize> = (0..waiting.len()).filter(|&unit| waiting[unit] == 0).collect();
    while let Some(taken) = free.pop() {
        for &next in &later[taken] {
            waiting[next] -= 1;
            free.extend((waiting[next] == 0).then_some(next));
        }
    }
    let mut here = waiting.iter().position(|&count| count > 0)?;
    let (mut path, mut reached_at) = (Vec::new(), vec![None; waiting.len()]);
    while reached_at[here].is_none() {
        reached_at[here] = Some(path.len());
        let &[first, second] = earlier[here].iter().find(|pair| waiting[unit(pair[0])] > 0)?;
        path.extend([second, first]);
        here = unit(first);
    }
    let mut classes: Vec<usize> = path.drain(reached_at[here]?..).rev().collect();
    classes.dedup();
    if classes.len() > 1 && classes.first() == classes.last() {
        classes.pop();
    }
    Some(Obstacle::Circle { classes })
}
