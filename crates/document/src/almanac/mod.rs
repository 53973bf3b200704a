//! A school's week laid on the calendar: the dates and clock times of its periods.

mod bells;
mod date;
mod days;
mod term;
mod weekdays;

pub use date::Date;
pub use days::Day;
use days::days_of;
use slotwise_core::timetable::Weeks;
pub use term::DEFAULT_WEEKS;
pub use weekdays::WEEKDAYS;

use crate::bulletin::Listed;
use crate::content::School;

/// Minutes between a morning and an afternoon that has no clock times of its own.
const LUNCH: usize = 60;

pub struct Almanac {
    pub from: Date,
    pub until: Date,
    pub holidays: Vec<[Date; 2]>,
    pub days: Vec<Day>,
    /// The first day of the school week that the term starts in.
    pub first_week: Date,
    /// A or B, for each week from that one to the term's last.
    pub turns: Vec<Weeks>,
    bells: Vec<[usize; 2]>,
}

impl Almanac {
    pub fn new(school: &School, today: Date) -> Result<Self, String> {
        let ([from, until], days, term) =
            (school.term.dates(today)?, days_of(school)?, &school.term);
        let holidays = term.holiday_dates()?;
        let first = days.iter().map(|day| from.next(day.weekday)).min().unwrap_or(from);
        let first_week = (first + -6).next(days.first().map_or(0, |day| day.weekday));
        let bells = bells::of(school);
        let mut almanac =
            Self { from, until, holidays, days, first_week, turns: Vec::new(), bells };
        let mut is_b = term.starts_in_week_b;
        for week in 0..=(until - first_week).max(0) / 7 {
            almanac.turns.push(Weeks::BOTH[usize::from(is_b)]);
            let is_off = |day: &Day| almanac.is_holiday((first_week + 7 * week).next(day.weekday));
            is_b ^= !(term.skips_holiday_weeks && almanac.days.iter().all(is_off));
        }
        Ok(almanac)
    }

    fn is_holiday(&self, date: Date) -> bool {
        self.holidays.iter().any(|&[first, last]| (first..=last).contains(&date))
    }

    /// A or B. Outside the term they go on taking turns.
    pub(crate) fn turn_on(&self, date: Date) -> Weeks {
        let week = (date - self.first_week).div_euclid(7);
        let nearest = week.clamp(0, self.turns.len() as i32 - 1);
        let is_b = (self.turns[nearest as usize] == Weeks::B) != ((week - nearest) % 2 != 0);
        Weeks::BOTH[usize::from(is_b)]
    }

    /// The days of the week that fall on a date: one, a morning and an afternoon, or none.
    pub(crate) fn days_on(&self, date: Date) -> Vec<usize> {
        let falls =
            |day: &Day| day.weekday == date.weekday() && day.weeks.meets(self.turn_on(date));
        (0..self.days.len())
            .filter(|&day| falls(&self.days[day]) && !self.is_holiday(date))
            .collect()
    }

    pub fn weeks_of(&self, lesson: &Listed) -> Weeks {
        if lesson.weeks == Weeks::Every { self.days[lesson.start.day].weeks } else { lesson.weeks }
    }

    pub fn dates_of(&self, lesson: &Listed) -> Vec<Date> {
        let first = self.from.next(self.days[lesson.start.day].weekday);
        let dates = (0..).map(|week| first + 7 * week).take_while(|&date| date <= self.until);
        dates
            .filter(|&date| {
                self.weeks_of(lesson).meets(self.turn_on(date)) && !self.is_holiday(date)
            })
            .collect()
    }

    /// When a lesson starts and ends, in minutes after midnight.
    pub fn times_of(&self, lesson: &Listed) -> [usize; 2] {
        let morning = self.bells[self.bells.len() - 1][1].saturating_sub(self.bells[0][0]);
        let later = if self.days[lesson.start.day].is_afternoon { morning + LUNCH } else { 0 };
        let [start, end] = [
            self.bells[lesson.start.period][0],
            self.bells[lesson.start.period + lesson.length - 1][1],
        ];
        [start + later, end.max(start + 1) + later]
    }
}
