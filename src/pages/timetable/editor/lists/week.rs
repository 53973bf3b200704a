//! The Week tab's two lists.

use slotwise_document::mistake::Place;
use slotwise_document::{Period, Series, limits};

use super::definition::{Column, Facts, List, set};

pub static DAYS: List = List {
    label: "Days",
    noun: "day",
    columns: &[Column::words(
        "Day",
        140,
        |facts, row| facts.school().week.days[row].clone(),
        |school, row, text| set(&mut school.week.days[row], text),
    )
    .unset(|_, row| Series::Day.name(row))],
    count: |facts| facts.school().week.days.len(),
    grow: |school, count| {
        let end = school.week.days.len();
        limits::week(end + count, 0).map(|()| school.insert_days(end, count))
    },
    remove: |school, rows| {
        if rows.len() >= school.week.days.len() {
            return Err("A week needs a day.".into());
        }
        school.remove_days(rows);
        Ok(())
    },
    locate: |_| None,
    tree: None,
    tab: None,
};

pub static PERIODS: List = List {
    label: "Periods",
    noun: "period",
    columns: &[
        Column::words(
            "Period",
            96,
            |facts, row| period(facts, row).name.clone(),
            |school, row, text| set(&mut school.week.periods[row].name, text),
        )
        .unset(|_, row| Series::Period.name(row)),
        Column::number(
            "Starts",
            72,
            |facts, row| period(facts, row).start.clone(),
            |school, row, text| set(&mut school.week.periods[row].start, text),
        ),
        Column::number(
            "Ends",
            72,
            |facts, row| period(facts, row).end.clone(),
            |school, row, text| set(&mut school.week.periods[row].end, text),
        ),
    ],
    count: |facts| facts.school().week.periods.len(),
    grow: |school, count| {
        let end = school.week.periods.len();
        limits::week(0, end + count).map(|()| school.insert_periods(end, count))
    },
    remove: |school, rows| {
        if rows.len() >= school.week.periods.len() {
            return Err("A day needs a period.".into());
        }
        school.remove_periods(rows);
        Ok(())
    },
    locate: |place| if let Place::Period(period) = place { Some((period, 1)) } else { None },
    tree: None,
    tab: None,
};

fn period(facts: &Facts, row: usize) -> &Period {
    &facts.school().week.periods[row]
}
