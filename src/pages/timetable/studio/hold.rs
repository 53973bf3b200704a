//! A class in the hand: where it can go, and what that would do.

use std::rc::Rc;

use slotwise_core::timetable::rules::POINT;
use slotwise_core::timetable::{Landing, Slot, Timetable, Violation, landings};
use slotwise_document::words::counted;
use slotwise_document::{Owner, School};

use super::picture::Picture;
use crate::pages::timetable::school::keeping;
use crate::widgets::signed_number;

/// The selector of the card in the hand.
pub const HELD_CARD: &str = ".studio [data-class][aria-pressed=true]";
/// A press that strays no more pixels than this is a click.
const SLOP: i32 = 4;

/// How a class is held while the press that picked it up lasts.
#[derive(Clone, Copy)]
pub struct Grip {
    /// How many periods after its start.
    pub offset: usize,
    /// Until the pointer leaves there.
    pub pressed_at: Option<(i32, i32)>,
}

impl Grip {
    pub fn has_left(&mut self, x: i32, y: i32) -> bool {
        self.pressed_at.take_if(|(left, top)| (x - *left).abs().max((y - *top).abs()) > SLOP);
        self.pressed_at.is_none()
    }
}

/// What a period shows while a class is held.
#[derive(PartialEq)]
pub struct Verdict {
    /// In the style sheets.
    pub style: &'static str,
    pub mark: String,
    pub detail: String,
}

pub struct Hold {
    pub picture: Rc<Picture>,
    pub class: usize,
    /// In whose week it was picked up.
    pub viewer: Owner,
    /// The period that it hovers over.
    pub target: Slot,
    pub grip: Option<Grip>,
    /// Why it cannot have the room that was asked for.
    pub refusal: Option<String>,
    /// Day by day.
    pub verdicts: Rc<[Verdict]>,
    landings: Vec<Landing>,
}

impl Hold {
    pub fn new(picture: Rc<Picture>, class: usize, viewer: Owner) -> Self {
        let landings = landings(
            &picture.plan().problem,
            &picture.timetable,
            class,
            viewer.people(picture.plan()),
        );
        let target = picture.timetable.starts[class].unwrap_or(Slot { day: 0, period: 0 });
        let periods = picture.school().week.periods.len();
        let hold = Self {
            picture,
            class,
            viewer,
            target,
            grip: None,
            refusal: None,
            verdicts: Rc::default(),
            landings,
        };
        let slots =
            (0..hold.landings.len()).map(|at| Slot { day: at / periods, period: at % periods });
        Self { verdicts: slots.map(|slot| hold.verdict(slot)).collect(), ..hold }
    }

    pub fn origin(&self) -> Option<Slot> {
        self.picture.timetable.starts[self.class]
    }

    pub fn aim(&mut self, target: Slot) {
        if std::mem::replace(&mut self.target, target) != target {
            self.refusal = None;
        }
    }

    fn landing(&self, slot: Slot) -> &Landing {
        &self.landings[slot.day * self.picture.school().week.periods.len() + slot.period]
    }

    pub fn is_blocked(&self) -> bool {
        self.moves().is_none() && Some(self.target) != self.origin()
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
        if let Landing::Open { moves, bookings, in_week_b, .. } = self.landing(self.target) {
            timetable.in_week_b.clone_from(in_week_b);
            moves.iter().for_each(|&(class, slot)| timetable.starts[class] = Some(slot));
            bookings
                .iter()
                .for_each(|(class, booking)| timetable.bookings[*class].clone_from(booking));
        }
        self.school_keeping(&timetable)
    }

