//! How a kind of rule tells the search of itself.
//!
//! A monitor returns the deviation of a [`Grid`]. On a partial one it is optimistic: never more
//! than any completion would have. For a wish it is exact once all its classes are placed. For a
//! must it may then be any number, so long as it is 0 exactly when the must is met.

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::housing::Offer;
use super::{
    Attendee, Frames, Grid, Lesson, Meetings, Outline, Spot, fitting_starts, masks_of,
    masks_without,
};
use crate::order::Order as _;
use crate::timetable::facts::{Facts, Weeks, Window};
use crate::timetable::price::Price;
use crate::timetable::scope::Scope;

/// A `Problem` holds a model, and its documented auto traits depend on these.
pub trait Shareable: Send + Sync + UnwindSafe + RefUnwindSafe + 'static {}
impl<T: Send + Sync + UnwindSafe + RefUnwindSafe + 'static> Shareable for T {}

pub trait Monitor: Fn(&Grid) -> usize + Shareable {}
impl<T: Fn(&Grid) -> usize + Shareable> Monitor for T {}

/// What in the school a watch stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Rule(usize),
    Spread(usize),
    /// The rules in this attendee's [`Outline`].
    Outline(usize),
    /// The bare number of rooms.
    Rooms,
    /// This attendee cannot use one period on two parallel days.
    ParallelDays(usize),
}

/// What a monitor reads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sight {
    /// Only the starts of two classes.
    Pair,
    /// Only the starts of two classes, and only if they overlap.
    Overlap,
    /// Only this track.
    Track(usize),
    /// Tracks and starts.
    Times,
    Tallies,
    Rooms,
}

pub struct Watch {
    pub monitor: Box<dyn Monitor>,
    /// `None` for a must.
    pub price: Option<Price>,
    pub source: Source,
    pub sight: Sight,
    /// The classes whose moves can change it, until they are tied. From then on, their units.
    pub movers: Vec<usize>,
}

/// No day has more than `most` of these classes.
pub struct DayLimit {
    pub classes: Vec<usize>,
    pub most: usize,
}

/// All that the rules have said so far.
#[derive(Default)]
pub struct Circuit {
    pub lessons: Vec<Lesson>,
    pub starts: Vec<u32>,
    pub watches: Vec<Watch>,
    pub outlines: Vec<Option<Outline>>,
    pub day_limits: Vec<DayLimit>,
    pub ties: Vec<Vec<usize>>,
    pub suggested_ties: Vec<Vec<usize>>,
    pub offers: Vec<Offer>,
    pub tallies: FxHashMap<(Vec<usize>, Weeks), usize>,
    /// Each attendee's own week is the track of their number. These come after.
    pub further_tracks: FxHashMap<(Vec<usize>, Weeks), usize>,
    pub frames: FxHashMap<Arc<[Window]>, Arc<Frames>>,
}

/// One rule being wired, for one attendee if it is about a person's week.
pub struct Wiring<'a> {
    pub facts: Facts<'a>,
    pub scope: Scope<'a>,
    pub(super) attendees: &'a [Attendee],
    pub(super) attendee: usize,
    pub(super) source: Source,
    pub(super) price: Option<Price>,
    pub(super) frames: Arc<Frames>,
    pub(super) circuit: &'a mut Circuit,
    /// The classes of the tracks that have been asked for.
    pub(super) tracked: Vec<usize>,
    /// Those tracks, with `None` for a class that is read by its start.
    pub(super) tracks: Vec<Option<usize>>,
}

