//! The rules of a document, resolved to the people and classes of its problem.

use std::collections::HashMap;
use std::ops::Range;

use slotwise_core::timetable::rules::{self as core, Kind, Strength, Together};
use slotwise_core::timetable::{Class, Weeks, limits as core_limits};

use super::Plan;
use super::findings::{Findings, within};
use super::persons::Persons;
use super::vet::vet;
use crate::catalogue::{Entry, Scope, WeekWindows};
use crate::content::{Filter, Lessons, People, Rule, School};
use crate::lesson::Lesson;
use crate::limits;
use crate::mistake::{Mistake, Place};
use crate::words::quoted;

/// How often a filter may be held against a lesson, which is a second or two of work.
const MOST_MATCHES: usize = 300_000_000;

pub struct Resolver<'a> {
    pub school: &'a School,
    pub persons: &'a Persons,
    pub lessons: &'a [Lesson],
    pub classes: &'a [Class],
    pub by_id: &'a HashMap<u32, usize>,
}

impl Resolver<'_> {
    /// The general rules, and for each the rule of the document that it comes from.
    pub fn resolve(&self) -> Result<(Vec<core::Rule>, Vec<usize>), Vec<Mistake>> {
        let school = self.school;

        let scans: usize = school
            .rules
            .iter()
            .map(|rule| rule.filters().count() + usize::from(rule.who.is_some()))
            .sum();
        within(limits::at_most(
            scans.saturating_mul(self.lessons.len()),
            MOST_MATCHES,
            "rule-to-lesson match",
        ))?;
        let week = WeekWindows::of(&school.week);
        let (mut built, mut sources, mut findings, mut holds) =
            (Vec::new(), Vec::new(), Findings::default(), 0);
        for (index, rule) in school.rules.iter().enumerate().filter(|(_, rule)| !rule.off) {
            let (entry, strength) = match vet(rule, school.week.layout) {
                Ok(vetted) => vetted,
                Err(why) => {
                    findings.add(Place::Rule(index), || {
                        format!("Rule {}, {}: {why}", index + 1, quoted(&rule.kind))
                    });
                    continue;
                }
            };
            (entry.build)(&mut Scope {
                rule,
                week: &week,
                classes: self.classes,
                lessons: self.lessons,
                first_teacher: self.persons.first_professor,
                number: rule.number,
                strength,
                people: rule.who.map_or(Vec::new(), |who| self.people(who)),
                sets: self.sets(entry, rule, holds)?,
                own_lessons: &|| self.own_lessons(rule.who),
                built: &mut built,
            });
            if built[sources.len()..].iter().any(|rule| self.miscounts_split_course(rule)) {
                findings.add(Place::Rule(index), || {
                    format!(
                        "Rule {} compares single lessons, but Slotwise splits one of its courses. \
                         Give that fixed lengths, or use its own Most a day and Days apart.",
                        index + 1
                    )
                });
            }
            for rule in &mut built[sources.len()..] {
                // A wish about a person's week counts half in each of two.
                if let (Strength::Wish(weight), Some(&person)) =
                    (&mut rule.strength, rule.people.first())
                    && self.persons.all[person].weeks != Weeks::Every
                {
                    *weight = weight.div_ceil(2);
                }
                holds += rule.people.len() + rule.sets.iter().map(Vec::len).sum::<usize>();
            }
            within_holds(holds)?;
            sources.resize(built.len(), index);
        }
        findings.finish().map(|()| (built, sources))
    }

    /// Whether a rule would take the periods of one double for two lessons.
    fn miscounts_split_course(&self, rule: &core::Rule) -> bool {
        let is_per_period = matches!(
            rule.kind,
            Kind::Together(Together { day: true, period: true })
                | Kind::Disjoint(_)
                | Kind::SameRoom(_)
        );
        let counts_lessons = rule.kind.is_pairwise()
            || matches!(rule.kind, Kind::Edge(_) | Kind::Share(_) | Kind::Pause(_));
        counts_lessons
            && !is_per_period
            && rule.sets.iter().flatten().any(|&class| self.classes[class].split.is_some())
    }

    fn people(&self, who: People) -> Vec<usize> {
        let persons = self.persons;
        match who {
            People::EveryTeacher => persons.of_professor.concat(),
            People::EveryGroup => (0..persons.first_professor).collect(),
            People::Teacher(teacher) => persons.of_professor[teacher].clone(),
            People::Group(group) => persons.of_group[group].clone(),
        }
    }

    /// A few words can name every lesson, so they are counted, after the `holds` so far, set by set.
    fn sets(
        &self,
        entry: &Entry,
        rule: &Rule,
        mut holds: usize,
    ) -> Result<Vec<Vec<usize>>, Vec<Mistake>> {
        let mut sets = Vec::new();
        for lessons in &rule.lessons {
            let classes = self.classes(lessons);
            holds += classes.len();
            within_holds(holds)?;
            sets.push(classes);
        }
        Ok(if entry.takes_sets() || sets.len() < 2 { sets } else { vec![sets.concat()] })
    }

    fn classes(&self, lessons: &Lessons) -> Vec<usize> {
        match lessons {
            Lessons::Ids(ids) => ids.iter().filter_map(|id| self.by_id.get(id).copied()).collect(),
            Lessons::CourseOf(id) => self
                .by_id
                .get(id)
                .map_or(Vec::new(), |&class| course_of(self.lessons, class).collect()),
            Lessons::Matching(filter) => (0..self.lessons.len())
                .filter(|&class| {
                    filter.matches(
                        self.school,
                        self.lessons[class],
                        &self.classes[class],
                        &self.persons.of_group,
                    )
                })
                .collect(),
        }
    }

    /// The lessons whose only teacher, or only group, is exactly this one.
    fn own_lessons(&self, who: Option<People>) -> Vec<usize> {
        let is_own = |&class: &usize| {
            let course = &self.school.courses[self.lessons[class].course];
            match who {
                Some(People::Teacher(teacher)) => course.professors == [teacher],
                Some(People::Group(group)) => course.groups == [group],
                Some(People::EveryTeacher) => course.professors.len() == 1,
                Some(People::EveryGroup) | None => course.groups.len() == 1,
            }
        };
        (0..self.lessons.len()).filter(is_own).collect()
    }
}

