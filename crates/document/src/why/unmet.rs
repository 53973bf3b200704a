//! The wishes and musts that a timetable does not meet, one for each in the document.

use std::collections::{HashMap, HashSet};

use slotwise_core::timetable::rules::Strength;
use slotwise_core::timetable::{Must, Report, Slot, Timetable, Violation, culprits};

use super::Demand;
use crate::catalogue::Wording;
use crate::compile::Plan;
use crate::content::{People, School};

pub struct Unmet {
    pub demand: Demand,
    pub sentence: String,
    /// The people of the problem for whom it is broken, if it is about people's weeks.
    pub people: Vec<usize>,
    /// The classes that are known to break it.
    classes: Vec<usize>,
    /// The rules of the problem that are broken.
    rules: Vec<usize>,
}

impl Unmet {
    /// For how many of the [`wishes`] it stands.
    pub fn count(&self, school: &School) -> usize {
        match self.demand {
            Demand::Rule(rule) if is_for_each(school, rule) => {
                HashSet::<&usize>::from_iter(&self.people).len().max(1)
            }
            _ => 1,
        }
    }

    /// The classes to point at. There are none when it is a person's whole week.
    pub fn classes(&self, plan: &Plan, timetable: &Timetable) -> Vec<usize> {
        let of_rules = self.rules.iter().flat_map(|&rule| culprits(&plan.problem, timetable, rule));
        of_rules.chain(self.classes.iter().copied()).collect()
    }
}

/// How many wishes the document has that can be broken. One for every teacher counts for each.
pub fn wishes(school: &School, plan: &Plan) -> usize {
    let model = plan.problem.school();
    let weighs = |&(rule, _): &(_, _)| matches!(rule, Strength::Wish(1..));
    let rules = model.rules.iter().map(|rule| rule.strength).zip(&plan.rules).filter(weighs);
    let mut sources: Vec<&usize> = rules.map(|(_, source)| source).collect();
    sources.dedup();
    let count =
        |&source: &usize| if is_for_each(school, source) { school.professors.len() } else { 1 };
    sources.into_iter().map(count).sum::<usize>()
        + model.spreads.iter().filter(|spread| spread.wish).count()
}

fn is_for_each(school: &School, rule: usize) -> bool {
    school.rules[rule].who == Some(People::EveryTeacher)
}

pub fn unmet_wishes(school: &School, plan: &Plan, report: &Report) -> Vec<Unmet> {
    let mut list = List::of(school, plan);
    report.broken_wishes.iter().for_each(|&spread| list.add_spread(spread));
    for &rule in &report.broken_rules {
        list.entry(Demand::Rule(plan.rules[rule])).rules.push(rule);
    }
    for &(rule, person) in &report.broken_for {
        list.entry(Demand::Rule(plan.rules[rule]))
            .people
            .push(plan.people_of(plan.people[person])[0]);
    }
    list.unmet
}

pub fn broken_musts(school: &School, plan: &Plan, report: &Report) -> Vec<Unmet> {
    let mut list = List::of(school, plan);
    for violation in &report.violations {
        let demands = Must::broken_by(violation)
            .map_or(Vec::new(), |must| Demand::behind(must, school, plan));
        for demand in demands {
            match *violation {
                Violation::Spread { spread } => list.add_spread(spread),
                Violation::Rule { rule, person } => {
                    let unmet = list.entry(demand);
                    unmet.people.extend(person);
                    unmet.rules.extend((unmet.rules.last() != Some(&rule)).then_some(rule));
                }
                // Of the groups that a subgroup is in, only those that are away then.
                Violation::Unavailable { slot, .. } if is_available(school, demand, slot) => {}
                Violation::Unavailable { class, person, .. }
                | Violation::Clash { person, classes: [_, class], .. } => {
                    let unmet = list.entry(demand);
                    unmet.people.push(person);
                    unmet.classes.push(class);
                }
                Violation::PinMoved { class }
                | Violation::InBreak { class, .. }
                | Violation::RoomUnavailable { class, .. } => {
                    list.entry(demand).classes.push(class)
                }
                _ => _ = list.entry(demand),
            }
        }
    }
    list.unmet
}

/// Whether a demand is someone's unavailable periods, and `slot` is not among them.
fn is_available(school: &School, demand: Demand, slot: Slot) -> bool {
    matches!(demand, Demand::Unavailable(owner) if !owner.unavailable(school).contains(&slot))
}

/// Gathers what is unmet by its demand, in the order in which each first comes up.
struct List<'a> {
    school: &'a School,
    plan: &'a Plan,
    wording: Wording<'a>,
    unmet: Vec<Unmet>,
    positions: HashMap<Demand, usize>,
}

impl<'a> List<'a> {
    fn of(school: &'a School, plan: &'a Plan) -> Self {
        Self {
            school,
            plan,
            wording: Wording::of(school),
            unmet: Vec::new(),
            positions: HashMap::new(),
        }
    }

    fn entry(&mut self, demand: Demand) -> &mut Unmet {
        let position = *self.positions.entry(demand).or_insert(self.unmet.len());
        if position == self.unmet.len() {
            let sentence = demand.sentence(self.school, self.plan, &self.wording);
            self.unmet.push(Unmet {
                demand,
                sentence,
                people: Vec::new(),
                classes: Vec::new(),
                rules: Vec::new(),
            });
        }
        &mut self.unmet[position]
    }

    fn add_spread(&mut self, spread: usize) {
        let classes = self.plan.problem.school().spreads[spread].classes.clone();
        self.entry(Demand::of_spread(self.plan, spread)).classes = classes;
    }
}
