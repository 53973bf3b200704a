//! A model's classes, bundled as weaving moves them.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::order::Order as _;
use crate::timetable::model::{Grid, Model, Sight, Time, join, period_count};

/// Someone is full who attends so many of 100 periods that they could. Narrow chains follow them.
const FULL: usize = 85;

/// Classes that always start together.
pub struct Bead {
    pub classes: Vec<usize>,
    pub thread: usize,
    /// Whose starts it is offered.
    pub unit: usize,
}

/// A track, and the periods that a bead covers in it when it starts in the first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Footprint {
    pub track: u32,
    pub shape: u32,
}

/// One bead, or the like periods of a split course. Its starts on a day are one mask.
#[derive(Default)]
pub struct Thread {
    pub beads: Vec<usize>,
    /// The most periods in a row that are one lesson, if its course is split. Otherwise 0.
    pub longest: u32,
    /// The periods of its longest class.
    pub length: u32,
    footprints: Range<usize>,
    /// The footprints up to here are attendees through whom every clash shows.
    witnesses_end: usize,
    /// Its watches that read more than one track, but only tracks and starts.
    pub light_watches: Vec<usize>,
    /// Those that read tallies or rooms.
    pub heavy_watches: Vec<usize>,
    pub uses_rooms: bool,
    /// Its place among the fellows.
    pub fellows: usize,
}

pub struct Threads {
    pub beads: Vec<Bead>,
    pub list: Vec<Thread>,
    footprints: Vec<Footprint>,
    /// Per thread and day, where it may start.
    pub allowed: Vec<u32>,
    pub bead_of_class: Vec<usize>,
    /// Per attendee, whether they have hardly a free period.
    pub is_full: Vec<bool>,
    /// The threads of each subject with the same footprints.
    pub fellows: Vec<Vec<usize>>,
    /// The beads that have more than one start.
    pub movable: Vec<usize>,
    /// Per track, the watches that read nothing else, and the beads that show in it.
    pub track_watches: Vec<Vec<usize>>,
    pub track_beads: Vec<Vec<usize>>,
}

impl Threads {
    /// Classes keep the weeks that `grid` has them in. With `ties_wishes`, those that only wish to
    /// start together are one bead.
    pub fn new(model: &Model, grid: &Grid, ties_wishes: bool) -> Self {
        let mut this = Self {
            beads: Vec::new(),
            list: Vec::new(),
            footprints: Vec::new(),
            allowed: Vec::new(),
            bead_of_class: vec![0; model.lessons.len()],
            movable: Vec::new(),
            fellows: Vec::new(),
            is_full: model
                .attendees
                .iter()
                .map(|one| 100 * one.load >= FULL * period_count(model.reach_of(&one.classes)))
                .collect(),
            track_watches: vec![Vec::new(); model.track_count],
            track_beads: vec![Vec::new(); model.track_count],
        };
        let mut splits = FxHashMap::default();
        for units in bundle(model, ties_wishes) {
            let classes =
                Vec::from_iter(units.iter().flat_map(|&unit| &model.units[unit].classes).copied());
            let (footprints, witnesses) = footprints_of(model, grid, &units);
            let allowed =
                Vec::from_iter((0..model.days).map(|day| common_starts(model, &units, day)));
            let longest = classes
                .iter()
                .map(|&class| model.lessons[class].split.map_or(0, |split| split.longest))
                .min()
                .unwrap_or(0);
            let (bead, fresh) = (this.beads.len(), this.list.len());
            let thread = match model.lessons[classes[0]].split.filter(|_| longest > 0) {
                Some(split) => {
                    *splits.entry((split, footprints.clone(), allowed.clone())).or_insert(fresh)
                }
                None => fresh,
            };
            if thread == fresh {
                let (first, length) = (
                    this.footprints.len(),
                    classes.iter().map(|&class| model.lessons[class].length).max().unwrap_or(1),
                );
                this.list.push(Thread {
                    longest: longest as u32,
                    length: length as u32,
                    footprints: first..first + footprints.len(),
                    witnesses_end: first + witnesses,
                    ..Thread::default()
                });
                this.footprints.extend(&footprints);
                this.allowed.extend(&allowed);
            }
            this.movable.extend((period_count(allowed.iter().copied()) > 1).then_some(bead));
            footprints
                .iter()
                .for_each(|footprint| this.track_beads[footprint.track as usize].push(bead));
            classes.iter().for_each(|&class| this.bead_of_class[class] = bead);
            this.list[thread].beads.push(bead);
            this.list[thread].uses_rooms |= units.iter().any(|&unit| model.units[unit].uses_rooms);
            this.beads.push(Bead { classes, thread, unit: units[0] });
        }
        this.find_fellows(model);
        this.attach_watches(model);
        this
    }

