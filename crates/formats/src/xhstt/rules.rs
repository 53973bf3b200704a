//! Each constraint as rules of the catalogue that cost the same.

use std::collections::BTreeMap;
use std::rc::Rc;

use slotwise_core::timetable::rules::{Curve, Lengths};
use slotwise_document::catalogue::{
    ALONGSIDE, AWAY, COMES_BETWEEN, GAPS_BETWEEN, LAG, LONG_STARTS_IN, ONE_AT_A_TIME,
    PERIODS_BETWEEN, ROOM_CLOSED, SPLIT_INTO, SPLIT_WITH, STARTS_BETWEEN,
};
use slotwise_document::mistake::Mistake;
use slotwise_document::words::quoted;
use slotwise_document::{Filter, Lessons, People, Rule, School, limits};

use super::instance::{Constraint, Instance, range};
use super::pieces::{self, Pieces};
use super::rooms::Rooms;
use super::strength::weighed;
use super::week::Rows;

/// Monitors read a window of gaps as one word, and a rule's windows as the bits of one.
const WORD: usize = 64;

pub struct Mapper<'a> {
    pub instance: &'a Instance<'a>,
    pub rows: &'a Rows,
    pub rooms: &'a Rooms<'a>,
    /// Of each event, and of each resource.
    pub pieces: &'a [Pieces],
    pub people: &'a [Option<People>],
    pub school: &'a mut School,
}

fn ranged(kind: &str, [least, most]: [usize; 2]) -> Rule {
    Rule { kind: kind.into(), least, number: most.min(limits::RULE_NUMBER), ..Rule::default() }
}

