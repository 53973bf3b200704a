//! Made-up instances, whose solutions are priced again here by the format's own definitions.

use std::collections::BTreeSet;

use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::select;
use slotwise_formats::export::Format;

use crate::common::{exported, school, seeded};

const PERIODS: usize = 4;
const TIMES: usize = 3 * PERIODS;

/// Of events 0 and 1, or of event 0 and its teacher.
const KINDS: [&str; 10] = [
    "SplitEvents",
    "DistributeSplitEvents",
    "PreferTimes",
    "SpreadEvents",
    "LinkEvents",
    "OrderEvents",
    "AvoidUnavailableTimes",
    "LimitIdleTimes",
    "ClusterBusyTimes",
    "LimitBusyTimes",
];

#[derive(Clone, Debug)]
struct Wish {
    kind: &'static str,
    weight: usize,
    curve: &'static str,
    range: [usize; 2],
    length: usize,
    times: BTreeSet<usize>,
}

/// The start and length of each piece of each event.
type Solution = [Vec<(usize, usize)>; 3];

fn wish() -> impl Strategy<Value = Wish> {
    let cost = (1..9_usize, select(&["Linear", "Quadratic", "Step"][..]));
    let numbers = (0..3_usize, 0..2_usize, 1..3_usize);
    (select(&KINDS[..]), cost, numbers, btree_set(0..TIMES, 2..9)).prop_map(
        |(kind, (weight, curve), (least, more, length), times)| Wish {
            kind,
            weight,
            curve,
            range: [least, least + more],
            length,
            times,
        },
    )
}

