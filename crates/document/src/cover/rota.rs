//! Who stands in for whom on one date.

use slotwise_core::cover::{Need, assign};
use slotwise_core::timetable::{Slot, Weeks};

use super::staff::{FURTHER_PERIOD, Staff};
use super::{Offer, Vacancy};
use crate::almanac::{Almanac, Date, WEEKDAYS};
use crate::bulletin::Bulletin;
use crate::content::{CoverDay, Duty, Records};
use crate::limits;

pub struct Rota {
    /// "Monday 11 January 2027, week A".
    pub heading: String,
    /// The periods of the date. A day without school has none.
    pub slots: Vec<Slot>,
    pub vacancies: Vec<Vacancy>,
}

/// What becomes of earlier proposals. The user's own choices always stay while they can.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Proposals {
    Keep,
    Rethink,
}

impl Rota {
    pub fn new(bulletin: &Bulletin, day: &CoverDay, proposals: Proposals) -> Result<Self, String> {
        let (school, date) = (&bulletin.school, Date::read(&day.date)?);
        limits::at_most(day.absences.len(), limits::ABSENCES, "absence")?;
        let has_two_weeks = school.has_two_weeks();
        if has_two_weeks && school.term.from.is_empty() {
            return Err("Give the term's first day under “Calendars and web”, which decides \
                        whether this is week A or B."
                .into());
        }
        let almanac = Almanac::new(school, date)?;
        let turn = if has_two_weeks { almanac.turn_on(date) } else { Weeks::Every };
        let periods =
            |day: usize| (0..school.week.periods.len()).map(move |period| Slot { day, period });
        let slots = Vec::from_iter(almanac.days_on(date).into_iter().flat_map(periods));
        let week = turn.letter().map_or(String::new(), |letter| format!(", week {letter}"));
        let staff = Staff::new(bulletin, day, &slots, turn);
        let mut vacancies = staff.vacancies();
        let settled = settle(&mut vacancies, day, proposals);
        propose(&mut vacancies, &settled, day);
        let chosen = Vec::from_iter(
            vacancies.iter().map(|vacancy| vacancy.duty).filter(|duty| duty.is_chosen),
        );
        for Vacancy { duty, why, is_open, offers, .. } in &mut vacancies {
            let is_taken = |teacher| {
                chosen.iter().any(|other| {
                    other != duty && (other.period, other.teacher) == (duty.period, Some(teacher))
                })
            };
            offers.retain(|offer| !is_taken(offer.teacher));
            match offers.iter().find(|offer| Some(offer.teacher) == duty.teacher) {
                Some(offer) => (*why, *is_open) = (offer.why.clone(), false),
                None if duty.is_chosen => (*why, *is_open) = ("Left without cover".into(), false),
                None => {}
            }
        }
        Ok(Self {
            heading: format!("{} {}{week}", WEEKDAYS[date.weekday()], date.in_words()),
            slots,
            vacancies,
        })
    }

    pub fn duties(&self) -> Vec<Duty> {
        self.vacancies.iter().map(|vacancy| vacancy.duty).collect()
    }
}

/// Fills in what has been decided and still can be done, and tells which those are.
fn settle(vacancies: &mut [Vacancy], day: &CoverDay, proposals: Proposals) -> Vec<bool> {
    let mut settled = vec![false; vacancies.len()];
    let stays =
        |duty: &&Duty| !duty.is_chosen && proposals == Proposals::Keep && duty.teacher.is_some();
    for duty in
        day.duties.iter().filter(|duty| duty.is_chosen).chain(day.duties.iter().filter(stays))
    {
        let can_come = |vacancy: &Vacancy| {
            let is_offered = |offer: &Offer| {
                Some(offer.teacher) == duty.teacher && (duty.is_chosen || offer.cost.is_some())
            };
            let is_elsewhere = |other: &Vacancy| {
                (other.duty.period, other.duty.teacher) == (duty.period, duty.teacher)
            };
            duty.teacher.is_none()
                || vacancy.offers.iter().any(is_offered) && !vacancies.iter().any(is_elsewhere)
        };
        let is_its = |vacancy: &Vacancy| vacancy.duty.is_for_same_vacancy(duty);
        if let Some(at) = vacancies.iter().position(|vacancy| is_its(vacancy) && can_come(vacancy))
        {
            (vacancies[at].duty, settled[at]) = (*duty, true);
        }
    }
    settled
}

/// Gives the vacancies that are open and not `settled` the cheapest cover, all together.
fn propose(vacancies: &mut [Vacancy], settled: &[bool], day: &CoverDay) {
    let fixed =
        Vec::from_iter(vacancies.iter().filter_map(|it| Some((it.duty.teacher?, it.duty.period))));
    let open =
        Vec::from_iter((0..vacancies.len()).filter(|&at| vacancies[at].is_open && !settled[at]));
    let need = |&at: &usize| {
        let Vacancy { duty, offers, .. } = &vacancies[at];
        let earlier = day.duties.iter().find(|old| old.is_for_same_vacancy(duty));
        let priced = |&Offer { teacher, cost, .. }: &Offer| {
            let today = fixed.iter().filter(|fixed| fixed.0 == teacher).count() as u32;
            // Between equals, whoever has been told already stays.
            let is_news = earlier.is_none_or(|old| old.teacher != Some(teacher));
            let cost = cost? + today * FURTHER_PERIOD + u32::from(is_news);
            (!fixed.contains(&(teacher, duty.period))).then_some((teacher, cost))
        };
        Need { period: duty.period, offers: offers.iter().filter_map(priced).collect() }
    };
    let teachers = assign(&Vec::from_iter(open.iter().map(need)), FURTHER_PERIOD);
    open.into_iter().zip(teachers).for_each(|(at, teacher)| vacancies[at].duty.teacher = teacher);
}

impl Records {
    pub fn cover_on(&self, date: &str) -> CoverDay {
        let kept = self.cover.iter().find(|day| day.date == date).cloned();
        kept.unwrap_or_else(|| CoverDay { date: date.into(), ..CoverDay::default() })
    }

    /// A day without absences is forgotten.
    pub fn record_cover(&mut self, day: CoverDay) -> Result<(), String> {
        self.cover.retain(|other| other.date != day.date);
        if !day.absences.is_empty() {
            limits::at_most(self.cover.len() + 1, limits::COVER_DAYS, "day")?;
            self.cover.insert(self.cover.partition_point(|other| other.date < day.date), day);
        }
        Ok(())
    }
}
