//! A school's week laid on the calendar: the dates and clock times of its periods.

mod bells;
mod date;
mod weekdays;

pub use date::Date;
use slotwise_core::timetable::Weeks;
pub use weekdays::WEEKDAYS;

use crate::bulletin::Listed;
use crate::content::{Layout, School, Term};
use crate::limits;
use crate::number::is_blank;
use crate::words::{counted, quoted};

pub const DEFAULT_WEEKS: u32 = 12;
/// Minutes between a morning and an afternoon that has no clock times of its own.
const LUNCH: usize = 60;

/// Where a day of the school's week falls.
#[derive(Clone, Copy, Debug)]
pub struct Day {
    /// With Monday as 0.
    pub weekday: usize,
    /// A or B, in a week that is really two.
    pub weeks: Weeks,
    pub is_afternoon: bool,
}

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

impl Term {
    /// Its first and last day. Without dates it runs [`DEFAULT_WEEKS`] from the coming Monday.
    pub fn dates(&self, today: Date) -> Result<[Date; 2], String> {
        let from = Date::read_if_given(&self.from)?.unwrap_or(today.next(0));
        let until =
            Date::read_if_given(&self.until)?.unwrap_or(from + (7 * DEFAULT_WEEKS as i32 - 1));
        if until < from {
            return Err(format!("The term ends on {until}, before it starts on {from}."));
        }
        limits::at_most((until - from) as usize / 7 + 1, limits::TERM_WEEKS, "week")?;
        Ok([from, until])
    }

    pub fn last_for(&mut self, weeks: u32, today: Date) -> Result<(), String> {
        if !(1..=limits::TERM_WEEKS as u32).contains(&weeks) {
            return Err(format!(
                "A calendar runs for 1 to {} weeks, not {weeks}.",
                limits::TERM_WEEKS
            ));
        }
        let from = Date::read_if_given(&self.from)?.unwrap_or(today.next(0));
        self.until = (from + (7 * weeks as i32 - 1)).to_string();
        Ok(())
    }

    /// "From 11 January 2027", if it has a date.
    pub fn since(&self) -> Option<String> {
        let date = Date::read(&self.applies_from).or_else(|_| Date::read(&self.from)).ok()?;
        Some(format!("From {}", date.in_words()))
    }
}

impl School {
    /// How many days of the week make one date.
    pub fn days_a_date(&self) -> usize {
        1 + usize::from(self.week.layout == Layout::HalfDays)
    }

    /// The weekday of each day, and whether anything says so. Otherwise the first is Monday.
    pub fn weekdays(&self) -> (Vec<usize>, bool) {
        let (days, halves) = (self.week.days.len(), self.days_a_date());
        if self.term.weekdays.len() == days {
            return (self.term.weekdays.clone(), true);
        }
        let dates = days.div_ceil(halves);
        let a_week = if dates > 7 { dates.div_ceil(2) } else { dates };
        let guessed =
            weekdays::guess(&Vec::from_iter((0..a_week).map(|date| self.day_name(date * halves))));
        let weekday = |day: usize| {
            let place = day / halves % a_week;
            guessed.as_ref().map_or(place % 7, |guessed| guessed[place])
        };
        ((0..days).map(weekday).collect(), guessed.is_some())
    }

    /// Reads a weekday for each date of the week, or for the first few, from which the others follow.
    pub fn set_weekdays(&mut self, names: &[String]) -> Result<(), String> {
        let (days, halves) = (self.week.days.len(), self.days_a_date());
        let read = |name: &String| match weekdays::guess(std::slice::from_ref(name)) {
            Some(days) if name.trim().len() > 1 => Ok(days[0]),
            _ => Err(format!("{} is not a weekday such as Sun.", quoted(name))),
        };
        let given = names.iter().map(read).collect::<Result<Vec<_>, _>>()?;
        if given.len() > days.div_ceil(halves) {
            return Err(format!(
                "The week has {}, not {}.",
                counted(days.div_ceil(halves), "day"),
                given.len()
            ));
        }
        let weekday = |date: usize| {
            given.get(date).copied().or_else(|| Some((given.last()? + date + 1 - given.len()) % 7))
        };
        self.term.weekdays = (0..days).filter_map(|day| weekday(day / halves)).collect();
        Ok(())
    }

