//! From a school to its model.

use std::sync::Arc;

use super::outline::Tables;
use super::people::{merge_people, most_at_once};
use super::units::form_units;
use super::wiring::{Circuit, Sight};
use super::{
    Attendee, Frames, Grid, Housing, Lesson, Model, Presence, Source, Unit, Watch, Wiring,
    fitting_starts, low_bits, masks_of,
};
use crate::order::Order as _;
use crate::timetable::rules::{AtOnce, Curve, Price, Rule};
use crate::timetable::{Role, School, Weeks, Window};

impl Model {
    pub fn new(school: &School) -> Self {
        let (week, attendees) = (&school.week, merge_people(school));
        let mut builder = Builder::new(school, &attendees);
        let rooms = school
            .rooms
            .filter(|&rooms| rooms < most_at_once(&attendees, &builder.circuit.lessons));
        if let Some(most) = rooms {
            builder.wire_bare_rooms(most);
        }
        let rooms_watches = builder.circuit.watches.len();
        builder.wire_rules();
        let mut circuit = builder.finish();
        let has_rules = circuit.watches.len() > rooms_watches || !school.rules.is_empty();

        let housing = Housing::new(school, &circuit.offers);
        for (at, starts) in circuit.starts.iter_mut().enumerate() {
            let class = at / week.days;
            *starts &= housing.housed_starts(class, school.classes[class].length, at % week.days);
        }
        let units = form_units(&mut circuit, &attendees, week.days);
        let starts_of = |unit: &Unit| &circuit.starts[unit.leader * week.days..][..week.days];
        let mut model = Self {
            unit_starts: units.iter().flat_map(starts_of).copied().collect(),
            days: week.days,
            periods: week.periods,
            has_fortnights: school.has_fortnights(),
            tires: !school.is_weighed,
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
            follows_twin: find_twins(school),
            starts: circuit.starts,
            start_lists: Vec::new(),
            span_costs: std::array::from_fn(|span| match span {
                _ if span == 0 || school.is_weighed => 0,
                _ => (week.day_cost as i32 + span as i32).pow(2),
            }),
        };
        let mut known = rustc_hash::FxHashMap::default();
        for unit in 0..model.units.len() {
            let class = model.units[unit].classes[0];
            let list = *known
                .entry((
                    &model.starts[class * week.days..][..week.days],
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
        model.is_plain = !has_rules
            && model.is_pairs()
            && model.lessons.iter().all(|lesson| lesson.length == 1)
            && model.starts.iter().all(|&mask| mask == low_bits(week.periods));
        model
    }
}

struct Builder<'a> {
    school: &'a School,
    attendees: &'a [Attendee],
    circuit: Circuit,
}

impl<'a> Builder<'a> {
    fn new(school: &'a School, attendees: &'a [Attendee]) -> Self {
        let lessons = school.classes.iter().map(|class| Lesson {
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
            starts: allowed_starts(school),
            outlines: vec![None; attendees.len()],
            ..Circuit::default()
        };
        Self { school, attendees, circuit }
    }

    fn wiring<'b>(
        &'b mut self,
        rule: &'b Rule,
        source: Source,
        price: Option<Price>,
    ) -> Wiring<'b> {
        let Self { school, attendees, circuit } = self;
        let frame = || Arc::new(Frames::new(&rule.windows, school.week.days, school.week.periods));
        let frames = circuit.frames.entry(rule.windows.clone()).or_insert_with(frame).clone();
        Wiring {
            school,
            rule,
            attendees,
            attendee: 0,
            source,
            price,
            frames,
            circuit,
            tracked: Vec::new(),
            tracks: Vec::new(),
        }
    }

    fn wire_bare_rooms(&mut self, most: usize) {
        let week = &self.school.week;
        let rule = Rule {
            sets: vec![(0..self.school.classes.len()).collect()],
            windows: [Window::across(0..week.days, 0..week.periods)].into(),
            ..Rule::new(AtOnce { least: 0, most, may_be_empty: true })
        };
        rule.kind.law().wire(&mut self.wiring(&rule, Source::Rooms, None));
    }

    fn wire_rules(&mut self) {
        let (school, attendees) = (self.school, self.attendees);
        for (index, spread) in school.spreads.iter().enumerate() {
            let (rule, price) = (spread.as_rule(school), spread.wish.then_some(Price::SPREAD));
            rule.kind.law().wire(&mut self.wiring(&rule, Source::Spread(index), price));
        }
        let mut led_by = vec![None; school.people.len()];
        for (index, attendee) in attendees.iter().enumerate() {
            led_by[attendee.people[0]] = Some(index);
        }
        for (index, rule) in school.rules.iter().enumerate() {
            let (law, price) = (rule.kind.law(), Price::of(rule));
            let wire = |wiring: &mut Wiring| {
                let first = wiring.circuit.watches.len();
                law.wire(wiring);
                if price.is_some() && rule.curve != Curve::Linear {
                    wiring.merge_since(first);
                }
            };
            let mut wiring = self.wiring(rule, Source::Rule(index), price);
            if !law.shape().is_personal {
                wire(&mut wiring);
                continue;
            }
            for attendee in rule.people.iter().filter_map(|&person| led_by[person]) {
                wiring.attendee = attendee;
                wiring.price = price.map(|price| price.times(attendees[attendee].people.len()));
                wire(&mut wiring);
            }
        }
        if school.week.days_are_parallel {
            self.wire_parallel_days();
        }
    }

    fn wire_parallel_days(&mut self) {
        let mut known = rustc_hash::FxHashSet::default();
        let groups = self.attendees.iter().enumerate().filter(|(_, one)| one.role == Role::Group);
        for (index, group) in groups {
            // More classes than periods clash in any case, so these few pairs are proof enough.
            let classes = group.classes.iter().copied().take(self.school.week.periods + 1);
            let kind = AtOnce { least: 0, most: 1, may_be_empty: true };
            let rule = Rule { sets: vec![classes.collect()], ..Rule::new(kind) };
            let mut wiring = self.wiring(&rule, Source::ParallelDays(index), None);
            for pair in rule.pairs().filter(|&pair| known.insert(pair)) {
                wiring.watch_pair(pair, |one, other| one.common_periods(other));
            }
        }
    }

    fn finish(mut self) -> Circuit {
        let mut tables = Tables::default();
        for (index, outline) in self.circuit.outlines.iter().enumerate() {
            let Some(outline) = outline else { continue };
            let optional = self.attendees[index].optional.iter();
            let judge = outline
                .judge(optional.map(|&class| self.school.classes[class].length).sum(), &mut tables);
            self.circuit.watches.push(Watch {
                monitor: Box::new(move |grid: &Grid| judge(grid.week(index), grid.missing(index))),
                price: None,
                source: Source::Outline(index),
                sight: Sight::Track(index),
                movers: self.attendees[index].all_classes(),
            });
        }
        self.circuit
    }
}

fn allowed_starts(school: &School) -> Vec<u32> {
    let week = &school.week;
    let masks = |slots: &[_]| masks_of(slots.iter().copied(), week.days);
    let breaks = masks(&week.breaks);
    let absences: Vec<Vec<u32>> =
        school.people.iter().map(|person| masks(&person.unavailable)).collect();
    let mut starts = Vec::with_capacity(school.classes.len() * week.days);
    for class in &school.classes {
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

/// A class that any rule names has no twin, so that no kind needs to say whether it cares.
fn find_twins(school: &School) -> Vec<bool> {
    let mut spreads_of = vec![Some(Vec::new()); school.classes.len()];
    for (index, spread) in school.spreads.iter().enumerate() {
        for &class in &spread.classes {
            spreads_of[class].iter_mut().for_each(|spreads| spreads.push(index));
        }
    }
    for &class in school.rules.iter().flat_map(|rule| rule.sets.iter().flatten()) {
        spreads_of[class] = None;
    }
    let follows_twin = |class: usize| {
        class > 0
            && school.classes[class].weeks != Weeks::Either
            && school.classes[class] == school.classes[class - 1]
            && spreads_of[class].is_some()
            && spreads_of[class] == spreads_of[class - 1]
    };
    (0..school.classes.len()).map(follows_twin).collect()
}
