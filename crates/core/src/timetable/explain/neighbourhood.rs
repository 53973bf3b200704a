//! Where to look for a conflict: sets of classes that bear on each other, the small ones first.

use rustc_hash::FxHashSet;

use crate::timetable::rules::Kind;
use crate::timetable::{Obstacle, Problem};

/// A rule about more classes than this is about a subject or the like, and links none of them.
const LARGEST_LINK: usize = 24;
/// Links are followed until a neighbourhood has this many classes.
const LARGEST_KNOT: usize = 60;
/// How many of the classes that the search left over are looked at closely. Each adds trials.
const SUSPECTS: usize = 6;
/// How many of those are widened twice, which takes in much of a school and is slow to try.
const CHIEF_SUSPECTS: usize = 2;

type Classes = Vec<usize>;

pub struct Neighbourhoods<'a> {
    problem: &'a Problem,
    /// For each class, the sets of classes that a must links it with.
    links: Vec<Vec<usize>>,
    linked_sets: Vec<Classes>,
}

impl<'a> Neighbourhoods<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        let school = problem.school();
        let spreads = school.spreads.iter().filter(|spread| !spread.wish);
        let rules = school.rules.iter().filter(|rule| {
            rule.is_must()
                && !rule.kind.law().shape().is_personal
                && !matches!(rule.kind, Kind::Rooms(_))
        });
        let linked_sets: Vec<Classes> = (spreads.map(|spread| spread.classes.clone()))
            .chain(rules.map(|rule| rule.sets.concat()))
            .collect();
        let mut links = vec![Vec::new(); school.classes.len()];
        for (index, set) in linked_sets.iter().enumerate() {
            if (2..=LARGEST_LINK).contains(&set.len()) {
                set.iter().for_each(|&class| links[class].push(index));
            }
        }
        Self { problem, links, linked_sets }
    }

    /// Where an obstacle lies, and ever more of the school round that.
    pub fn round_obstacle(&self, obstacle: &Obstacle) -> Vec<Classes> {
        let school = self.problem.school();
        let classes = match obstacle {
            Obstacle::Overloaded { person, .. }
            | Obstacle::OverloadedFortnight { person, .. }
            | Obstacle::LongClasses { person, .. }
            | Obstacle::BeyondLimits { person, .. }
            | Obstacle::Unmeetable { person: Some(person), .. } => {
                // In a fortnight, the next person is the same one in week B.
                let is_fortnight = matches!(obstacle, Obstacle::OverloadedFortnight { .. });
                let selves = *person..=person + usize::from(is_fortnight);
                let attends = |&class: &usize| {
                    school.classes[class].people.iter().any(|one| selves.contains(one))
                };
                (0..school.classes.len()).filter(attends).collect()
            }
            Obstacle::Unmeetable { rules, .. } => {
                rules.iter().flat_map(|&rule| school.rules[rule].sets.concat()).collect()
            }
            Obstacle::TooLittleInCommon { classes, .. }
            | Obstacle::PinsExceedRooms { classes, .. }
            | Obstacle::PinsBreakSpread { classes, .. }
            | Obstacle::Crowded { classes, .. }
            | Obstacle::RoomsOverloaded { classes, .. }
            | Obstacle::Circle { classes } => classes.clone(),
            Obstacle::PinsCollide { classes, .. } | Obstacle::TiedClash { classes, .. } => {
                classes.to_vec()
            }
            Obstacle::NoStart { class } | Obstacle::NoRoom { class } => vec![*class],
            Obstacle::SpreadTooTight { spread, .. } => school.spreads[*spread].classes.clone(),
            Obstacle::TooFewRooms { .. } | Obstacle::Exhausted => self.everything(),
        };
        distinct([classes.clone(), self.knot(&classes), self.everything()])
    }

    /// All the neighbourhoods worth trying when a search has left these classes over.
    pub fn round_left_overs(&self, left_over: &[usize]) -> Vec<Classes> {
        let model = self.problem.model();
        let suspects = &left_over[..left_over.len().min(SUSPECTS)];
        let mut is_knotted = vec![false; self.links.len()];
        let mut knots = Vec::new();
        for class in suspects.iter().copied().chain(0..self.links.len()) {
            if !is_knotted[class] && !self.links[class].is_empty() {
                let knot = self.knot(&[class]);
                knot.iter().for_each(|&class| is_knotted[class] = true);
                knots.push(knot);
            }
        }
        let week = |attendee: usize| self.knot(&model.attendees[attendee].all_classes());
        let witnesses = |&class: &usize| model.units[model.lessons[class].unit].some_witnesses();
        let own_weeks = suspects.iter().flat_map(witnesses).map(|&(attendee, _)| week(attendee));
        let rings = || suspects.iter().map(|&class| self.widened(&[class]));
        let large_sets = self.linked_sets.iter().filter(|set| {
            set.len() > LARGEST_LINK && suspects.iter().any(|class| set.contains(class))
        });
        distinct(
            (knots.into_iter())
                .chain(own_weeks)
                .chain((0..model.attendees.len()).map(week))
                .chain(rings())
                .chain(large_sets.cloned())
                .chain(rings().take(CHIEF_SUSPECTS).map(|ring| self.widened(&ring)))
                .chain([self.everything()]),
        )
    }

    fn everything(&self) -> Classes {
        (0..self.links.len()).collect()
    }

    /// Some classes, with those that musts link them to, the nearest first.
    fn knot(&self, classes: &[usize]) -> Classes {
        let (mut knot, mut next) = (classes.to_vec(), 0);
        let mut known: FxHashSet<usize> = classes.iter().copied().collect();
        while next < knot.len() && (next < classes.len() || knot.len() < LARGEST_KNOT) {
            let linked = self.links[knot[next]].iter().flat_map(|&set| &self.linked_sets[set]);
            knot.extend(linked.filter(|&&class| known.insert(class)));
            next += 1;
        }
        knot
    }

    /// Some classes, with all that compete with them for people or rooms.
    fn widened(&self, classes: &[usize]) -> Classes {
        let (model, classes) = (self.problem.model(), self.knot(classes));
        let housing = &model.housing;
        let rooms_of = |class: usize| {
            let options = housing.options(class).iter().filter(move |_| housing.needs_room(class));
            options.map(|option| option.room)
        };
        let rooms: FxHashSet<usize> = classes.iter().copied().flat_map(rooms_of).collect();
        let attendees: FxHashSet<usize> =
            classes.iter().flat_map(|&class| &model.lessons[class].attendees).copied().collect();
        let competes = |&class: &usize| {
            model.lessons[class].attendees.iter().any(|attendee| attendees.contains(attendee))
                || rooms_of(class).any(|room| rooms.contains(&room))
        };
        let rivals = (0..model.lessons.len()).filter(competes);
        self.knot(&Vec::from_iter(rivals.chain(classes.iter().copied())))
    }
}

/// Each set once, and in order within itself.
fn distinct(sets: impl IntoIterator<Item = Classes>) -> Vec<Classes> {
    let mut known = FxHashSet::default();
    let tidy = |mut set: Classes| {
        set.sort_unstable();
        set.dedup();
        set
    };
    sets.into_iter().map(tidy).filter(|set| known.insert(set.clone())).collect()
}