    /// Whether weeks A and B differ, by fortnightly lessons or as the halves of a long week.
    pub fn has_two_weeks(&self) -> bool {
        self.has_fortnights()
            || days_of(self).is_ok_and(|days| days.iter().any(|day| day.weeks == Weeks::B))
    }

    /// Sentences about what its almanac has to assume.
    pub fn assumptions(&self) -> Vec<String> {
        let mut assumed = Vec::new();
        if self.week.periods.iter().any(|period| is_blank(&period.start) || is_blank(&period.end)) {
            let step = self.usual_step();
            let length = counted(step * 3 / 4, "minute");
            assumed.push(format!("Where the week has no clock times, periods start every {step} minutes from 9:00 and last {length}."));
        }
        if self.week.layout == Layout::HalfDays {
            assumed.push("Afternoons start an hour after the morning's last period.".into());
        }
        if self.has_two_weeks() {
            assumed.push(format!(
                "The term starts in week {}.",
                if self.term.starts_in_week_b { "B" } else { "A" }
            ));
        }
        if !self.weekdays().1 {
            assumed.push("The week's first day is taken as Monday.".into());
        }
        assumed
    }

    fn usual_step(&self) -> usize {
        bells::usual_step((self.week.periods.len() + 1) * self.days_a_date() - 1)
    }
}

impl Almanac {
    pub fn new(school: &School, today: Date) -> Result<Self, String> {
        let ([from, until], days, term) =
            (school.term.dates(today)?, days_of(school)?, &school.term);
        limits::at_most(term.holidays.len(), limits::HOLIDAYS, "holiday")?;
        let given = term.holidays.iter().filter(|text| !text.trim_matches(['.', ' ']).is_empty());
        let holidays = given.map(|text| read_holiday(text)).collect::<Result<_, _>>()?;
        let first = days.iter().map(|day| from.next(day.weekday)).min().unwrap_or(from);
        let first_week = (first + -6).next(days.first().map_or(0, |day| day.weekday));
        let bells = bells::of(&school.week, school.usual_step());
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

    pub fn is_holiday(&self, date: Date) -> bool {
        self.holidays.iter().any(|&[first, last]| (first..=last).contains(&date))
    }

    /// A or B. Outside the term they go on taking turns.
    pub fn turn_on(&self, date: Date) -> Weeks {
        let week = (date - self.first_week).div_euclid(7);
        let nearest = week.clamp(0, self.turns.len() as i32 - 1);
        let is_b = (self.turns[nearest as usize] == Weeks::B) != ((week - nearest) % 2 != 0);
        Weeks::BOTH[usize::from(is_b)]
    }

    /// The days of the week that fall on a date: one, a morning and an afternoon, or none.
    pub fn days_on(&self, date: Date) -> Vec<usize> {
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

/// Week B begins where a weekday comes round again.
fn days_of(school: &School) -> Result<Vec<Day>, String> {
    if matches!(school.week.layout, Layout::Terms { .. } | Layout::Blocks) {
        return Err(
            "The days of this week stand for terms or blocks, so they have no dates.".into()
        );
    }
    let (mut days, mut seen, mut weeks) = (Vec::<Day>::new(), Vec::new(), Weeks::Every);
    for (index, weekday) in school.weekdays().0.into_iter().enumerate() {
        let is_afternoon = index % school.days_a_date() == 1;
        if !is_afternoon && seen.contains(&weekday) {
            if weeks == Weeks::B || school.has_fortnights() {
                return Err(format!(
                    "{} would be one {} too many. A calendar has room for two weeks, or for one with fortnightly lessons.",
                    quoted(&school.day_name(index)),
                    WEEKDAYS[weekday]
                ));
            }
            days.iter_mut().for_each(|day| day.weeks = Weeks::A);
            (seen, weeks) = (Vec::new(), Weeks::B);
        }
        seen.push(weekday);
        days.push(Day { weekday, weeks, is_afternoon });
    }
    Ok(days)
}

fn read_holiday(text: &str) -> Result<[Date; 2], String> {
    let (first, last) = text.split_once("..").unwrap_or((text, ""));
    let first = Date::read(first).map_err(|why| format!("A holiday needs a first day. {why}"))?;
    match Date::read_if_given(last)?.unwrap_or(first) {
        last if last < first => {
            Err(format!("The holiday from {first} ends before that, on {last}."))
        }
        last => Ok([first, last]),
    }
}
