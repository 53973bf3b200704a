//! Which weekday each day of a school's week is, and what has to be assumed about it.

use slotwise_core::timetable::Weeks;

use super::{WEEKDAYS, bells, weekdays};
use crate::content::{Layout, School};
use crate::number::is_blank;
use crate::words::{counted, quoted};

/// Where a day of the school's week falls.
#[derive(Clone, Copy, Debug)]
pub struct Day {
    /// With Monday as 0.
    pub weekday: usize,
    /// A or B, in a week that is really two.
    pub weeks: Weeks,
    pub is_afternoon: bool,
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
            let step = bells::usual_step(self);
            let length = counted(bells::usual_length(step), "minute");
            assumed.push(format!(
                "Where the week has no clock times, periods start every {step} minutes from 9:00 \
                 and last {length}."
            ));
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
}

/// Week B begins where a weekday comes round again.
pub fn days_of(school: &School) -> Result<Vec<Day>, String> {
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
