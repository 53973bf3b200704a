//! One change to a rule.

use slotwise_core::timetable::Slot;
use slotwise_core::timetable::rules::Curve;
use slotwise_document::catalogue::{self, Blank};
use slotwise_document::rulebook::Level;
use slotwise_document::{Lessons, People, Rule};

use crate::pages::timetable::editor::painter::paint_list;

#[derive(Clone)]
pub enum Fill {
    Who(People),
    Lessons(Blank, Vec<Lessons>),
    Number(Blank, usize),
    Curve(Curve),
    Times((Vec<Slot>, Level)),
    Hours([usize; 2]),
    Rooms(Vec<usize>),
    /// From a day to a week, or back.
    OtherSpan,
    Option(&'static str, bool),
    Wish(Option<String>),
    Off(bool),
}

impl Fill {
    pub fn apply(self, rule: &mut Rule) {
        match self {
            Self::Who(who) => rule.who = Some(who),
            Self::Lessons(Blank::First, sets) => {
                drop(rule.lessons.splice(..rule.lessons.len().min(1), sets))
            }
            Self::Lessons(Blank::Last, sets) => {
                drop(rule.lessons.splice(rule.lessons.len().min(1).., sets))
            }
            Self::Lessons(_, sets) => rule.lessons = sets,
            Self::Number(blank, number) => rule.set_number(blank, number),
            Self::Curve(curve) => rule.curve = curve,
            Self::Times(stroke) => paint_list(&mut rule.times, stroke),
            Self::Hours(hours) => rule.hours = Some(hours),
            Self::Rooms(rooms) => (rule.rooms, rule.real_rooms) = (rooms, Vec::new()),
            Self::OtherSpan => {
                if let Some(twin) = catalogue::entry(&rule.kind).and_then(|entry| entry.twin()) {
                    rule.kind = twin.key.into();
                }
            }
            Self::Option(key, is_on) => {
                rule.options.retain(|option| option != key);
                rule.options.extend(is_on.then(|| key.into()));
            }
            Self::Wish(wish) => rule.wish = wish,
            Self::Off(off) => rule.off = off,
        }
    }
}