fn within_holds(holds: usize) -> Result<(), Vec<Mistake>> {
    within(limits::at_most(holds, core_limits::HOLDS, "rule-to-lesson hold"))
}

/// The classes of the course that has this one.
fn course_of(lessons: &[Lesson], class: usize) -> Range<usize> {
    let Lesson { course, ordinal, .. } = lessons[class];
    class - ordinal..lessons.partition_point(|lesson| lesson.course <= course)
}

impl Filter {
    fn matches(
        &self,
        school: &School,
        lesson: Lesson,
        details: &Class,
        of_group: &[Vec<usize>],
    ) -> bool {
        let course = &school.courses[lesson.course];
        let part = course
            .family
            .and_then(|first| lesson.id.checked_sub(first))
            .map_or(lesson.ordinal, |part| part as usize);
        let shares_pupils = |group: usize| {
            details.people.iter().any(|person| of_group[group].binary_search(person).is_ok())
        };
        self.admits(course)
            && self.length.is_none_or(|length| length == details.length)
            && self.part.is_none_or(|wanted| wanted == part + 1)
            && self.group.is_none_or(shares_pupils)
    }
}

impl Plan {
    /// The ids of all the lessons in some sets.
    pub fn ids_of(&self, school: &School, sets: &[Lessons]) -> Vec<u32> {
        let lessons = self.lessons.iter().zip(&self.problem.school().classes);
        let is_in = |(lesson, details): &(&Lesson, &Class)| {
            sets.iter().any(|set| match set {
                Lessons::Ids(ids) => ids.contains(&lesson.id),
                Lessons::CourseOf(id) => self
                    .class_with_id(*id)
                    .is_some_and(|class| self.lessons[class].course == lesson.course),
                Lessons::Matching(filter) => {
                    filter.matches(school, **lesson, details, &self.group_people)
                }
            })
        };
        lessons.filter(is_in).map(|(lesson, _)| lesson.id).collect()
    }
}
