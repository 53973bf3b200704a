//! A class in the hand: where it can go, and what that would do.

use std::rc::Rc;

use slotwise_core::timetable::{Landing, Slot, Timetable, Violation, landings};
use slotwise_document::School;
use slotwise_document::agenda::Owner;
use slotwise_document::words::counted;
use yew::prelude::*;

use super::picture::Picture;
use crate::widgets::{block, signed_number, text};

pub struct Hold {
    pub picture: Rc<Picture>,
    pub class: usize,
    /// The period that it hovers over.
    pub target: Slot,
    /// While the press that picked it up lasts: how many periods below its top it is held.
    pub grip: Option<usize>,
    /// Where that press began, until the pointer leaves that period.
    pub press: Option<Slot>,
    landings: Vec<Landing>,
}

impl Hold {
    pub fn new(picture: Rc<Picture>, class: usize, viewer: Option<Owner>) -> Self {
        let viewers = viewer.map_or(&[][..], |viewer| viewer.people(picture.plan()));
        let landings = landings(&picture.plan().problem, &picture.timetable, class, viewers);
        let target = picture.timetable.starts[class].unwrap_or(Slot { day: 0, period: 0 });
        Self { picture, class, target, grip: None, press: None, landings }
    }

    pub fn origin(&self) -> Option<Slot> {
        self.picture.timetable.starts[self.class]
    }

    fn landing(&self, slot: Slot) -> &Landing {
        &self.landings[slot.day * self.picture.school().week.periods.len() + slot.period]
    }

    /// The moves that a drop at the target would make, if it can be made.
    pub fn moves(&self) -> Option<&[(usize, Slot)]> {
        match self.landing(self.target) {
            Landing::Open { moves, .. } if Some(self.target) != self.origin() => Some(moves),
            _ => None,
        }
    }

    /// The school with the timetable kept that a drop at the target makes.
    pub fn school_after_drop(&self) -> School {
        let mut timetable = self.picture.timetable.clone();
        if let Landing::Open { moves, bookings, .. } = self.landing(self.target) {
            moves.iter().for_each(|&(class, slot)| timetable.starts[class] = Some(slot));
            bookings
                .iter()
                .for_each(|(class, booking)| timetable.bookings[*class].clone_from(booking));
        }
        self.school_keeping(&timetable)
    }

    fn school_keeping(&self, timetable: &Timetable) -> School {
        let mut school = self.picture.school().clone();
        school.store_timetable(self.picture.plan(), timetable);
        school.keep = true;
        school
    }

    /// The school with the class pinned where it is, or with its pin taken out.
    pub fn school_with_pin_toggled(&self) -> Option<School> {
        let pin = Some(self.origin()?).filter(|_| !self.picture.is_pinned(self.class));
        let (mut school, lesson) =
            (self.school_keeping(&self.picture.timetable), self.picture.plan().lessons[self.class]);
        let state =
            Rc::make_mut(&mut school.courses[lesson.course]).classes.get_mut(lesson.ordinal)?;
        (state.pinned_day, state.pinned_period) =
            (pin.map(|slot| slot.day), pin.map(|slot| slot.period));
        Some(school)
    }

    /// The short verdict that a period shows.
    pub fn label(&self, slot: Slot) -> Html {
        let (class, verdict, detail) = match self.landing(slot) {
            _ if Some(slot) == self.origin() => {
                ("landing origin", "Here now".into(), String::new())
            }
            Landing::Open { moves, fatigue_change, penalty_change, .. } => {
                let detail =
                    if moves.len() == 1 { "free".into() } else { counted(moves.len() - 1, "swap") };
                let detail = if *penalty_change > 0 { "breaks wish".into() } else { detail };
                let class = match (moves.len(), *fatigue_change <= 0 && *penalty_change <= 0) {
                    (_, true) => "landing painless",
                    (1, _) => "landing direct",
                    _ => "landing chain",
                };
                (class, change(*fatigue_change), detail)
            }
            Landing::Blocked(violation) => ("landing blocked", "✕".into(), self.blocker(violation)),
        };
        let joint = if matches!(self.landing(slot), Landing::Open { .. }) && !detail.is_empty() {
            " · "
        } else {
            " "
        };
        block(
            "div",
            class,
            [block("p", "", [text("strong", "", verdict), joint.into(), detail.into()])],
        )
    }

    /// The whole verdict on the target, for the bar below the week and for screen readers.
    pub fn explanation(&self) -> String {
        let (school, plan) = (self.picture.school(), self.picture.plan());
        let (class, place) = (plan.class_label(school, self.class), school.slot_name(self.target));
        match self.landing(self.target) {
            _ if Some(self.target) == self.origin() && self.picture.is_pinned(self.class) => {
                format!("{class} is pinned at {place}.")
            }
            _ if Some(self.target) == self.origin() => format!(
                "{class}, {place}. Drag it or pick a period; arrow keys and Enter work too."
            ),
            Landing::Open { moves, fatigue_change, penalty_change, .. } => {
                let mut sentence = format!("{place}: fatigue {}.", change(*fatigue_change));
                if let [_, (other, slot), more @ ..] = &moves[..] {
                    sentence += &format!(
                        " {} goes to {}",
                        plan.class_label(school, *other),
                        school.slot_name(*slot)
                    );
                    sentence += &if more.is_empty() {
                        ".".into()
                    } else {
                        format!(", and {} more will move.", more.len())
                    };
                }
                sentence + if *penalty_change > 0 { " This breaks a wish." } else { "" }
            }
            Landing::Blocked(violation) => {
                format!("{place} is blocked. {}", plan.explain_violation(school, violation))
            }
        }
    }

    fn blocker(&self, violation: &Violation) -> String {
        let name = |person: &usize| self.picture.plan().person_name(self.picture.school(), *person);
        match violation {
            Violation::Clash { person, .. } => format!("{} busy", name(person)),
            Violation::Unavailable { person, .. } => format!("{} away", name(person)),
            Violation::InBreak { .. } => "Break".into(),
            Violation::PinMoved { .. } => "Pinned".into(),
            Violation::Rule { .. } => "A rule".into(),
            Violation::TooFewRooms { .. } | Violation::NoFreeRoom { .. } => "No room".into(),
            Violation::Spread { .. } => "Spread rule".into(),
            _ => "Too late".into(),
        }
    }
}

fn change(amount: i64) -> String {
    match amount {
        0 => "±0".into(),
        1.. => format!("+{}", signed_number(amount)),
        _ => signed_number(amount),
    }
}