    fn school_keeping(&self, timetable: &Timetable) -> School {
        keeping(self.picture.school(), self.picture.plan(), timetable)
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

    fn verdict(&self, slot: Slot) -> Verdict {
        let (style, mark, detail) = match self.landing(slot) {
            _ if Some(slot) == self.origin() => ("landing origin", "Here".into(), "now".into()),
            Landing::Open { moves, fatigue_change, penalty_change, .. } => {
                let swaps = self.displaced(moves).next().map_or(0, |_| moves.len() - 1);
                let (style, detail) = match swaps {
                    _ if *penalty_change > 0 => ("landing chain", "breaks wish".into()),
                    0 => ("landing direct", "free".into()),
                    _ => ("landing chain", counted(swaps, "swap")),
                };
                let is_painless = *fatigue_change <= 0 && *penalty_change <= 0;
                (
                    if is_painless { "landing painless" } else { style },
                    change(self.measure(*fatigue_change, *penalty_change).1),
                    format!("· {detail}"),
                )
            }
            Landing::Blocked(violation) => ("landing blocked", "✕".into(), self.blocker(violation)),
        };
        Verdict { style, mark, detail }
    }

    /// The change that the headline would show, and its name.
    fn measure(&self, fatigue: i64, penalty: i64) -> (&'static str, i64) {
        match self.picture.school().archive {
            Some(_) => ("objective", penalty / POINT as i64),
            None => ("fatigue", fatigue),
        }
    }

    /// The moves of the classes that make way, as opposed to those that come along.
    fn displaced<'a>(&self, moves: &'a [(usize, Slot)]) -> impl Iterator<Item = &'a (usize, Slot)> {
        let (starts, origin) = (&self.picture.timetable.starts, self.origin());
        moves.iter().filter(move |&&(class, slot)| (starts[class], slot) != (origin, moves[0].1))
    }

    /// The whole verdict on the target, for the bar below the week and for screen readers.
    pub fn explanation(&self) -> String {
        if let Some(refusal) = &self.refusal {
            return refusal.clone();
        }
        let (school, plan) = (self.picture.school(), self.picture.plan());
        let (class, place) = (plan.class_label(school, self.class), school.slot_name(self.target));
        match self.landing(self.target) {
            _ if Some(self.target) == self.origin() && self.picture.is_pinned(self.class) => {
                format!("{class} is pinned at {place}.")
            }
            _ if Some(self.target) == self.origin() => {
                format!(
                    "{class}, {place}. Drag it or pick a period; arrow keys and Enter work too."
                )
            }
            Landing::Open { moves, in_week_b, fatigue_change, penalty_change, .. } => {
                let weeks = plan.problem.school().classes[self.class]
                    .weeks
                    .settled(in_week_b.contains(&self.class));
                let week = weeks.letter().map_or(String::new(), |week| format!(" in week {week}"));
                let (name, figure) = self.measure(*fatigue_change, *penalty_change);
                let mut sentence = format!("{place}{week}: {name} {}.", change(figure));
                if let Some((other, slot)) = self.displaced(moves).next() {
                    sentence += &format!(
                        " {} goes to {}",
                        plan.class_label(school, *other),
                        school.slot_name(*slot)
                    );
                    sentence += &match moves.len() - 2 {
                        0 => ".".into(),
                        more => format!(", and {more} more will move."),
                    };
                } else if moves.len() > 1 {
                    sentence +=
                        &format!(" {} will come along.", counted(moves.len() - 1, "other lesson"));
                }
                sentence + if *penalty_change > 0 { " This breaks a wish." } else { "" }
            }
            Landing::Blocked(violation) => {
                format!("{place} is blocked. {}", plan.explain_violation(school, violation))
            }
        }
    }

    fn blocker(&self, violation: &Violation) -> String {
        let (school, plan) = (self.picture.school(), self.picture.plan());
        match *violation {
            Violation::Clash { person, .. } => {
                format!("{} busy", school.name_of(plan.people[person]))
            }
            Violation::Unavailable { person, .. } => {
                format!("{} away", school.name_of(plan.people[person]))
            }
            Violation::InBreak { .. } => "Break".into(),
            Violation::PinMoved { .. } => "Pinned".into(),
            Violation::Rule { rule, .. } => plan.describe_general_rule(school, rule),
            Violation::Spread { spread } => plan.describe_spread(school, spread),
            Violation::TooFewRooms { .. } | Violation::NoFreeRoom { .. } => "No room".into(),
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
