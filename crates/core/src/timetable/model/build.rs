//! From the facts, and what the rules say through their wirings, to a model.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::outline::Tables;
use super::people::{merge_people, most_at_once};
use super::units::form_units;
use super::wiring::{Circuit, Sight};
use super::{
    Attendee, Frames, Grid, Housing, Lesson, Model, Presence, Source, Unit, Watch, Wiring,
    fitting_starts, low_bits, masks_of,
};
use crate::order::Order as _;
use crate::timetable::facts::{Facts, Role, Weeks};
use crate::timetable::price::Price;
use crate::timetable::scope::Scope;

pub struct Builder<'a> {
    facts: Facts<'a>,
    attendees: Vec<Attendee>,
    /// Per person, the attendee whose first they are.
    led_by: Vec<Option<usize>>,
    circuit: Circuit,
}

impl<'a> Builder<'a> {
    /// `rules_of` lists for each person the rules that name them.
    pub fn new(facts: Facts<'a>, rules_of: &[Vec<usize>]) -> Self {
        let attendees = merge_people(facts, rules_of);
        let mut led_by = vec![None; facts.people.len()];
        for (index, attendee) in attendees.iter().enumerate() {
            led_by[attendee.people[0]] = Some(index);
        }
        let lessons = facts.classes.iter().map(|class| Lesson {
            attendees: Vec::new(),
            tracks: Vec::new(),
            tallies: Vec::new(),
            weeks: class.weeks,
            by_week: vec![Presence::default(); if class.weeks == Weeks::Either { 2 } else { 0 }],
            length: class.length,
            split: class.split,
            subject: class.subject,
            shape: low_bits(class.length),
            unit: 0,
            room_watches: Vec::new(),
            day_limits: Vec::new(),
        });
        let mut lessons: Vec<Lesson> = lessons.collect();
        for (index, attendee) in attendees.iter().enumerate() {
            attendee.classes.iter().for_each(|&class| lessons[class].attendees.push(index));
            for &class in &attendee.optional {
                let presence = &mut lessons[class].by_week[usize::from(attendee.weeks == Weeks::B)];
                presence.attendees.push(index);
                presence.tracks.push(index);
            }
        }
        lessons.iter_mut().for_each(|lesson| lesson.tracks.clone_from(&lesson.attendees));
        let circuit = Circuit {
            offers: vec![Default::default(); lessons.len()],
            lessons,
            starts: allowed_starts(facts),
            outlines: vec![None; attendees.len()],
            ..Circuit::default()
        };
        Self { facts, attendees, led_by, circuit }
    }

    /// The bare number of rooms, if they can run out.
    pub fn scarce_rooms(&self) -> Option<usize> {
        self.facts
            .rooms
            .filter(|&rooms| rooms < most_at_once(&self.attendees, &self.circuit.lessons))
    }

    /// Lets a rule tell of itself: once, or for each of its attendees if it `is_personal`.
    pub fn wire(
        &mut self,
        source: Source,
        scope: Scope,
        price: Option<Price>,
        is_personal: bool,
        tell: &mut dyn FnMut(&mut Wiring),
    ) {
        let Self { facts, attendees, led_by, circuit } = self;
        let frame = || Arc::new(Frames::new(scope.windows, facts.week.days, facts.week.periods));
        let frames = circuit.frames.entry(scope.windows.clone()).or_insert_with(frame).clone();
        let mut wiring = Wiring {
            facts: *facts,
            scope,
            attendees,
            attendee: 0,
            source,
            price,
            frames,
            circuit,
            tracked: Vec::new(),
            tracks: Vec::new(),
        };
        let mut wire = |wiring: &mut Wiring| {
            let first = wiring.circuit.watches.len();
            tell(wiring);
            if price.is_some_and(|price| !price.is_linear()) {
                wiring.merge_since(first);
            }
        };
        if !is_personal {
            return wire(&mut wiring);
        }
        for attendee in scope.people.iter().filter_map(|&person| led_by[person]) {
            wiring.attendee = attendee;
            wiring.price = price.map(|price| price.times(attendees[attendee].people.len()));
            wire(&mut wiring);
        }
    }