    fn find_fellows(&mut self, model: &Model) {
        let mut known = FxHashMap::default();
        for index in 0..self.list.len() {
            let subject = model.lessons[self.beads[self.list[index].beads[0]].classes[0]].subject;
            let fellows = *known
                .entry((self.footprints(index).to_vec(), subject))
                .or_insert(self.fellows.len());
            self.fellows.resize(self.fellows.len().max(fellows + 1), Vec::new());
            self.fellows[fellows].push(index);
            self.list[index].fellows = fellows;
        }
    }

    fn attach_watches(&mut self, model: &Model) {
        for (index, watch) in model.watches.iter().enumerate() {
            if let Sight::Track(track) = watch.sight {
                self.track_watches[track].push(index);
                continue;
            }
            for &unit in &watch.movers {
                let thread = self.thread_of(model.units[unit].leader);
                let thread = &mut self.list[thread];
                let is_heavy = matches!(watch.sight, Sight::Tallies | Sight::Rooms);
                let watches =
                    if is_heavy { &mut thread.heavy_watches } else { &mut thread.light_watches };
                watches.extend((watches.last() != Some(&index)).then_some(index));
            }
        }
    }

    pub fn thread_of(&self, class: usize) -> usize {
        self.beads[self.bead_of_class[class]].thread
    }

    pub fn footprints(&self, thread: usize) -> &[Footprint] {
        &self.footprints[self.list[thread].footprints.clone()]
    }

    pub fn witnesses(&self, thread: usize) -> &[Footprint] {
        let Thread { footprints, witnesses_end, .. } = &self.list[thread];
        &self.footprints[footprints.start..*witnesses_end]
    }
}

fn common_starts(model: &Model, units: &[usize], day: usize) -> u32 {
    units
        .iter()
        .fold(u32::MAX, |common, &unit| common & model.starts(model.units[unit].leader)[day])
}

/// The units of each bead. Those that share a person, or no start, stay apart.
fn bundle(model: &Model, ties_wishes: bool) -> Vec<Vec<usize>> {
    let ties = model.suggested_ties.iter().filter(|_| ties_wishes);
    let pairs = ties
        .flat_map(|classes| classes.windows(2))
        .map(|pair| [pair[0], pair[1]].map(|class| model.lessons[class].unit));
    let mut bundles = Vec::new();
    for units in join(model.units.len(), pairs) {
        let classes = units.iter().flat_map(|&unit| &model.units[unit].classes);
        let can_tie = || {
            let mut people =
                Vec::from_iter(classes.flat_map(|&class| &model.lessons[class].attendees).copied());
            people.sort_unstable();
            people.windows(2).all(|pair| pair[0] != pair[1])
                && (0..model.days).any(|day| common_starts(model, &units, day) != 0)
        };
        match units.len() == 1 || can_tie() {
            true => bundles.push(units),
            false => bundles.extend(units.into_iter().map(|unit| vec![unit])),
        }
    }
    bundles
}

/// The footprints of a bead, witnesses first, and how many of those there are.
fn footprints_of(model: &Model, grid: &Grid, units: &[usize]) -> (Vec<Footprint>, usize) {
    let mut footprints = Vec::new();
    for unit in units.iter().map(|&unit| &model.units[unit]) {
        let time = grid.start(unit.leader).unwrap_or(Time::new(0, 0));
        for lesson in unit.classes.iter().map(|&class| &model.lessons[class]) {
            let of_week = lesson.by_week.get(usize::from(time.is_in_b));
            for &track in
                lesson.tracks.iter().chain(of_week.into_iter().flat_map(|week| &week.tracks))
            {
                let is_witness =
                    unit.witnesses_at(time).iter().any(|&(attendee, _)| attendee == track);
                footprints
                    .push((!is_witness, Footprint { track: track as u32, shape: lesson.shape }));
            }
        }
    }
    footprints.order();
    let witnesses = footprints.partition_point(|(is_other, _)| !is_other);
    (footprints.into_iter().map(|(_, footprint)| footprint).collect(), witnesses)
}
