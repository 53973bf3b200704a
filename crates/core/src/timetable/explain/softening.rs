//! A school with some of its musts turned into the heaviest of wishes.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::successors;
use std::mem::take;

use super::Must;
use crate::timetable::rules::{AtOnce, Closed, Kind, POINT, Rule, Strength, Times};
use crate::timetable::{School, Slot, Window, limits};

/// The musts that may be broken. A rule about people's weeks may be only for the people listed, so
/// that one teacher's trouble does not loosen it for all. For a person who may have clashes, the
/// classes are listed that go on without them.
pub type Softened = BTreeMap<Must, BTreeSet<usize>>;

/// A softened must weighs so many times the heaviest wish, so that wishes give way to it.
const HEAVIER: u64 = 10;
/// The heaviest wish is taken to weigh at least this.
const STRONG: u64 = 10 * POINT;

/// A limit is wished for at this many widths, so that it is broken by as little as can be.
const STEPS: usize = 6;

pub fn soften(whole: &School, softened: &Softened) -> School {
    let mut school = whole.clone();
    let everything = || Vec::from_iter(0..whole.classes.len());
    let (days, periods) = (0..whole.week.days, 0..whole.week.periods);
    let weight = |rule: &Rule| if let Strength::Wish(weight) = rule.strength { weight } else { 0 };
    let base = HEAVIER * whole.rules.iter().map(weight).fold(STRONG, u64::max);
    let heavy =
        |rule: &Rule| Strength::Wish(base.saturating_mul(rule.gravity.max(1)).min(limits::WEIGHT));
    for (&must, listed) in softened {
        let wish = match must {
            Must::Pin(index) => {
                let class = &mut school.classes[index];
                let days = class.pinned_day.take().map_or(days.clone(), |day| day..day + 1);
                let periods = class.pinned_period.take().map_or(periods.clone(), |at| at..at + 1);
                let kind = Times { only_starts: true, keeps_out: false };
                about(Rule::new(kind), vec![index], Window::across(days, periods))
            }
            Must::RoomClosed(room) => {
                let closed = Window::of(&take(&mut school.named_rooms[room].unavailable));
                about(Rule { rooms: vec![room], ..Rule::new(Closed) }, everything(), closed)
            }
            Must::Away(person) => {
                let mut classes = everything();
                classes.retain(|&class| whole.classes[class].people.contains(&person));
                keeping_out(classes, &take(&mut school.people[person].unavailable))
            }
            Must::Breaks => keeping_out(everything(), &take(&mut school.week.breaks)),
            Must::Rooms => {
                let most = school.rooms.take().unwrap_or(usize::MAX);
                let rule = Rule::new(AtOnce { least: 0, most, may_be_empty: true });
                about(rule, everything(), Window::across(days.clone(), periods.clone()))
            }
            Must::Spread(index) => {
                school.spreads[index].classes.clear();
                whole.spreads[index].as_rule(whole)
            }
            Must::Rule(index) if whole.rules[index].kind.law().shape().is_personal => {
                let rule = &mut school.rules[index];
                let (eased, held) = rule.people.iter().partition(|person| listed.contains(person));
                rule.people = held;
                Rule { people: eased, ..rule.clone() }
            }
            Must::OneAtATime(person) => {
                for &class in listed {
                    school.classes[class].people.retain(|&at| at != person);
                    school.classes[class].split = None;
                }
                continue;
            }
            Must::Rule(index) => {
                school.rules[index].strength = heavy(&whole.rules[index]);
                continue;
            }
        };
        let steps = successors(Some(wish.kind.clone()), Kind::looser).take(if whole.is_weighed {
            1
        } else {
            STEPS
        });
        school.rules.extend(steps.map(|kind| Rule {
            kind,
            strength: heavy(&wish),
            ..wish.clone()
        }));
    }
    school
}

fn about(rule: Rule, classes: Vec<usize>, window: Window) -> Rule {
    Rule { sets: vec![classes], windows: [window].into(), ..rule }
}

fn keeping_out(classes: Vec<usize>, slots: &[Slot]) -> Rule {
    about(Rule::new(Times { only_starts: false, keeps_out: true }), classes, Window::of(slots))
}
