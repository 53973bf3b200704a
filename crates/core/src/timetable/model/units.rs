//! Classes that must start together, which the search moves as one.

use std::ops::Range;

use super::wiring::{Circuit, Sight};
use super::{Attendee, Lesson, Time};
use crate::order::Order as _;
use crate::timetable::Weeks;

#[derive(Default)]
pub struct Unit {
    pub classes: Vec<usize>,
    /// Any one of them.
    pub leader: usize,
    /// The periods of all its classes together.
    pub load: usize,
    /// Attendees through whom every clash with this unit shows, each with their class's length.
    pub witnesses: Vec<(usize, usize)>,
    /// In their place, those for week A and for week B, if it may be in either.
    witnesses_by_week: Vec<Vec<(usize, usize)>>,
    /// Every watch that its moves can change.
    pub watches: Vec<usize>,
    /// Those that are about it and one other unit, with that unit.
    pub pairs: Vec<(usize, usize)>,
    /// The others that cannot see rooms.
    pub time_watches: Vec<usize>,
    pub uses_rooms: bool,
    /// Whether it has only one start.
    pub is_fixed: bool,
    pub(super) start_list: usize,
    /// The units next to it, itself included, with the same people, lengths and starts.
    pub kin: Range<usize>,
}

impl Unit {
    pub fn witnesses_at(&self, time: Time) -> &[(usize, usize)] {
        self.witnesses_by_week.get(usize::from(time.is_in_b)).unwrap_or(&self.witnesses)
    }

    /// Those of either week, for a guess at how it stands.
    pub fn some_witnesses(&self) -> &[(usize, usize)] {
        self.witnesses_by_week.first().unwrap_or(&self.witnesses)
    }
}

/// Ties the classes of `circuit` into units, and makes its lessons and watches refer to those.
/// A unit that puts one person in two classes gets no start.
pub fn form_units(circuit: &mut Circuit, attendees: &[Attendee], days: usize) -> Vec<Unit> {
    let mut units = group(circuit);

    let mut seen = vec![usize::MAX; attendees.len()];
    for (index, unit) in units.iter().enumerate().filter(|(_, unit)| unit.classes.len() > 1) {
        let mut people = unit.classes.iter().flat_map(|&class| &circuit.lessons[class].attendees);
        let has_clash =
            people.any(|&attendee| std::mem::replace(&mut seen[attendee], index) == index);
        for day in 0..days {
            let starts = unit.classes.iter().map(|class| circuit.starts[class * days + day]);
            let common = starts.fold(if has_clash { 0 } else { u32::MAX }, |a, b| a & b);
            unit.classes.iter().for_each(|class| circuit.starts[class * days + day] = common);
        }
    }
    choose_witnesses(&mut units, &circuit.lessons, attendees);
    attach_watches(&mut units, circuit, days);
    units
}

/// The numbers below `count` in sets that no pair straddles, all in order.
pub fn join(count: usize, pairs: impl Iterator<Item = [usize; 2]>) -> Vec<Vec<usize>> {
    let mut leaders: Vec<usize> = (0..count).collect();
    let find = |leaders: &mut [usize], mut item: usize| {
        while leaders[item] != item {
            leaders[item] = leaders[leaders[item]];
            item = leaders[item];
        }
        item
    };
    for pair in pairs {
        let [one, other] = pair.map(|item| find(&mut leaders, item));
        leaders[one.max(other)] = one.min(other);
    }
    let mut sets = vec![Vec::new(); count];
    (0..count).for_each(|item| sets[find(&mut leaders, item)].push(item));
    sets.retain(|set| !set.is_empty());
    sets
}

fn group(circuit: &mut Circuit) -> Vec<Unit> {
    let Circuit { lessons, ties, offers, .. } = circuit;
    let pairs = ties.iter().flat_map(|classes| classes.windows(2)).map(|pair| [pair[0], pair[1]]);
    let sets = join(lessons.len(), pairs);
    let unit = |(index, classes): (usize, Vec<usize>)| {
        classes.iter().for_each(|&class| lessons[class].unit = index);
        Unit {
            leader: classes[0],
            load: classes.iter().map(|&class| lessons[class].length).sum(),
            uses_rooms: classes.iter().any(|&class| offers[class].is_made),
            classes,
            ..Unit::default()
        }
    };
    sets.into_iter().enumerate().map(unit).collect()
}

/// A class of a year with 200 subgroups meets all its rivals in a handful of them.
fn choose_witnesses(units: &mut [Unit], lessons: &[Lesson], attendees: &[Attendee]) {
    // A rival that may be in either week is met in each apart.
    let mut met_by = vec![[usize::MAX; 3]; lessons.len()];
    for (index, unit) in units.iter_mut().enumerate() {
        let mut classes = unit.classes.clone();
        classes.order_by_key(|&class| std::cmp::Reverse(lessons[class].length));
        for lesson in classes.into_iter().map(|class| &lessons[class]) {
            for &attendee in &lesson.attendees {
                let mut is_needed = lesson.attendees.len() <= 2;
                if !is_needed {
                    let Attendee { classes, optional, weeks, .. } = &attendees[attendee];
                    for (rivals, weeks) in [(classes, Weeks::Every), (optional, *weeks)] {
                        for &rival in rivals {
                            is_needed |=
                                std::mem::replace(&mut met_by[rival][weeks as usize], index)
                                    != index;
                        }
                    }
                }
                if is_needed {
                    unit.witnesses.push((attendee, lesson.length));
                }
            }
            for week in &lesson.by_week {
                let attendees = lesson.attendees.iter().chain(&week.attendees);
                unit.witnesses_by_week.push(attendees.map(|&one| (one, lesson.length)).collect());
            }
        }
    }
}

fn attach_watches(units: &mut [Unit], circuit: &mut Circuit, days: usize) {
    let Circuit { watches, lessons, offers, starts, .. } = circuit;
    let share_a_day = |[one, other]: [usize; 2]| {
        (0..days).any(|day| starts[one * days + day] != 0 && starts[other * days + day] != 0)
    };
    watches.retain(|watch| {
        watch.sight != Sight::Overlap || share_a_day([watch.movers[0], watch.movers[1]])
    });
    watches.retain_mut(|watch| {
        watch.movers.retain(|&class| watch.sight != Sight::Rooms || offers[class].is_made);
        let is_free_to_break = watch.price.is_some_and(|price| price.cost(1) == 0);
        !is_free_to_break && (watch.sight != Sight::Rooms || !watch.movers.is_empty())
    });
    for (index, watch) in watches.iter_mut().enumerate() {
        for class in &mut watch.movers {
            if watch.sight == Sight::Rooms {
                lessons[*class].room_watches.push(index);
            }
            *class = lessons[*class].unit;
        }
        watch.movers.sort_unstable();
        watch.movers.dedup();
        for &unit in &watch.movers {
            units[unit].watches.push(index);
            match (watch.sight, &watch.movers[..]) {
                (Sight::Pair | Sight::Overlap, [one, other]) => {
                    units[unit].pairs.push((index, one + other - unit))
                }
                (Sight::Rooms, _) => {}
                _ => units[unit].time_watches.push(index),
            }
        }
    }
}
