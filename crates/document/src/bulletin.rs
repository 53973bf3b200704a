//! A valid timetable as it is handed out: its lessons, and whose they are.

use std::collections::HashMap;

use slotwise_core::timetable::{Slot, Weeks, check_timetable};

use crate::answer::CheckedTimetable;
use crate::compile::{self, Plan};
use crate::content::{Course, Owner, School};
use crate::master::group_rows;
use crate::placed::Placed;

/// One lesson of a bulletin. The periods of a split course that run on are one lesson here.
#[derive(Clone, Debug)]
pub struct Listed {
    pub course: usize,
    pub start: Slot,
    pub length: usize,
    pub weeks: Weeks,
    /// The real rooms that it takes, if the school has rooms.
    pub rooms: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owners {
    Groups,
    Teachers,
    Rooms,
}

impl Owners {
    pub const ALL: [Self; 3] = [Self::Groups, Self::Teachers, Self::Rooms];

    pub fn name(self) -> &'static str {
        ["Groups", "Teachers", "Rooms"][self as usize]
    }
}

#[derive(Clone)]
pub struct Bulletin {
    pub title: String,
    pub school: School,
    /// In the order of the courses.
    pub lessons: Vec<Listed>,
    pub fatigue: u64,
    pub penalty: u64,
    pub broken_wishes: usize,
    plan: Plan,
    room_count: usize,
    by_owner: HashMap<Owner, Vec<usize>>,
}

impl Bulletin {
    pub fn new(title: &str, checked: &CheckedTimetable) -> Self {
        let CheckedTimetable { school, plan, timetable, report, .. } = checked;
        let (placed, has_rooms) = (checked.placed(), school.has_rooms());
        let listed = |&Placed { class, start, length, room, real_rooms, .. }: &Placed| Listed {
            course: plan.lessons[class].course,
            start,
            length,
            weeks: timetable.weeks(&plan.problem.school().classes, class),
            rooms: match real_rooms {
                [] => room.into_iter().filter(|_| has_rooms).collect(),
                real => real.into(),
            },
        };
        let lessons = Vec::from_iter(placed.iter().map(listed));
        let mut diaries = vec![Vec::new(); plan.people.len()];
        let mut by_owner: HashMap<Owner, Vec<usize>> = HashMap::new();
        for (index, lesson) in lessons.iter().enumerate() {
            let people = &plan.problem.school().classes[placed[index].class].people;
            people.iter().for_each(|&person| diaries[person].push(index));
            lesson
                .rooms
                .iter()
                .for_each(|&room| by_owner.entry(Owner::Room(room)).or_default().push(index));
        }
        for who in school.everyone() {
            let mut own = Vec::from_iter(
                plan.people_of(who).iter().flat_map(|&person| &diaries[person]).copied(),
            );
            own.sort_unstable();
            own.dedup();
            by_owner.insert(who.into(), own);
        }
        Self {
            title: title.into(),
            school: School::clone(school),
            room_count: lessons
                .iter()
                .flat_map(|lesson| &lesson.rooms)
                .max()
                .map_or(0, |last| last + 1),
            lessons,
            fatigue: report.fatigue,
            penalty: report.penalty,
            broken_wishes: checked.broken_wishes().len(),
            plan: plan.clone(),
            by_owner,
        }
    }

    /// Of the timetable that the school holds, unless that fails the checker.
    pub fn of_stored(title: &str, school: &School) -> Result<Self, String> {
        let plan = compile::timetable(school).map_err(|mistakes| mistakes[0].message.clone())?;
        let (timetable, report) =
            (plan.stored.clone(), check_timetable(&plan.problem, &plan.stored));
        if let Some(violation) = report.violations.first() {
            return Err(plan.explain_violation(school, violation));
        }
        Ok(Self::new(title, &CheckedTimetable::unproven(school, plan, &timetable, report)))
    }

    pub fn course(&self, lesson: usize) -> &Course {
        &self.school.courses[self.lessons[lesson].course]
    }

    pub fn lessons_of(&self, owner: Owner) -> &[usize] {
        self.by_owner.get(&owner).map_or(&[], Vec::as_slice)
    }

    /// Everyone of a kind who has lessons.
    pub fn every(&self, kind: Owners) -> Vec<Owner> {
        let (count, owner): (usize, fn(usize) -> Owner) = match kind {
            Owners::Groups => (self.school.groups.len(), Owner::Group),
            Owners::Teachers => (self.school.professors.len(), Owner::Professor),
            Owners::Rooms => (self.room_count, Owner::Room),
        };
        (0..count).map(owner).filter(|&owner| !self.lessons_of(owner).is_empty()).collect()
    }

    /// Those of them who get a row in a timetable of the whole school, which sets and years do not.
    pub fn rows(&self, kind: Owners) -> Vec<Owner> {
        match kind {
            Owners::Groups => group_rows(&self.school, &self.plan),
            _ => self.every(kind),
        }
    }

    /// The lessons in each period of someone's week, day after day, with week A before B.
    pub fn week_of(&self, owner: Owner) -> Vec<Vec<usize>> {
        let periods = self.school.week.periods.len();
        let mut week = vec![Vec::new(); self.school.week.days.len() * periods];
        let mut own = self.lessons_of(owner).to_vec();
        own.sort_by_key(|&lesson| self.lessons[lesson].weeks.letter());
        for lesson in own {
            let Listed { start, length, .. } = self.lessons[lesson];
            week[start.day * periods + start.period..][..length]
                .iter_mut()
                .for_each(|cell| cell.push(lesson));
        }
        week
    }

    /// A lesson's groups, teachers and rooms, but for the one whose week it stands in.
    pub fn company(&self, lesson: usize, owner: Option<Owner>) -> [Vec<Owner>; 3] {
        let course = self.course(lesson);
        let list = |indices: &[usize], kind: fn(usize) -> Owner| {
            let all = Vec::from_iter(indices.iter().copied().map(kind));
            if all == owner.as_slice() { Vec::new() } else { all }
        };
        [
            list(&course.groups, Owner::Group),
            list(&course.professors, Owner::Professor),
            list(&self.lessons[lesson].rooms, Owner::Room),
        ]
    }

    /// Its subject and then its company, as far as it has any. There is always a first line.
    pub fn caption(&self, lesson: usize, owner: Option<Owner>) -> Vec<String> {
        let company = self.company(lesson, owner).map(|owners| self.names(&owners));
        let lines = [self.course(lesson).subject.clone()].into_iter().chain(company);
        let lines = Vec::from_iter(lines.filter(|line| !line.trim().is_empty()));
        if lines.is_empty() { vec!["Lesson".into()] } else { lines }
    }

    /// As `1A + 1B`.
    pub fn names(&self, owners: &[Owner]) -> String {
        Vec::from_iter(owners.iter().map(|owner| owner.name(&self.school))).join(" + ")
    }

    /// Whether two groups have a pupil in common, or two teachers are one.
    pub fn overlap(&self, one: Owner, other: Owner) -> bool {
        let others = other.people(&self.plan);
        one.people(&self.plan).iter().any(|person| others.binary_search(person).is_ok())
    }

    pub(crate) fn is_unavailable(&self, teacher: usize, slot: Slot) -> bool {
        let people = &self.plan.problem.school().people;
        Owner::Professor(teacher)
            .people(&self.plan)
            .iter()
            .any(|&one| people[one].unavailable.contains(&slot))
    }
}