    /// `follows_twin` says for each class whether nothing tells it from the one before.
    pub fn finish(mut self, has_rules: bool, follows_twin: Vec<bool>) -> Model {
        if self.facts.week.days_are_parallel {
            self.wire_parallel_days();
        }
        self.watch_outlines();
        let rooms = self.scarce_rooms();
        let Self { facts, attendees, mut circuit, .. } = self;
        let week = facts.week;
        let has_rules =
            has_rules || circuit.watches.iter().any(|watch| watch.source != Source::Rooms);

        let housing = Housing::new(facts, &circuit.offers);
        for (at, starts) in circuit.starts.iter_mut().enumerate() {
            let class = at / week.days;
            *starts &= housing.housed_starts(class, facts.classes[class].length, at % week.days);
        }
        let units = form_units(&mut circuit, &attendees, week.days);
        let starts_of = |unit: &Unit| &circuit.starts[unit.leader * week.days..][..week.days];
        let mut model = Model {
            unit_starts: units.iter().flat_map(starts_of).copied().collect(),
            days: week.days,
            periods: week.periods,
            has_fortnights: facts.has_fortnights(),
            tires: facts.tires,
            suggested_ties: circuit.suggested_ties,
            rooms,
            housing,
            weights: attendees.iter().map(|attendee| attendee.people.len() as i64).collect(),
            track_count: attendees.len() + circuit.further_tracks.len(),
            tally_count: circuit.tallies.len(),
            attendees,
            outlines: circuit.outlines,
            lessons: circuit.lessons,
            units,
            watches: circuit.watches,
            day_limits: circuit.day_limits,
            is_plain: false,
            follows_twin,
            starts: circuit.starts,
            start_lists: Vec::new(),
            span_costs: std::array::from_fn(|span| match span {
                _ if span == 0 || !facts.tires => 0,
                _ => (week.day_cost as i32 + span as i32).pow(2),
            }),
        };
        list_starts(&mut model);
        find_kin(&mut model);
        model.is_plain = !has_rules
            && model.is_pairs()
            && model.lessons.iter().all(|lesson| lesson.length == 1)
            && model.starts.iter().all(|&mask| mask == low_bits(week.periods));
        model
    }

    fn wire_parallel_days(&mut self) {
        let (mut known, windows) = (FxHashSet::default(), &Arc::default());
        for index in 0..self.attendees.len() {
            let Attendee { role: Role::Group, classes, .. } = &self.attendees[index] else {
                continue;
            };
            // More classes than periods clash in any case, so these few pairs are proof enough.
            let sets = &[classes.iter().copied().take(self.facts.week.periods + 1).collect()];
            let scope = Scope { people: &[], sets, rooms: &[], windows };
            self.wire(Source::ParallelDays(index), scope, None, false, &mut |wiring| {
                for pair in scope.pairs().filter(|&pair| known.insert(pair)) {
                    wiring.watch_pair(pair, |one, other| one.common_periods(other));
                }
            });
        }
    }

    fn watch_outlines(&mut self) {
        let mut tables = Tables::default();
        for (index, outline) in self.circuit.outlines.iter().enumerate() {
            let Some(outline) = outline else { continue };
            let optional = self.attendees[index].optional.iter();
            let judge = outline
                .judge(optional.map(|&class| self.facts.classes[class].length).sum(), &mut tables);
            self.circuit.watches.push(Watch {
                monitor: Box::new(move |grid: &Grid| judge(grid.week(index), grid.missing(index))),
                price: None,
                source: Source::Outline(index),
                sight: Sight::Track(index),
                movers: self.attendees[index].all_classes(),
            });
        }
    }
}

fn allowed_starts(facts: Facts) -> Vec<u32> {
    let week = facts.week;
    let masks = |slots: &[_]| masks_of(slots.iter().copied(), week.days);
    let breaks = masks(&week.breaks);
    let absences: Vec<Vec<u32>> =
        facts.people.iter().map(|person| masks(&person.unavailable)).collect();
    let mut starts = Vec::with_capacity(facts.classes.len() * week.days);
    for class in facts.classes {
        for (day, &closed) in breaks.iter().enumerate() {
            let closed =
                class.people.iter().fold(closed, |mask, &person| mask | absences[person][day]);
            let fits = fitting_starts(low_bits(week.periods) & !closed, class.length);
            let pin = class.pinned_period.map_or(u32::MAX, |period| 1 << period);
            let is_its_day = class.pinned_day.is_none_or(|pinned| pinned == day);
            starts.push(if is_its_day { fits & pin } else { 0 });
        }
    }
    starts
}

fn list_starts(model: &mut Model) {
    let mut known = FxHashMap::default();
    for unit in 0..model.units.len() {
        let class = model.units[unit].classes[0];
        let list = *known
            .entry((
                &model.starts[class * model.days..][..model.days],
                model.has_choice_of_week(class),
            ))
            .or_insert(model.start_lists.len());
        if list == model.start_lists.len() {
            let times = model.times(class).collect();
            model.start_lists.push(times);
        }
        model.units[unit].start_list = list;
        model.units[unit].is_fixed = model.start_lists[list].len() == 1;
        // The choosiest class gets its room first.
        model.units[unit].classes.order_by_key(|&class| model.housing.options(class).len());
    }
}

fn find_kin(model: &mut Model) {
    let mut first = 0;
    let are_kin = |one: &Unit, other: &Unit| {
        (one.load, one.start_list, &one.witnesses)
            == (other.load, other.start_list, &other.witnesses)
            && !one.witnesses.is_empty()
    };
    for kin in model.units.chunk_by_mut(are_kin) {
        let range = first..first + kin.len();
        first = range.end;
        kin.iter_mut().for_each(|unit| unit.kin = range.clone());
    }
}