impl Mapper<'_> {
    pub fn map(&mut self, constraint: &Constraint) -> Result<(), Mistake> {
        match constraint.kind {
            // Every lesson gets a time, and rooms have their own rules.
            "AssignTime" | "AssignResource" | "PreferResources" => Ok(()),
            kind if pieces::KINDS.contains(&kind) => self.split(constraint),
            "PreferTimes" => self.prefer_times(constraint),
            "SpreadEvents" => self.spread(constraint),
            "LinkEvents" => self.link(constraint),
            "OrderEvents" => self.order(constraint),
            "AvoidSplitAssignments" => self.split_assignments(constraint),
            "AvoidClashes" => self
                .add_for_people(constraint, Rule { kind: ONE_AT_A_TIME.into(), ..Rule::default() }),
            "AvoidUnavailableTimes" => self.unavailable(constraint),
            "LimitIdleTimes" => self.limit(constraint, GAPS_BETWEEN),
            "ClusterBusyTimes" => self.limit(constraint, COMES_BETWEEN),
            "LimitBusyTimes" => self.limit(constraint, PERIODS_BETWEEN),
            "LimitWorkload" => self.workload(constraint),
            _ => Err(constraint.refusal("is of a kind that Slotwise does not know")),
        }
    }

    fn add(&mut self, constraint: &Constraint, rule: Rule) -> Result<(), Mistake> {
        self.school.rules.push(Rc::new(weighed(constraint, 1, rule)?));
        limits::at_most(self.school.rules.len(), limits::RULES, "rule")
            .map_err(|refusal| constraint.element.mistake(refusal))
    }

    fn courses(&self, events: impl IntoIterator<Item = usize>) -> Vec<Lessons> {
        events
            .into_iter()
            .filter_map(|event| self.school.courses[event].ids().next())
            .map(Lessons::CourseOf)
            .collect()
    }

    /// Adds a rule that holds for each of some events apart, if there is any.
    fn add_for_events(
        &mut self,
        constraint: &Constraint,
        events: Vec<usize>,
        rule: Rule,
    ) -> Result<(), Mistake> {
        if events.is_empty() {
            return Ok(());
        }
        self.add(constraint, Rule { lessons: self.courses(events), ..rule })
    }

    fn add_for_people(&mut self, constraint: &Constraint, rule: Rule) -> Result<(), Mistake> {
        let mut people = Vec::from_iter(
            constraint.resources.iter().filter_map(|&resource| self.people[resource]),
        );
        let everyone = [
            (People::EveryTeacher, self.school.professors.len()),
            (People::EveryGroup, self.school.groups.len()),
        ];
        // The periods in which someone is away are shown, and changed, person by person.
        for (every, count) in
            everyone.into_iter().filter(|(_, count)| *count > 1 && rule.kind != AWAY)
        {
            let is_other = |who: &People| who.are_teachers() != every.are_teachers();
            if people.iter().filter(|who| !is_other(who)).count() == count {
                people.retain(is_other);
                people.push(every);
            }
        }
        people
            .into_iter()
            .try_for_each(|who| self.add(constraint, Rule { who: Some(who), ..rule.clone() }))
    }

    fn split(&mut self, constraint: &Constraint) -> Result<(), Mistake> {
        let lengths = pieces::lengths(constraint)?;
        let Lengths { shortest, longest, least, most, allows_others } = lengths;
        let can_be_broken =
            |&event: &usize| match (&self.pieces[event], self.instance.events[event].duration) {
                (Pieces::Fixed(own), _) => lengths.of(own) > 0,
                (&Pieces::Free { longest: own }, duration) => {
                    allows_others
                        || shortest > 1
                        || longest < own
                        || least > duration.div_ceil(own)
                        || most < duration
                }
            };
        let rule = Rule {
            shortest,
            longest,
            ..ranged(if allows_others { SPLIT_WITH } else { SPLIT_INTO }, [least, most])
        };
        self.add_for_events(
            constraint,
            constraint.events.iter().copied().filter(can_be_broken).collect(),
            rule,
        )
    }

    fn prefer_times(&mut self, constraint: &Constraint) -> Result<(), Mistake> {
        let (times, periods) =
            (self.instance.times.members_in(constraint.element)?, self.rows.week.periods.len());
        let [shortest, longest] =
            constraint.element.optional("Duration")?.map_or([1, periods], |length| [length; 2]);
        let can_start_badly = |length: usize| {
            self.rows.starts_that_fit(length).any(|time| times.binary_search(&time).is_err())
        };
        let endangered = Vec::from_iter(
            (shortest..=longest.min(periods)).filter(|&length| can_start_badly(length)),
        );
        let can_be_broken = |&event: &usize| match &self.pieces[event] {
            _ if self.instance.events[event].start.is_some() => false,
            Pieces::Fixed(lengths) => lengths.iter().any(|length| endangered.contains(length)),
            Pieces::Free { longest } => endangered.first().is_some_and(|length| length <= longest),
        };
        let rule = Rule {
            kind: LONG_STARTS_IN.into(),
            shortest,
            longest,
            times: self.rows.slots_of(&times),
            ..Rule::default()
        };
        self.add_for_events(
            constraint,
            constraint.events.iter().copied().filter(can_be_broken).collect(),
            rule,
        )
    }

    fn spread(&mut self, constraint: &Constraint) -> Result<(), Mistake> {
        let mut by_range: BTreeMap<_, Vec<&[usize]>> = BTreeMap::new();
        for named in constraint.element.list("TimeGroup") {
            by_range
                .entry(range(named, "")?)
                .or_default()
                .push(&self.instance.times.group(named)?.1);
        }
        let parts = by_range
            .iter()
            .flat_map(|(&range, groups)| groups.chunks(WORD).map(move |groups| (range, groups)));
        let rules = Vec::from_iter(parts.map(|(range, groups)| Rule {
            windows: self.rows.windows(groups),
            ..ranged(STARTS_BETWEEN, range)
        }));
        if rules.len() > 1 && constraint.curve != Curve::Linear {
            return Err(constraint
                .refusal("has a cost that is not linear, and time groups with different limits"));
        }
        for events in self.instance.event_family.groups_in(constraint.scope)? {
            let classes: usize = events
                .iter()
                .filter_map(|&event| self.school.courses[event].classes_a_week())
                .sum();
            let lessons = if events.is_empty() {
                vec![Lessons::Ids(Vec::new())]
            } else {
                self.courses(events.iter().copied())
            };
            for rule in rules.iter().filter(|rule| rule.least > 0 || classes > rule.number) {
                self.add(constraint, Rule { lessons: lessons.clone(), ..rule.clone() })?;
            }
        }
        Ok(())
    }

    fn link(&mut self, constraint: &Constraint) -> Result<(), Mistake> {
        let groups = self.instance.event_family.groups_in(constraint.scope)?;
        let rule = Rule { kind: ALONGSIDE.into(), ..Rule::default() };
        groups
            .into_iter()
            .filter(|events| events.len() > 1)
            .try_for_each(|events| self.add_for_events(constraint, events.into(), rule.clone()))
    }

    fn order(&mut self, constraint: &Constraint) -> Result<(), Mistake> {
        for pair in constraint.scope.list("EventPair") {
            let find = |tag: &str| self.instance.event_family.find(pair.child(tag).unwrap_or(pair));
            let range = [
                pair.optional("MinSeparation")?.unwrap_or(0),
                pair.optional("MaxSeparation")?.unwrap_or(usize::MAX),
            ];
            self.add_for_events(
                constraint,
                vec![find("FirstEvent")?, find("SecondEvent")?],
                ranged(LAG, range),
            )?;
        }
        Ok(())
    }

    fn split_assignments(&self, constraint: &Constraint) -> Result<(), Mistake> {
        let given = |events: &[usize]| {
            let needs = events.iter().flat_map(|&event| &self.instance.events[event].needs);
            Vec::from_iter(
                needs
                    .filter(|need| need.role == constraint.element.text("Role"))
                    .filter_map(|need| need.given),
            )
        };
        let groups = self.instance.event_family.groups_in(constraint.scope)?;
        let differ =
            groups.into_iter().map(given).any(|given| given.iter().any(|one| *one != given[0]));
        match self.rooms.fills(constraint) || differ {
            true => Err(constraint.refusal(&format!(
                "is about keeping to one resource in the role {}",
                quoted(constraint.element.text("Role"))
            ))),
            false => Ok(()),
        }
    }

    fn unavailable(&mut self, constraint: &Constraint) -> Result<(), Mistake> {
        let times = self.rows.slots_of(&self.instance.times.members_in(constraint.element)?);
        for room in constraint.resources.iter().filter_map(|&resource| self.rooms.room(resource)) {
            if constraint.is_required {
                self.school.named_rooms[room].unavailable.extend(&times);
            } else {
                let lessons = vec![Lessons::Matching(Filter::default())];
                self.add(
                    constraint,
                    Rule {
                        kind: ROOM_CLOSED.into(),
                        lessons,
                        rooms: vec![room],
                        times: times.clone(),
                        ..Rule::default()
                    },
                )?;
            }
        }
        self.add_for_people(constraint, Rule { kind: AWAY.into(), times, ..Rule::default() })
    }

    /// Slotwise chooses rooms, and a room has no rules about its week.
    fn refuse_if_chosen(&self, constraint: &Constraint) -> Result<(), Mistake> {
        match constraint.resources.iter().find(|&&resource| self.rooms.room(resource).is_some()) {
            Some(&resource) => Err(constraint.refusal(&format!(
                "limits resources of the type {}, which the solver is asked to choose",
                quoted(self.instance.kind_of(resource))
            ))),
            None => Ok(()),
        }
    }

    fn limit(&mut self, constraint: &Constraint, kind: &str) -> Result<(), Mistake> {
        self.refuse_if_chosen(constraint)?;
        let groups = self.instance.times.groups_in(constraint.element)?;
        if kind == GAPS_BETWEEN && groups.iter().any(|times| times.len() > WORD) {
            return Err(constraint.refusal(&format!("has a time group of more than {WORD} times")));
        }
        self.add_for_people(
            constraint,
            Rule { windows: self.rows.windows(&groups), ..ranged(kind, constraint.range("")?) },
        )
    }

    /// The workload of a resource that is given is the same in every timetable.
    fn workload(&self, constraint: &Constraint) -> Result<(), Mistake> {
        self.refuse_if_chosen(constraint)?;
        let ([least, most], mut workloads) =
            (constraint.range("")?, vec![0_usize; self.people.len()]);
        for need in self.instance.events.iter().flat_map(|event| &event.needs) {
            need.given.iter().for_each(|&given| {
                workloads[given] = workloads[given].saturating_add(need.workload)
            });
        }
        match constraint
            .resources
            .iter()
            .find(|&&resource| !(least..=most).contains(&workloads[resource]))
        {
            Some(&resource) => Err(constraint.refusal(&format!(
                "is broken for {} in every solution",
                quoted(self.instance.resources.members[resource].name())
            ))),
            None => Ok(()),
        }
    }
}
