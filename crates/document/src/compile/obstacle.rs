//! Why a school has no timetable: who, what and by how much.

use slotwise_core::timetable::{Obstacle, Weeks};

use super::Plan;
use crate::content::School;
use crate::mistake::{CourseField, Mistake, Place};
use crate::words::{counted, listed};

impl Plan {
    pub fn explain_obstacle(&self, school: &School, obstacle: &Obstacle) -> Mistake {
        Mistake::new(self.place_of(obstacle), self.describe_obstacle(school, obstacle))
    }

    fn describe_obstacle(&self, school: &School, obstacle: &Obstacle) -> String {
        let model = self.problem.school();
        let name = |person: &usize| self.person_name(school, *person);
        let label = |class: &usize| self.class_label(school, *class);
        let is_pinned = |&class: &usize| {
            model.classes[class].pinned_day.or(model.classes[class].pinned_period).is_some()
        };
        let free_periods = |free: &usize| counted(*free, "free period");
        let rooms = counted(model.rooms.unwrap_or(0), "room");
        match obstacle {
            Obstacle::Overloaded { person, needed, free } => {
                let classes = model
                    .classes
                    .iter()
                    .filter(|class| class.people.contains(person) && class.weeks != Weeks::Either);
                let load = load(classes.count(), *needed);
                format!("{} has {load} but only {}.", name(person), free_periods(free))
            }
            Obstacle::OverloadedFortnight { person, needed, free } => format!(
                "{} has {} a fortnight but only {}.",
                school.name_of(self.people[*person]),
                counted(*needed, "period"),
                free_periods(free),
            ),
            Obstacle::TooFewRooms { needed, rooms_needed } => format!(
                "{} need{} at least {}, but the school has {rooms}.",
                load(model.classes.len(), *needed),
                if model.classes.len() == 1 { "s" } else { "" },
                counted(*rooms_needed, "room"),
            ),
            Obstacle::TooLittleInCommon { people, classes, needed, free } => format!(
                "{} and {} have {} but share {}.",
                name(&people[0]),
                name(&people[1]),
                load(classes.len(), *needed),
                free_periods(free),
            ),
            Obstacle::NoStart { class } => self.describe_misfit(school, *class),
            Obstacle::PinsCollide { classes, person, slot } if !classes.iter().any(is_pinned) => {
                format!(
                    "{} has two lessons that can only be on {}: {}, and {}.",
                    name(person),
                    school.slot_name(*slot),
                    label(&classes[0]),
                    label(&classes[1]),
                )
            }
            Obstacle::PinsCollide { classes, person, slot } => format!(
                "{} has two lessons fixed on {}: {}, and {}. Move or unpin one.",
                name(person),
                school.slot_name(*slot),
                label(&classes[0]),
                label(&classes[1]),
            ),
            Obstacle::PinsExceedRooms { classes, slot } => format!(
                "{} has {} fixed on it but only {rooms}. Move or unpin some.",
                school.slot_name(*slot),
                counted(classes.len(), "lesson"),
            ),
            Obstacle::SpreadTooTight { spread, fit } => format!(
                "{}. That leaves space for {fit} of its {}. Loosen the rule, or make it a wish.",
                self.describe_spread(school, *spread),
                counted(model.spreads[*spread].classes.len(), "lesson"),
            ),
            Obstacle::PinsBreakSpread { spread, classes } => format!(
                "{}. But {} of those lessons are fixed too close together for that.",
                self.describe_spread(school, *spread),
                classes.len(),
            ),
            Obstacle::LongClasses { person, length, count, fit } => format!(
                "{} has {} of {length} periods or more, but space for only {fit}.",
                name(person),
                counted(*count, "lesson"),
            ),
            Obstacle::Crowded { person, classes, needed, free } => {
                let mut labels: Vec<String> = classes.iter().map(label).collect();
                labels.dedup();
                let load = load(classes.len(), *needed);
                let crowd = match person {
                    Some(person) => format!("{} has {load} that", name(person)),
                    None => format!("{load}, of which no two can overlap,"),
                };
                format!("{crowd} can use only {}: {}.", counted(*free, "period"), listed(&labels))
            }
            Obstacle::Unmeetable { rules, person } => {
                let mut sentences: Vec<String> =
                    rules.iter().map(|&rule| self.describe_general_rule(school, rule)).collect();
                sentences.dedup();
                let whom = person
                    .as_ref()
                    .map_or(String::new(), |person| format!(" for {}", name(person)));
                let (opening, advice) = match sentences.len() {
                    1 => ("This rule cannot be met", "Loosen it"),
                    _ => ("These rules cannot all be met", "Loosen one"),
                };
                format!("{opening}{whom}: {}. {advice}, or make it a wish.", sentences.join(". "))
            }
            Obstacle::NoRoom { class } => format!(
                "{} needs a room, and none that its rules agree on is large enough.",
                label(class)
            ),
            Obstacle::RoomsOverloaded { rooms, needed, free, .. } => format!(
                "The lessons that can only be in {} need {}, but can get {free} there.",
                listed(&Vec::from_iter(rooms.iter().map(|&room| school.room_name(room)))),
                counted(*needed, "period")
            ),
            Obstacle::BeyondLimits { person, needed, allowed, of_some } => format!(
                "{} has {}{}, but the rules leave space for only {allowed}.",
                name(person),
                counted(*needed, "period"),
                if *of_some { " of the lessons in question" } else { " a week" },
            ),
            Obstacle::TiedClash { classes, person } => format!(
                "{} and {} must start together, but {} is in both.",
                label(&classes[0]),
                label(&classes[1]),
                name(person),
            ),
            Obstacle::Circle { classes } => format!(
                "The order of these lessons runs in a circle: {}.",
                listed(&Vec::from_iter(classes.iter().map(label))),
            ),
            _ => "Every arrangement of the lessons breaks a rule. Loosen a pin, a rule or \
                  someone's availability."
                .into(),
        }
    }

