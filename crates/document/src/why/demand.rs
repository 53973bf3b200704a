//! A must or a wish as the document has it, and the ways to ease it.

use std::rc::Rc;

use slotwise_core::timetable::{Must, SpreadRule};

use crate::catalogue::{Wording, times_in_words};
use crate::compile::{Plan, Who};
use crate::content::{Owner, Rule, School};
use crate::mistake::{CourseField, Place};
use crate::rulebook::{About, STRONG};
use crate::words::counted;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Demand {
    Rule(usize),
    /// A spread of the problem.
    Spread(usize),
    /// One that comes with the length of a course that Slotwise splits.
    Split(usize),
    /// The pin of a class.
    Pin(usize),
    Unavailable(Owner),
    Breaks,
    /// The bare number of rooms.
    Rooms,
    OneAtATime(Owner),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// To a strong wish.
    Soften,
    Drop,
}

impl Demand {
    pub(super) fn of_spread(plan: &Plan, spread: usize) -> Self {
        match plan.problem.school().spreads[spread].rule {
            SpreadRule::AtMostPerDay(_) | SpreadRule::DaysApart(_) => Self::Spread(spread),
            _ => Self::Split(spread),
        }
    }

    /// What a must of the problem comes from. A subgroup's absence may come from several groups.
    pub(super) fn behind(must: Must, school: &School, plan: &Plan) -> Vec<Self> {
        vec![match must {
            Must::Rule(rule) => Self::Rule(plan.rules[rule]),
            Must::Spread(spread) => Self::of_spread(plan, spread),
            Must::Pin(class) => Self::Pin(class),
            Must::RoomClosed(room) => Self::Unavailable(Owner::Room(room)),
            Must::Breaks => Self::Breaks,
            Must::Rooms => Self::Rooms,
            Must::OneAtATime(person) => Self::OneAtATime(plan.people[person].into()),
            Must::Away(person) => match plan.people[person] {
                Who::Professor(teacher) => Self::Unavailable(Owner::Professor(teacher)),
                Who::Group(group) => {
                    let wholes = school.groups_holding(group).into_iter().map(Owner::Group);
                    let away = wholes.filter(|whole| !whole.unavailable(school).is_empty());
                    return away.map(Self::Unavailable).collect();
                }
            },
        }]
    }

    pub(super) fn sentence(self, school: &School, plan: &Plan, wording: &Wording) -> String {
        let model = plan.problem.school();
        match self {
            Self::Rule(rule) => wording.sentence(&school.rules[rule]),
            Self::Spread(spread) | Self::Split(spread) => plan.describe_spread(school, spread),
            Self::Pin(class) => {
                let (lesson, pin) = (plan.lessons[class], plan.describe_pin(school, class));
                format!("{} is pinned to {pin}", school.lesson_label(lesson.course, lesson.ordinal))
            }
            Self::Unavailable(owner) => {
                let times = times_in_words(school, owner.unavailable(school));
                format!("{} is unavailable in {times}", owner.name(school))
            }
            Self::Breaks => {
                format!("There is a break in {}", times_in_words(school, &school.week.breaks))
            }
            Self::Rooms => format!("The school has {}", counted(model.rooms.unwrap_or(0), "room")),
            Self::OneAtATime(owner) => format!("{} has one lesson at a time", owner.name(school)),
        }
    }

    /// Where it is changed.
    pub fn place(self, plan: &Plan) -> Place {
        match self {
            Self::Rule(rule) => Place::Rule(rule),
            Self::Spread(spread) => plan.place_of_spread(spread),
            Self::Split(spread) => {
                Place::Course { course: plan.spreads[spread], field: CourseField::Length }
            }
            Self::Pin(class) => {
                Place::Course { course: plan.lessons[class].course, field: CourseField::Subject }
            }
            Self::Unavailable(owner) => Place::TimesOf(owner),
            Self::Breaks => Place::Breaks,
            Self::Rooms => Place::Rooms,
            Self::OneAtATime(owner) => Place::of_owner(owner),
        }
    }

    /// The ways to ease it as a must, each with what to call it.
    pub fn remedies(self) -> &'static [(Remedy, &'static str)] {
        const SOFTEN: (Remedy, &str) = (Remedy::Soften, "Make it a wish");
        match self {
            Self::Rule(_) => &[SOFTEN, (Remedy::Drop, "Switch off")],
            Self::Spread(_) | Self::Unavailable(_) => &[SOFTEN, (Remedy::Drop, "Remove")],
            Self::Pin(_) => &[(Remedy::Drop, "Unpin")],
            Self::Breaks => &[(Remedy::Drop, "Remove")],
            Self::Rooms => &[(Remedy::Drop, "Allow any number")],
            Self::OneAtATime(_) | Self::Split(_) => &[],
        }
    }

    /// `plan` must come from this school.
    pub fn ease(self, remedy: Remedy, school: &mut School, plan: &Plan) {
        let softens = remedy == Remedy::Soften;
        match self {
            // A wish can only be in a conflict through its options, which are musts.
            Self::Rule(rule) if softens && school.rules[rule].wish.is_some() => {
                Rc::make_mut(&mut school.rules[rule]).options.clear()
            }
            Self::Rule(rule) if softens => {
                Rc::make_mut(&mut school.rules[rule]).wish = Some(STRONG.into())
            }
            Self::Rule(rule) => Rc::make_mut(&mut school.rules[rule]).off = true,
            Self::Spread(spread) => {
                let course = Rc::make_mut(&mut school.courses[plan.spreads[spread]]);
                match plan.problem.school().spreads[spread].rule {
                    _ if softens => course.wish = true,
                    SpreadRule::DaysApart(_) => course.days_apart.clear(),
                    _ => course.per_day.clear(),
                }
            }
            Self::Pin(class) => {
                let lesson = plan.lessons[class];
                let state =
                    &mut Rc::make_mut(&mut school.courses[lesson.course]).classes[lesson.ordinal];
                (state.pinned_day, state.pinned_period) = (None, None);
            }
            Self::Unavailable(owner) => {
                let times = std::mem::take(owner.unavailable_mut(school));
                let wish = Rule {
                    times,
                    wish: Some(STRONG.into()),
                    ..About::Owner(owner).time_rule(school)
                };
                school.rules.extend(softens.then(|| Rc::new(wish)));
            }
            Self::Breaks => school.week.breaks.clear(),
            Self::Rooms => school.rooms.clear(),
            Self::OneAtATime(_) | Self::Split(_) => {}
        }
    }
}
