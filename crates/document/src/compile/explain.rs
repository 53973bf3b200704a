//! Broken rules in plain words, with the document's names.

use slotwise_core::seating::NoSeating;
use slotwise_core::timetable::{SpreadRule, Violation};

use super::Plan;
use crate::catalogue::Wording;
use crate::content::{Party, School};
use crate::words::{counted, sentence};

impl Plan {
    /// "Maths for 1A with Lind".
    pub fn class_label(&self, school: &School, class: usize) -> String {
        school.course_label(self.lessons[class].course)
    }

    /// "Maths for 1A with Lind: at most 1 lesson a day".
    pub fn describe_spread(&self, school: &School, spread: usize) -> String {
        let details = &self.problem.school().spreads[spread];
        let subject = school.course_label(self.spreads[spread]);
        match details.rule {
            SpreadRule::AtMostPerDay(most) => {
                format!("{subject}: at most {} a day", counted(most, "lesson"))
            }
            SpreadRule::DaysApart(days) => {
                format!("{subject}: at least {} apart", counted(days, "day"))
            }
            SpreadRule::NoShorterThan(length) => {
                format!("{subject}: no lesson shorter than {}", counted(length, "period"))
            }
            SpreadRule::AtLeast { count, length } => format!(
                "{subject}: at least {} of {}",
                counted(count, "lesson"),
                counted(length, "period")
            ),
            SpreadRule::OneRoom => format!("{subject}: one room for each lesson"),
            _ => subject,
        }
    }

    /// The sentence of the document's rule behind a rule of the problem.
    pub fn describe_general_rule(&self, school: &School, rule: usize) -> String {
        Wording::of(school).sentence(&school.rules[self.rules[rule]])
    }

    pub fn explain_violation(&self, school: &School, violation: &Violation) -> String {
        let label = |class| self.class_label(school, class);
        let name = |person| self.person_name(school, person);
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
            Violation::Unavailable { class, person, slot } => format!(
                "{} is unavailable on {}, but has a lesson: {}.",
                name(person),
                school.slot_name(slot),
                label(class),
            ),
            Violation::Clash { person, slot, classes } => format!(
                "{} has two lessons at once on {}: {}, and {}.",
                name(person),
                school.slot_name(slot),
                label(classes[0]),
                label(classes[1]),
            ),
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
            Violation::RoomUnavailable { class, room, slot } => format!(
                "{} is unavailable on {}, but has a lesson: {}.",
                school.room_name(room),
                school.slot_name(slot),
                label(class)
            ),
            Violation::RoomClash { room, slot, classes } => format!(
                "{} has two lessons at once on {}: {}, and {}.",
                school.room_name(room),
                school.slot_name(slot),
                label(classes[0]),
                label(classes[1])
            ),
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
