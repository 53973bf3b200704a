//! The times of a teacher, group, room or subject, in three levels.

use std::rc::Rc;

use slotwise_core::timetable::{Slot, Window};

use super::{About, USUAL_WISH};
use crate::catalogue::{AWAY, NOT_IN, ROOM_CLOSED};
use crate::content::{Owner, Rule, School, edit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Free,
    RatherNot,
    Cannot,
}

impl About {
    /// The periods that it has been given, and how firmly. One may be listed at both levels.
    pub fn times(&self, school: &School) -> Vec<(Slot, Level)> {
        let own = self.time_rule(school);
        let mut times = Vec::new();
        if let Self::Owner(owner) = self {
            times.extend(owner.unavailable(school).iter().map(|&slot| (slot, Level::Cannot)));
        }
        for rule in school.rules.iter().filter(|rule| is_like(rule, &own)) {
            let level = if rule.is_must() { Level::Cannot } else { Level::RatherNot };
            times.extend(rule.times.iter().map(|&slot| (slot, level)));
        }
        times
    }

    /// Sets some periods to a level. Those that someone cannot do are kept as unavailable, and all
    /// others as rules.
    pub fn paint(&self, school: &mut School, slots: &[Slot], level: Level) {
        let own = self.time_rule(school);
        let repaint = |times: &mut Vec<Slot>, takes_them: bool| {
            times.retain(|slot| !slots.contains(slot));
            if takes_them {
                *times = Window::of(&[times, slots].concat()).slots().collect();
            }
        };
        let mut is_pending = level != Level::Free && !slots.is_empty();
        if let Self::Owner(owner) = self {
            repaint(owner.unavailable_mut(school), level == Level::Cannot);
            is_pending &= level != Level::Cannot;
        }
        school.rules.retain_mut(|rule| {
            !is_like(rule, &own)
                || edit(rule, |rule| {
                    let takes_them = is_pending && rule.is_must() == (level == Level::Cannot);
                    is_pending &= !takes_them;
                    repaint(&mut rule.times, takes_them);
                    !rule.times.is_empty()
                })
        });
        if is_pending {
            let wish = (level == Level::RatherNot).then(|| USUAL_WISH.into());
            school.rules.push(Rc::new(Rule {
                times: Window::of(slots).slots().collect(),
                wish,
                ..own
            }));
        }
    }

    /// The rule that keeps it out of some times, without those.
    pub(crate) fn time_rule(&self, school: &School) -> Rule {
        let lessons = Vec::from_iter(self.lessons(school));
        match (self, self.who()) {
            (_, who @ Some(_)) => Rule { kind: AWAY.into(), who, ..Rule::default() },
            (&Self::Owner(Owner::Room(room)), _) => {
                Rule { kind: ROOM_CLOSED.into(), lessons, rooms: vec![room], ..Rule::default() }
            }
            _ => Rule { kind: NOT_IN.into(), lessons, ..Rule::default() },
        }
    }
}

fn is_like(rule: &Rule, own: &Rule) -> bool {
    !rule.off
        && (rule.who, &rule.kind, &rule.rooms, &rule.lessons)
            == (own.who, &own.kind, &own.rooms, &own.lessons)
}
