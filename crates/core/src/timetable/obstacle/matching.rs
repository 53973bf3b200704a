//! Obstacles from Hall's theorem: classes that cannot overlap need periods of their own.

use super::Obstacle;
use crate::order::Order as _;
use crate::timetable::model::period_count;
use crate::timetable::model::{Model, bits};

/// Cliques are sought among at most this many different sets of people, a bit for each in one word.
const MOST_AUDIENCES: usize = u128::BITS as usize;

pub fn crowded_person(model: &Model) -> Option<Obstacle> {
    let mut attendees = model.attendees.iter();
    attendees.find_map(|attendee| crowding(model, &attendee.classes, Some(attendee.people[0])))
}

/// Joint classes can all exclude each other without any one person being in them all.
pub fn crowded_clique(model: &Model) -> Option<Obstacle> {
    let mut audiences: Vec<(&[usize], Vec<usize>)> = Vec::new();
    for (class, lesson) in model.lessons.iter().enumerate() {
        match audiences.iter().position(|(people, _)| *people == lesson.attendees) {
            Some(known) => audiences[known].1.push(class),
            None if audiences.len() == MOST_AUDIENCES => return None,
            None if lesson.attendees.is_empty() => {}
            None => audiences.push((&lesson.attendees, vec![class])),
        }
    }
    let meets: Vec<u128> = (audiences.iter())
        .map(|(people, _)| {
            let shares =
                |others: &[usize]| others.iter().any(|other| people.binary_search(other).is_ok());
            audiences
                .iter()
                .rev()
                .fold(0, |mask, (others, _)| mask << 1 | u128::from(shares(others)))
        })
        .collect();
    (0..audiences.len()).find_map(|first| {
        let (mut classes, mut candidates, mut next) = (Vec::new(), u128::MAX, Some(first));
        while let Some(joined) = next {
            classes.extend(&audiences[joined].1);
            candidates &= meets[joined] & !(1 << joined);
            let left = (0..audiences.len()).filter(|&audience| candidates >> audience & 1 == 1);
            next = left.max_by_key(|&audience| audiences[audience].1.len());
        }
        crowding(model, &classes, None)
    })
}

/// Gives each period of each class a period of the week, and reports those that run out.
fn crowding(model: &Model, classes: &[usize], person: Option<usize>) -> Option<Obstacle> {
    let mut matching = Matching {
        model,
        holder: vec![0; model.slots()],
        taken: vec![0; model.days],
        seen: vec![0; model.days],
    };
    // The choosiest go first, which spares most of the displacing.
    let mut order: Vec<u64> = classes
        .iter()
        .map(|&class| (model.start_count(class) as u64) << 32 | class as u64)
        .collect();
    order.order();
    for class in order.into_iter().map(|key| key as u32 as usize) {
        for _ in 0..model.lessons[class].length {
            matching.seen.fill(0);
            if !matching.place(class) {
                return Some(matching.shortage(classes, person));
            }
        }
    }
    None
}

struct Matching<'a> {
    model: &'a Model,
    holder: Vec<usize>,
    taken: Vec<u32>,
    seen: Vec<u32>,
}

impl Matching<'_> {
    /// Finds a class one more period, displacing others along an augmenting path if it must.
    fn place(&mut self, class: usize) -> bool {
        let model = self.model;
        for day in 0..model.days {
            if let Some(period) = bits(model.reach(class, day) & !self.taken[day]).next() {
                self.taken[day] |= 1 << period;
                self.holder[day * model.periods + period] = class;
                return true;
            }
        }
        for day in 0..model.days {
            while let Some(period) = bits(model.reach(class, day) & !self.seen[day]).next() {
                self.seen[day] |= 1 << period;
                if self.place(self.holder[day * model.periods + period]) {
                    self.holder[day * model.periods + period] = class;
                    return true;
                }
            }
        }
        false
    }

    /// After a failure, the classes confined to the periods seen need more than those.
    fn shortage(&self, classes: &[usize], person: Option<usize>) -> Obstacle {
        let model = self.model;
        let mut classes = classes.to_vec();
        classes.retain(|&class| {
            (0..model.days).all(|day| model.reach(class, day) & !self.seen[day] == 0)
        });
        let needed = classes.iter().map(|&class| model.lessons[class].length).sum();
        let free = period_count(self.seen.iter().copied());
        Obstacle::Crowded { person, classes, needed, free }
    }
}
