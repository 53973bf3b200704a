//! Which rules concern a teacher, group, room, subject or course.

use std::collections::HashSet;

use crate::content::{Filter, Lessons, Owner, People, Rule, School};

/// Something that rules can be about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum About {
    Owner(Owner),
    Subject(String),
    Course(usize),
}

impl About {
    pub fn name(&self, school: &School) -> String {
        match self {
            Self::Owner(owner) => owner.name(school),
            Self::Subject(subject) => subject.clone(),
            Self::Course(course) => school.course_label(*course),
        }
    }

    /// How a rule names it as a person.
    pub fn who(&self) -> Option<People> {
        match *self {
            Self::Owner(Owner::Professor(teacher)) => Some(People::Teacher(teacher)),
            Self::Owner(Owner::Group(group)) => Some(People::Group(group)),
            _ => None,
        }
    }

    /// How a rule names its lessons. A course has to have its ids for that.
    pub fn lessons(&self, school: &School) -> Option<Lessons> {
        let all = Filter::default();
        Some(Lessons::Matching(match *self {
            Self::Owner(Owner::Professor(teacher)) => Filter { teacher: Some(teacher), ..all },
            Self::Owner(Owner::Group(group)) => Filter { group: Some(group), ..all },
            Self::Owner(Owner::Room(_)) => all,
            Self::Subject(ref subject) => Filter { subject: Some(subject.clone()), ..all },
            Self::Course(at) => return school.courses[at].ids().next().map(Lessons::CourseOf),
        }))
    }

    /// The rules that name it, or hold for it among others, in order.
    pub fn rules(&self, school: &School) -> Vec<usize> {
        let test: Box<dyn Fn(&Rule) -> bool> = match *self {
            Self::Owner(Owner::Room(room)) => Box::new(move |rule| rule.rooms.contains(&room)),
            Self::Owner(Owner::Professor(teacher)) => Box::new(move |rule| {
                [People::Teacher(teacher), People::EveryTeacher].map(Some).contains(&rule.who)
                    || rule.filters().any(|filter| filter.teacher == Some(teacher))
            }),
            Self::Owner(Owner::Group(group)) => {
                let wholes = school.groups_holding(group);
                Box::new(move |rule| {
                    rule.who == Some(People::EveryGroup)
                        || wholes.iter().any(|&whole| rule.who == Some(People::Group(whole)))
                        || rule
                            .filters()
                            .any(|filter| filter.group.is_some_and(|at| wholes.contains(&at)))
                })
            }
            Self::Subject(ref subject) => Box::new(|rule| {
                rule.filters().any(|filter| filter.subject.as_ref() == Some(subject))
            }),
            Self::Course(at) => {
                let course = &school.courses[at];
                let ids: HashSet<u32> = course.ids().collect();
                let wholes: Vec<usize> =
                    course.groups.iter().flat_map(|&at| school.groups_holding(at)).collect();
                let admits = move |filter: &Filter| {
                    filter.admits(course)
                        && filter.group.is_none_or(|group| wholes.contains(&group))
                };
                Box::new(move |rule| {
                    rule.ids().any(|id| ids.contains(&id))
                        || (rule.who.is_none() && rule.filters().any(&admits))
                })
            }
        };
        (0..school.rules.len()).filter(|&index| test(&school.rules[index])).collect()
    }
}
