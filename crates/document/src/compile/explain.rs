//! Broken rules in plain words, with the document's names.

use slotwise_core::seating::NoSeating;
use slotwise_core::timetable::{Slot, SpreadRule, Violation};

use super::Plan;
use crate::catalogue::Wording;
use crate::content::{Party, School};
use crate::mistake::{CourseField, Place};
use crate::words::{counted, sentence};

impl Plan {
    /// "Maths for 1A with Lind".
    pub fn class_label(&self, school: &School, class: usize) -> String {
        school.course_label(self.lessons[class].course)
    }

    /// "Maths for 1A with Lind: at most 1 lesson a day".
    pub fn describe_spread(&self, school: &School, spread: usize) -> String {
        let details = &self.problem.school().spreads[spread];
        let course = school.course_label(self.spreads[spread]);
        match details.rule {
            SpreadRule::AtMostPerDay(most) => {
                format!("{course}: at most {} a day", counted(most, "lesson"))
            }
            SpreadRule::DaysApart(days) => {
                format!("{course}: at least {} apart", counted(days, "day"))
            }
            SpreadRule::NoShorterThan(length) => {
                format!("{course}: no lesson shorter than {}", counted(length, "period"))
            }
            SpreadRule::AtLeast { count, length } => format!(
                "{course}: at least {} of {}",
                counted(count, "lesson"),
                counted(length, "period")
            ),
            SpreadRule::OneRoom => format!("{course}: one room for each lesson"),
            _ => course,
        }
    }

    /// Where the most a day or the days apart behind a spread are typed.
    pub(crate) fn place_of_spread(&self, spread: usize) -> Place {
        let field = match self.problem.school().spreads[spread].rule {
            SpreadRule::DaysApart(_) => CourseField::DaysApart,
            _ => CourseField::PerDay,
        };
        Place::Course { course: self.spreads[spread], field }
    }

    /// "Mon period 3", or the half of that which a class is pinned to. Empty without a pin.
    pub(crate) fn describe_pin(&self, school: &School, class: usize) -> String {
        let class = &self.problem.school().classes[class];
        let day = class.pinned_day.map(|day| school.day_name(day));
        let period = class.pinned_period.map(|at| format!("period {}", school.period_name(at)));
        Vec::from_iter([day, period].into_iter().flatten()).join(" ")
    }

    /// The sentence of the document's rule behind a rule of the problem.
    pub fn describe_general_rule(&self, school: &School, rule: usize) -> String {
        Wording::of(school).sentence(&school.rules[self.rules[rule]])
    }

    pub fn explain_violation(&self, school: &School, violation: &Violation) -> String {
        let label = |class| self.class_label(school, class);
        let name = |person| self.person_name(school, person);
        let unavailable = |name: String, slot: Slot, class: usize| {
            let slot = school.slot_name(slot);
            format!("{name} is unavailable on {slot}, but has a lesson: {}.", label(class))
        };
        let clash = |name: String, slot: Slot, classes: [usize; 2]| {
            let (slot, [one, other]) = (school.slot_name(slot), classes.map(label));
            format!("{name} has two lessons at once on {slot}: {one}, and {other}.")
        };
        match *violation {
            Violation::Unplaced { class } => format!("A lesson has no place: {}.", label(class)),
            Violation::OutsideDay { class } => {
                format!("A lesson runs past the end of its day: {}.", label(class))
            }
            Violation::PinMoved { class } => {
                format!("A lesson is not where it is pinned: {}.", label(class))
            }
            Violation::InBreak { class, slot } => {
                format!(
                    "{} is a break, but has a lesson: {}.",
                    school.slot_name(slot),
                    label(class)
                )
            }
            Violation::Unavailable { class, person, slot } => {
                unavailable(name(person), slot, class)
            }
            Violation::Clash { person, slot, classes } => clash(name(person), slot, classes),
            Violation::TooFewRooms { slot, classes } => format!(
                "{} has {} but only {}.",
                school.slot_name(slot),
                counted(classes, "lesson"),
                counted(self.problem.school().rooms.unwrap_or(0), "room"),
            ),
            Violation::Spread { spread } => {
                format!("A spread rule is broken. {}.", self.describe_spread(school, spread))
            }
            Violation::Rule { rule, person } => {
                let whom = person.map_or(String::new(), |person| format!(" for {}", name(person)));
                format!("A rule is broken{whom}. {}.", self.describe_general_rule(school, rule))
            }
            Violation::NoFreeRoom { class } => {
                format!("None of the rooms of {} is free.", label(class))
            }
            Violation::RoomNotOffered { class, room } => {
                format!("No rule lets {} use {}.", label(class), school.room_name(room))
            }
            Violation::RoomTooSmall { class, room } => {
                format!("{} is too small for {}.", school.room_name(room), label(class))
            }
            Violation::WrongRealRooms { class, room } => format!(
                "{} does not take one real room from each set of {}.",
                label(class),
                school.room_name(room)
            ),
            Violation::RoomUnavailable { class, room, slot } => {
                unavailable(school.room_name(room), slot, class)
            }
            Violation::RoomClash { room, slot, classes } => {
                clash(school.room_name(room), slot, classes)
            }
            _ => "A rule is broken.".into(),
        }
    }
}

pub fn explain_no_seating(party: &Party, reason: &NoSeating) -> String {
    let child = party.birthday.map_or("The birthday child".into(), |child| party.child_name(child));
    match *reason {
        NoSeating::DislikesEverySeat => {
            format!("{child} has the birthday and must be seated, but dislikes every seat.")
        }
        NoSeating::OnlyUnluckySeat { seat } => format!(
            "{child} has the birthday and accepts only {}, which is their unlucky seat. With {}, \
             nobody may sit in their unlucky one.",
            party.seat_name(seat),
            if party.unlucky_limit.trim().is_empty() {
                "fewer than 3 seats"
            } else {
                "a limit of 0"
            },
        ),
        _ => sentence(reason),
    }
}