    fn describe_misfit(&self, school: &School, class: usize) -> String {
        let model = self.problem.school();
        let details = &model.classes[class];
        let (label, length) = (self.class_label(school, class), counted(details.length, "period"));
        if details.length > model.week.periods {
            return format!("{label} lasts {length}, but a day has {}.", model.week.periods);
        }
        let pin = self.describe_pin(school, class);
        let is_ruled =
            model.rules.iter().any(|rule| rule.is_must() && rule.classes().contains(&class));
        let allowed = if is_ruled { " and its rules allow it" } else { "" };
        let wanted = format!("{length} in which all its people are free{allowed}");
        if pin.is_empty() {
            return format!("{label} needs {wanted}, and no day has that.");
        }
        format!("{label} is pinned to {pin}, where it does not fit.")
    }

    fn place_of(&self, obstacle: &Obstacle) -> Place {
        let course =
            |class: usize, field| Place::Course { course: self.lessons[class].course, field };
        match obstacle {
            Obstacle::Overloaded { person, .. }
            | Obstacle::Unmeetable { person: Some(person), .. }
            | Obstacle::OverloadedFortnight { person, .. }
            | Obstacle::LongClasses { person, .. }
            | Obstacle::BeyondLimits { person, .. }
            | Obstacle::Crowded { person: Some(person), .. } => {
                Place::of_owner(self.people[*person].into())
            }
            Obstacle::TooFewRooms { .. } | Obstacle::PinsExceedRooms { .. } => Place::Rooms,
            Obstacle::RoomsOverloaded { rooms, .. } => Place::Room(rooms[0]),
            Obstacle::TooLittleInCommon { classes, .. } | Obstacle::Crowded { classes, .. } => {
                classes.first().map_or(Place::Anywhere, |&class| course(class, CourseField::Count))
            }
            Obstacle::NoStart { class } if self.length(*class) > 1 => {
                course(*class, CourseField::Length)
            }
            Obstacle::NoStart { class } | Obstacle::PinsCollide { classes: [_, class], .. } => {
                course(*class, CourseField::Count)
            }
            Obstacle::SpreadTooTight { spread, .. } | Obstacle::PinsBreakSpread { spread, .. } => {
                self.place_of_spread(*spread)
            }
            _ => Place::Anywhere,
        }
    }
}

/// "3 lessons", or "3 lessons of 5 periods in all" when some are longer than one.
fn load(classes: usize, periods: usize) -> String {
    let count = counted(classes, "lesson");
    if classes == periods { count } else { format!("{count} of {periods} periods in all") }
}
