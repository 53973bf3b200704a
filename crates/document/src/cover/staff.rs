//! Who is where on one date, and how well each would do as cover.

use slotwise_core::timetable::{Slot, Weeks};

use super::{Offer, Vacancy};
use crate::bulletin::Bulletin;
use crate::content::{CoverDay, Duty, Owner};
use crate::words::{counted, listed};

/// Costs, of which a teacher in a gap who knows the subject and the group has none. Being in school
/// outweighs knowing both, and either outweighs a few earlier periods of cover.
const BESIDE_LESSONS: u32 = 80;
const APART_FROM_LESSONS: u32 = 120;
const NOT_IN_SCHOOL: u32 = 400;
const OTHER_SUBJECT: u32 = 40;
const OTHER_GROUP: u32 = 20;
const EARLIER_PERIOD: u32 = 6;
/// Each period of the same date costs this much more than the one before.
pub const FURTHER_PERIOD: u32 = 30;

pub struct Staff<'a> {
    bulletin: &'a Bulletin,
    day: &'a CoverDay,
    slots: &'a [Slot],
    /// Per teacher, their lesson in each period of the date.
    lessons: Vec<Vec<Option<usize>>>,
    /// Per teacher, the periods that they have covered earlier in the term.
    covered: Vec<usize>,
}

impl<'a> Staff<'a> {
    pub fn new(bulletin: &'a Bulletin, day: &'a CoverDay, slots: &'a [Slot], turn: Weeks) -> Self {
        let school = &bulletin.school;
        let lessons_of = |teacher: usize| {
            let week = bulletin.week_of(Owner::Professor(teacher));
            let lesson_in = |slot: &Slot| {
                let cell = &week[slot.day * school.week.periods.len() + slot.period];
                cell.iter().copied().find(|&lesson| bulletin.lessons[lesson].weeks.meets(turn))
            };
            slots.iter().map(lesson_in).collect()
        };
        let mut covered = vec![0; school.professors.len()];
        let earlier = school
            .records
            .cover
            .iter()
            .filter(|other| school.term.from <= other.date && other.date < day.date);
        earlier
            .flat_map(|other| &other.duties)
            .filter_map(|duty| duty.teacher)
            .for_each(|teacher| covered[teacher] += 1);
        Self {
            bulletin,
            day,
            slots,
            lessons: (0..covered.len()).map(lessons_of).collect(),
            covered,
        }
    }

    fn is_absent(&self, teacher: usize, period: usize) -> bool {
        self.day
            .absences
            .iter()
            .any(|it| it.teacher == teacher && (it.first..=it.last).contains(&period))
    }

    /// In the order of the periods, and all still without cover.
    pub fn vacancies(&self) -> Vec<Vacancy> {
        let places = (0..self.slots.len())
            .flat_map(|period| (0..self.lessons.len()).map(move |teacher| (teacher, period)));
        places
            .filter(|&(teacher, period)| self.is_absent(teacher, period))
            .filter_map(|(absent, period)| self.vacancy(absent, period))
            .collect()
    }

    fn vacancy(&self, absent: usize, period: usize) -> Option<Vacancy> {
        let lesson = self.lessons[absent][period]?;
        let (school, course) = (&self.bulletin.school, self.bulletin.course(lesson));
        let present = course.professors.iter().filter(|&&teacher| !self.is_absent(teacher, period));
        let present = Vec::from_iter(present.map(|&teacher| school.professor_name(teacher)));
        // Several teachers with several groups are likely in several rooms.
        let is_one_room =
            course.groups.len() == 1 && self.bulletin.lessons[lesson].rooms.len() <= 1;
        let needless = match &present[..] {
            _ if course.groups.is_empty() && !school.groups.is_empty() => {
                Some("It has no pupils".into())
            }
            [_, ..] if is_one_room => Some(format!("Taken by {} alone", listed(&present))),
            [] if is_one_room && course.professors.iter().any(|&other| other < absent) => {
                Some("One teacher covers for all of its teachers".into())
            }
            _ => None,
        };
        let is_free = |&teacher: &usize| {
            self.lessons[teacher][period].is_none() && !self.is_absent(teacher, period)
        };
        let mut offers = Vec::from_iter(
            (0..self.lessons.len())
                .filter(is_free)
                .map(|teacher| self.offer(teacher, period, lesson)),
        );
        offers.sort_by_key(|offer| offer.cost.unwrap_or(u32::MAX));
        Some(Vacancy {
            duty: Duty { absent, period, teacher: None, is_chosen: false },
            slot: self.slots[period],
            lesson,
            is_open: needless.is_none(),
            why: needless.unwrap_or_else(|| "Nobody is free".into()),
            offers,
        })
    }

    fn offer(&self, teacher: usize, period: usize, lesson: usize) -> Offer {
        let (bulletin, course) = (self.bulletin, self.bulletin.course(lesson));
        let teaches = |period: &usize| {
            self.lessons[teacher][*period].is_some() && !self.is_absent(teacher, *period)
        };
        let (before, after) =
            ((0..period).rfind(teaches), (period + 1..self.slots.len()).find(teaches));
        let (mut cost, whereabouts) = match (before, after) {
            (Some(_), Some(_)) => (0, "Has a gap"),
            (Some(last), None) if last + 1 == period => (BESIDE_LESSONS, "Stays one period longer"),
            (None, Some(first)) if period + 1 == first => {
                (BESIDE_LESSONS, "Comes one period earlier")
            }
            (Some(_), None) => (APART_FROM_LESSONS, "Stays long after their last lesson"),
            (None, Some(_)) => (APART_FROM_LESSONS, "Comes long before their first lesson"),
            (None, None) => (NOT_IN_SCHOOL, "Has no lessons that day"),
        };
        let is_unavailable = bulletin.is_unavailable(teacher, self.slots[period]);
        let mut reasons = vec![
            if is_unavailable { "Is marked unavailable then" } else { whereabouts }.to_owned(),
        ];
        let own = || {
            bulletin
                .lessons_of(Owner::Professor(teacher))
                .iter()
                .map(|&lesson| bulletin.course(lesson))
        };
        match !course.subject.is_empty() && own().any(|own| own.subject == course.subject) {
            true => reasons.push(format!("teaches {}", course.subject)),
            false => cost += OTHER_SUBJECT,
        }
        let is_known = |&&group: &&usize| {
            own()
                .flat_map(|own| &own.groups)
                .any(|&other| bulletin.overlap(Owner::Group(group), Owner::Group(other)))
        };
        match course.groups.iter().find(is_known) {
            Some(&group) => reasons.push(format!("knows {}", bulletin.school.group_name(group))),
            None => cost += OTHER_GROUP,
        }
        reasons.push(match self.covered[teacher] {
            0 => "no cover so far".into(),
            periods => format!("{} of cover so far", counted(periods, "period")),
        });
        cost += EARLIER_PERIOD * self.covered[teacher] as u32;
        Offer { teacher, cost: (!is_unavailable).then_some(cost), why: reasons.join(", ") }
    }
}