/// For every kind.
impl Wiring<'_> {
    pub fn is_must(&self) -> bool {
        self.price.is_none()
    }

    /// The rule's windows.
    pub fn frames(&self) -> Arc<Frames> {
        self.frames.clone()
    }

    fn add(&mut self, sight: Sight, movers: Vec<usize>, monitor: impl Monitor) {
        self.tracked.clear();
        self.tracks.clear();
        let (monitor, price, source) = (Box::new(monitor), self.price, self.source);
        self.circuit.watches.push(Watch { monitor, price, source, sight, movers });
    }

    /// A monitor of when some classes are.
    pub fn watch_classes(&mut self, classes: &[usize], monitor: impl Monitor) {
        self.add(Sight::Times, classes.to_vec(), monitor);
    }

    /// A monitor of the tallies of some classes.
    pub fn watch_tallies(&mut self, classes: &[usize], monitor: impl Monitor) {
        self.add(Sight::Tallies, classes.to_vec(), monitor);
    }

    /// A monitor of the tracks and meetings that have been asked for.
    pub fn watch(&mut self, monitor: impl Monitor) {
        let sight =
            if let [Some(track)] = self.tracks[..] { Sight::Track(track) } else { Sight::Times };
        self.add(sight, self.tracked.clone(), monitor);
    }

    /// The rule's classes as the lessons that they make.
    pub fn meetings(&mut self) -> Meetings {
        let split_of = |class: usize| self.facts.classes[class].split;
        let (mut periods, whole): (Vec<usize>, Vec<usize>) =
            self.scope.classes().iter().partition(|&&class| split_of(class).is_some());
        periods.order_by_key(|&class| split_of(class));
        let mut split = Vec::new();
        for course in periods.chunk_by(|&one, &other| split_of(one) == split_of(other)) {
            let Circuit { further_tracks, lessons, .. } = self.circuit;
            let fresh = self.attendees.len() + further_tracks.len();
            let track =
                *further_tracks.entry((course.to_vec(), Weeks::Every)).or_insert_with(|| {
                    course.iter().for_each(|&class| lessons[class].tracks.push(fresh));
                    fresh
                });
            split.extend(split_of(course[0]).map(|split| (track, split.longest)));
        }
        self.tracked.extend(self.scope.classes());
        self.tracks
            .extend(split.iter().map(|&(track, _)| Some(track)).chain(whole.first().map(|_| None)));
        Meetings { whole, split }
    }

    /// Makes one watch of those from `first` on, so that a curve applies to their sum.
    pub(super) fn merge_since(&mut self, first: usize) {
        if self.circuit.watches.len() < first + 2 {
            return;
        }
        let parts = self.circuit.watches.split_off(first);
        let has = |sight: Sight| parts.iter().any(|part| part.sight == sight);
        let sight = [Sight::Rooms, Sight::Tallies]
            .into_iter()
            .find(|&sight| has(sight))
            .unwrap_or(Sight::Times);
        let movers = parts.iter().flat_map(|part| &part.movers).copied().collect();
        self.add(sight, movers, move |grid| parts.iter().map(|part| (part.monitor)(grid)).sum());
    }

    /// A monitor of when and where some classes are. It cannot see those that are offered no room.
    pub fn watch_rooms(&mut self, classes: &[usize], monitor: impl Monitor) {
        self.add(Sight::Rooms, classes.to_vec(), monitor);
    }

    /// A deviation that depends only on where two classes are.
    pub fn watch_pair(
        &mut self,
        [one, other]: [usize; 2],
        deviation: impl Fn(Spot, Spot) -> usize + Shareable,
    ) {
        self.add(Sight::Pair, vec![one, other], move |grid| {
            grid.spot(one).zip(grid.spot(other)).map_or(0, |(one, other)| deviation(one, other))
        });
    }

    /// A deviation of as many periods as two classes have in common.
    pub fn watch_overlap(&mut self, [one, other]: [usize; 2]) {
        self.add(Sight::Overlap, vec![one, other], move |grid| {
            let spots =
                grid.spot(one).zip(grid.spot(other)).filter(|(one, other)| one.day == other.day);
            spots.map_or(0, |(one, other)| one.common_periods(other))
        });
    }

    /// A deviation that depends only on the day and the period in which one class starts.
    pub fn watch_start(
        &mut self,
        class: usize,
        deviation: impl Fn(usize, usize) -> usize + Shareable,
    ) {
        if !self.is_must() {
            return self.watch_classes(&[class], move |grid| {
                grid.spot(class).map_or(0, |spot| deviation(spot.day, spot.first))
            });
        }
        let days = self.facts.week.days;
        for (day, starts) in self.circuit.starts[class * days..][..days].iter_mut().enumerate() {
            let wrong = super::bits(*starts).filter(|&period| deviation(day, period) > 0);
            wrong.for_each(|period| *starts ^= 1 << period);
        }
    }

    /// A unit has one time, and so cannot leave the weeks of its classes open.
    pub fn can_tie(&self) -> bool {
        self.scope.classes().iter().all(|&class| self.facts.classes[class].weeks != Weeks::Either)
    }

    /// Makes classes one unit, which always share their start.
    pub fn tie(&mut self, classes: &[usize]) {
        self.circuit.ties.push(classes.to_vec());
    }

    /// Tells the search that classes had better start together.
    pub fn suggest_tie(&mut self, classes: &[usize]) {
        self.circuit.suggested_ties.push(classes.to_vec());
    }

    /// A count, in each period, of those of some classes that meet in some weeks. It is for
    /// [`Grid::tally`].
    pub fn tally(&mut self, classes: &[usize], weeks: Weeks) -> usize {
        let Circuit { tallies, lessons, .. } = self.circuit;
        let are_weekly = classes.iter().all(|&class| lessons[class].weeks == Weeks::Every);
        let (fresh, weeks) = (tallies.len(), if are_weekly { Weeks::Every } else { weeks });
        *tallies.entry((classes.to_vec(), weeks)).or_insert_with(|| {
            for &class in classes {
                let lesson = &mut lessons[class];
                match (lesson.weeks, weeks) {
                    (Weeks::Either, Weeks::A | Weeks::B) => {
                        lesson.by_week[usize::from(weeks == Weeks::B)].tallies.push(fresh)
                    }
                    (own, _) => lesson.tallies.extend(own.meets(weeks).then_some(fresh)),
                }
            }
            fresh
        })
    }

    /// Tells the bounds that meeting the rule leaves no day with more of its classes.
    pub fn limit_classes_a_day(&mut self, most: usize) {
        if self.is_must() && (1..self.scope.classes().len()).contains(&most) {
            let Circuit { day_limits, lessons, .. } = self.circuit;
            self.scope
                .classes()
                .iter()
                .for_each(|&class| lessons[class].day_limits.push(day_limits.len()));
            day_limits.push(DayLimit { classes: self.scope.classes().to_vec(), most });
        }
    }

    /// Lets a class use the rule's rooms and, if the rule is a must, holds it to them.
    pub fn offer_rooms(&mut self, class: usize, is_home: bool, real_rooms: &[usize]) {
        let is_must = self.is_must();
        self.circuit.offers[class].add(self.scope.rooms, real_rooms, is_home, is_must);
    }

    /// For each named room, itself or its building.
    pub fn places(&self, are_buildings: bool) -> Vec<Option<usize>> {
        let rooms = self.facts.named_rooms.iter().enumerate();
        rooms.map(|(index, room)| if are_buildings { room.building } else { Some(index) }).collect()
    }
}

