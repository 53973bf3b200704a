//! The dates of a term and of its holidays.

use super::Date;
use crate::content::Term;
use crate::limits;

/// Of a term without a last day: about as long as one of three in a school year.
pub const DEFAULT_WEEKS: u32 = 12;
const MONDAY: usize = 0;

impl Term {
    /// Its first and last day. Without dates it runs [`DEFAULT_WEEKS`] from the coming Monday.
    pub fn dates(&self, today: Date) -> Result<[Date; 2], String> {
        let from = self.first_day(today)?;
        let until = Date::read_if_given(&self.until)?.unwrap_or(last_day(from, DEFAULT_WEEKS));
        if until < from {
            return Err(format!("The term ends on {until}, before it starts on {from}."));
        }
        limits::at_most((until - from) as usize / 7 + 1, limits::TERM_WEEKS, "week")?;
        Ok([from, until])
    }

    fn first_day(&self, today: Date) -> Result<Date, String> {
        Ok(Date::read_if_given(&self.from)?.unwrap_or(today.next(MONDAY)))
    }

    /// Sets its last day, so many weeks from its first.
    pub fn last_for(&mut self, weeks: u32, today: Date) -> Result<(), String> {
        if !(1..=limits::TERM_WEEKS as u32).contains(&weeks) {
            return Err(format!(
                "A calendar runs for 1 to {} weeks, not {weeks}.",
                limits::TERM_WEEKS
            ));
        }
        let from = self.first_day(today)?;
        self.until = last_day(from, weeks).to_string();
        Ok(())
    }

    /// The first and last day of each holiday. One with neither has only been begun.
    pub(super) fn holiday_dates(&self) -> Result<Vec<[Date; 2]>, String> {
        limits::at_most(self.holidays.len(), limits::HOLIDAYS, "holiday")?;
        let given = self.holidays.iter().filter(|text| !text.trim_matches(['.', ' ']).is_empty());
        given.map(|text| read_holiday(text)).collect()
    }

    /// "From 11 January 2027", if it has a date.
    pub fn since(&self) -> Option<String> {
        let date = Date::read(&self.applies_from).or_else(|_| Date::read(&self.from)).ok()?;
        Some(format!("From {}", date.in_words()))
    }
}

fn last_day(first: Date, weeks: u32) -> Date {
    first + (7 * weeks as i32 - 1)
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