fn references(tag: &str, ids: impl IntoIterator<Item = impl ToString>) -> String {
    let one = |id: String| format!(r#"<{tag} Reference="{id}"/>"#);
    format!("<{tag}s>{}</{tag}s>", String::from_iter(ids.into_iter().map(|id| one(id.to_string()))))
}

fn field(tag: &str, value: impl std::fmt::Display) -> String {
    format!("<{tag}>{value}</{tag}>")
}

fn constraint(kind: &str, cost: Option<(usize, &str)>, scope: &str, details: &str) -> String {
    let (weight, curve) = cost.unwrap_or((1, "Linear"));
    let head = field("Required", cost.is_none()) + &field("Weight", weight);
    let body = head + &field("CostFunction", curve) + &field("AppliesTo", scope) + details;
    field(&format!("{kind}Constraint"), body)
}

impl Wish {
    fn xml(&self) -> String {
        let [least, most] = self.range;
        let range = |suffix: &str, least: usize, most: usize| {
            field(&format!("Minimum{suffix}"), least) + &field(&format!("Maximum{suffix}"), most)
        };
        let (limits, length) = (range("", least, most), field("Duration", self.length));
        let (event, pair) = (references("Event", [0]), references("EventGroup", ["pair"]));
        let (teacher, times) = (references("Resource", [0]), references("Time", &self.times));
        let (scope, details) = match self.kind {
            "SplitEvents" => {
                (event, range("Duration", 1, self.length) + &range("Amount", least, most))
            }
            "DistributeSplitEvents" => (event, length + &limits),
            "PreferTimes" => (event, times + if least == 0 { "" } else { &length }),
            "SpreadEvents" => {
                let day = |day| format!(r#"<TimeGroup Reference="{day}">{limits}</TimeGroup>"#);
                (pair, field("TimeGroups", String::from_iter((0..3).map(day))))
            }
            "LinkEvents" => (pair, String::new()),
            "OrderEvents" => {
                let events =
                    r#"<FirstEvent Reference="0"/><SecondEvent Reference="1"/>"#.to_owned();
                let gap = field("MinSeparation", least) + &field("MaxSeparation", most);
                (field("EventPairs", field("EventPair", events + &gap)), String::new())
            }
            "AvoidUnavailableTimes" => (teacher, times),
            _ => (teacher, references("TimeGroup", 0..3) + &limits),
        };
        constraint(self.kind, Some((self.weight, self.curve)), &scope, &details)
    }

    fn cost(&self, solution: &Solution) -> usize {
        let [first, second, third] = solution;
        let [least, most] = self.range.map(|limit| limit as isize);
        let beyond = |number: isize| ((least - number).max(0) + (number - most).max(0)) as usize;
        let excess = |count: usize| beyond(count as isize);
        let covered = |pieces: &[(usize, usize)]| {
            BTreeSet::from_iter(pieces.iter().flat_map(|&(start, length)| start..start + length))
        };
        let busy = &covered(first) | &covered(third);
        let days = (0..3).map(|day| Vec::from_iter(busy.range(day * PERIODS..(day + 1) * PERIODS)));
        let worked = days.filter(|day| !day.is_empty());
        let deviation = match self.kind {
            "SplitEvents" => {
                first.iter().filter(|piece| piece.1 > self.length).count() + excess(first.len())
            }
            "DistributeSplitEvents" => {
                excess(first.iter().filter(|piece| piece.1 == self.length).count())
            }
            "PreferTimes" => first
                .iter()
                .filter(|(start, length)| {
                    !self.times.contains(start) && (least == 0 || *length == self.length)
                })
                .map(|piece| piece.1)
                .sum(),
            "SpreadEvents" => (0..3)
                .map(|day| {
                    excess(
                        first.iter().chain(second).filter(|piece| piece.0 / PERIODS == day).count(),
                    )
                })
                .sum(),
            "LinkEvents" => (&covered(first) ^ &covered(second)).len(),
            "OrderEvents" => beyond(
                *covered(second).first().unwrap() as isize
                    - *covered(first).last().unwrap() as isize
                    - 1,
            ),
            "AvoidUnavailableTimes" => (&busy & &self.times).len(),
            "LimitIdleTimes" => {
                excess(worked.map(|day| day[day.len() - 1] - day[0] + 1 - day.len()).sum())
            }
            "ClusterBusyTimes" => excess(worked.count()),
            _ => worked.map(|day| excess(day.len())).sum(),
        };
        self.weight
            * match self.curve {
                "Linear" => deviation,
                "Quadratic" => deviation * deviation,
                _ => deviation.min(1),
            }
    }
}

/// Events 0 and 2 share a teacher.
fn instance(durations: [usize; 3], wishes: &[Wish]) -> String {
    let days = String::from_iter((0..3).map(|day| format!(r#"<Day Id="{day}"/>"#)));
    let time = |time| format!(r#"<Time Id="{time}"><Day Reference="{}"/></Time>"#, time / PERIODS);
    let teacher =
        |id| format!(r#"<Resource Id="{id}"><ResourceType Reference="Teacher"/></Resource>"#);
    let event = |id: usize| {
        let groups = references("EventGroup", (id < 2).then_some("pair"));
        let details =
            field("Duration", durations[id]) + &references("Resource", [id % 2]) + &groups;
        format!(r#"<Event Id="{id}">{details}</Event>"#)
    };
    let musts = constraint("AssignTime", None, &references("Event", 0..3), "")
        + &constraint("AvoidClashes", None, &references("Resource", 0..2), "");
    let pair = r#"<EventGroups><EventGroup Id="pair"/></EventGroups>"#.to_owned();
    let parts = [
        field("Times", field("TimeGroups", days) + &String::from_iter((0..TIMES).map(time))),
        field("Resources", String::from_iter((0..2).map(teacher))),
        field("Events", pair + &String::from_iter((0..3).map(event))),
        field("Constraints", musts + &String::from_iter(wishes.iter().map(Wish::xml))),
    ];
    field("HighSchoolTimetableArchive", field("Instances", field("Instance", parts.concat())))
}

/// The pieces, and the objective that is claimed for them.
fn read_solution(text: &str) -> (Solution, usize) {
    let (document, mut solution) = (roxmltree::Document::parse(text).unwrap(), Solution::default());
    let number = |node: roxmltree::Node, tag: &str| {
        let found = node.descendants().find(|node| node.has_tag_name(tag)).unwrap();
        found.attribute("Reference").or(found.text()).unwrap().parse::<usize>().unwrap()
    };
    for event in document.descendants().filter(|node| node.has_tag_name("Event")) {
        solution[number(event, "Event")].push((number(event, "Time"), number(event, "Duration")));
    }
    (solution, number(document.root(), "ObjectiveValue"))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_objective_is_the_archives(durations in [1..6_usize, 1..5, 1..4], wishes in vec(wish(), 1..5)) {
        let written = exported(&mut school(instance(durations, &wishes)), Format::Xhstt);
        let (solution, claimed) = read_solution(&written);
        let taught = solution.each_ref().map(|pieces| pieces.iter().map(|piece| piece.1).sum::<usize>());
        prop_assert_eq!(taught, durations);
        prop_assert_eq!(claimed, wishes.iter().map(|wish| wish.cost(&solution)).sum::<usize>(), "{:?}", solution);
    }
}
