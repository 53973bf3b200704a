//! The Week tab's two lists.

use std::ops::Range;

use slotwise_document::limits;
use slotwise_document::mistake::Place;
use slotwise_document::{Period, School, Series};

use super::list::{Heading, List};

pub struct Days;
pub struct Periods;

impl List for Days {
    fn names(&self) -> [&'static str; 2] {
        ["Days", "day"]
    }

    fn headings(&self) -> &'static [Heading] {
        const { &[Heading::words("Day", 140)] }
    }

    fn count(&self, school: &School) -> usize {
        school.week.days.len()
    }

    fn text(&self, school: &School, row: usize, _column: usize) -> String {
        school.week.days[row].clone()
    }

    fn placeholder(&self, row: usize, _column: usize) -> String {
        Series::Day.name(row)
    }

    fn set(
        &self,
        school: &mut School,
        row: usize,
        _column: usize,
        text: String,
    ) -> Result<(), String> {
        school.week.days[row] = text;
        Ok(())
    }

    fn grow(&self, school: &mut School, count: usize) -> Result<(), String> {
        let days = self.count(school);
        limits::week(count, 0).map(|()| school.insert_days(days, count - days))
    }

    fn remove(&self, school: &mut School, rows: Range<usize>) -> Result<(), String> {
        (rows.len() < self.count(school))
            .then(|| school.remove_days(rows))
            .ok_or("A week needs a day.".into())
    }

    fn locate(&self, _place: Place) -> Option<(usize, usize)> {
        None
    }
}

impl List for Periods {
    fn names(&self) -> [&'static str; 2] {
        ["Periods", "period"]
    }

    fn headings(&self) -> &'static [Heading] {
        const {
            &[
                Heading::words("Period", 96),
                Heading::number("Starts", 72),
                Heading::number("Ends", 72),
            ]
        }
    }

    fn count(&self, school: &School) -> usize {
        school.week.periods.len()
    }

    fn text(&self, school: &School, row: usize, column: usize) -> String {
        let Period { name, start, end } = &school.week.periods[row];
        [name, start, end][column].clone()
    }

    fn placeholder(&self, row: usize, column: usize) -> String {
        if column == 0 { Series::Period.name(row) } else { String::new() }
    }

    fn set(
        &self,
        school: &mut School,
        row: usize,
        column: usize,
        text: String,
    ) -> Result<(), String> {
        let Period { name, start, end } = &mut school.week.periods[row];
        *[name, start, end][column] = text;
        Ok(())
    }

    fn grow(&self, school: &mut School, count: usize) -> Result<(), String> {
        let periods = self.count(school);
        limits::week(0, count).map(|()| school.insert_periods(periods, count - periods))
    }

    fn remove(&self, school: &mut School, rows: Range<usize>) -> Result<(), String> {
        (rows.len() < self.count(school))
            .then(|| school.remove_periods(rows))
            .ok_or("A day needs a period.".into())
    }

    fn locate(&self, place: Place) -> Option<(usize, usize)> {
        let Place::Period(period) = place else { return None };
        Some((period, 1))
    }
}