/// For the kinds about a person's week.
impl Wiring<'_> {
    /// With those that may come to be in the other week. [`Grid::spots_in`] passes over these.
    pub fn own_classes(&self) -> Vec<usize> {
        self.attendees[self.attendee].all_classes()
    }

    pub fn own_weeks(&self) -> Weeks {
        self.attendees[self.attendee].weeks
    }

    pub fn own_among(&self, set: &[usize]) -> Vec<usize> {
        let mut classes = self.own_classes();
        classes.retain(|class| set.binary_search(class).is_ok());
        classes
    }

    /// Per day, the periods that are neither breaks nor unavailable.
    pub fn open_periods(&self) -> Vec<u32> {
        let (week, person) = (self.facts.week, self.attendees[self.attendee].people[0]);
        let off = week.breaks.iter().chain(&self.facts.people[person].unavailable).copied();
        masks_without(off, week)
    }

    /// The person's week, with only the classes of the rule's set if it has one.
    pub fn track(&mut self) -> usize {
        match self.scope.sets.first() {
            Some(set) => self.track_within(set),
            None => self.whole_track(),
        }
    }

    /// The person's week. Its number is also theirs for [`Grid::occupant`].
    pub fn whole_track(&mut self) -> usize {
        self.tracked.extend(self.own_classes());
        self.tracks.push(Some(self.attendee));
        self.attendee
    }

    pub fn track_within(&mut self, set: &[usize]) -> usize {
        let classes = self.own_among(set);
        self.tracked.extend(&classes);
        let Circuit { further_tracks, lessons, .. } = self.circuit;
        let fresh = self.attendees.len() + further_tracks.len();
        // Subgroups that differ only in other classes share the track.
        let attendee = &self.attendees[self.attendee];
        let track = *further_tracks.entry((classes, attendee.weeks)).or_insert_with_key(
            |(classes, weeks)| {
                for class in classes {
                    let lesson = &mut lessons[*class];
                    match attendee.optional.binary_search(class) {
                        Ok(_) => lesson.by_week[usize::from(*weeks == Weeks::B)].tracks.push(fresh),
                        Err(_) => lesson.tracks.push(fresh),
                    }
                }
                fresh
            },
        );
        self.tracks.push(Some(track));
        track
    }

    /// Keeps the person's classes out of the windows, if the rule is a must about all of them and
    /// none has a choice of week. Tells whether it did.
    pub fn close_windows(&mut self) -> bool {
        let (attendee, days) = (&self.attendees[self.attendee], self.facts.week.days);
        if !self.is_must() || !self.scope.sets.is_empty() || !attendee.optional.is_empty() {
            return false;
        }
        let closed = masks_of(self.scope.windows.iter().flat_map(Window::slots), days);
        for &class in &attendee.classes {
            for (starts, closed) in self.circuit.starts[class * days..].iter_mut().zip(&closed) {
                *starts &= fitting_starts(!closed, self.facts.classes[class].length);
            }
        }
        true
    }

    /// The person's outline and the days in question, if the rule is a must about all their
    /// classes on whole days. A limit put on the outline needs no monitor.
    pub fn outline_of_days(&mut self) -> Option<(&mut Outline, Vec<usize>)> {
        let days = self.frames.whole_days()?;
        Some((self.outline()?, days))
    }

    /// Like [`Self::outline_of_days`], if the windows are all the days.
    pub fn outline_of_week(&mut self) -> Option<&mut Outline> {
        if self.frames.whole_days().is_none() || !self.frames.holds_every_day_whole() {
            return None;
        }
        self.outline()
    }

    fn outline(&mut self) -> Option<&mut Outline> {
        let Source::Rule(rule) = self.source else { return None };
        if !self.is_must() || !self.scope.sets.is_empty() {
            return None;
        }
        let open = self.open_periods();
        let outline =
            self.circuit.outlines[self.attendee].get_or_insert_with(|| Outline::new(&open));
        outline.rules.push(rule);
        Some(outline)
    }
}
