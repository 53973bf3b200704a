//! The sheet of what holds for the whole school.

use slotwise_document::almanac::WEEKDAYS;
use slotwise_document::{Layout, Paper};

use super::cells::{read_list, write_list};
use super::column::{Column, Sheet, field, switch, text};

/// The line by which the reader knows such a workbook.
pub const FORMAT: [&str; 2] = ["Format", "Slotwise school 1"];

const LAYOUTS: [(Layout, &str); 3] = [
    (Layout::Days, "whole days"),
    (Layout::HalfDays, "mornings and afternoons"),
    (Layout::Blocks, "blocks"),
];
const TERMS: &str = "in terms of ";

/// Its one row stands on its side: a heading and a value in each line.
pub const SETTINGS: Sheet = Sheet {
    name: "School",
    limit: ("school", 1),
    count: |_| 1,
    resize: |_, _| {},
    columns: &[
        text!("Title", title),
        field!(
            "Breaks",
            0,
            |draft, _| draft.school.week.breaks,
            |slots| draft.write_times(slots),
            |cell| draft.read_times(cell)?
        ),
        switch!("Spread subjects over the week", school.spread_evenly),
        switch!("Keep the timetable", school.keep),
        text!("Most lessons at once", school.rooms),
        text!("Cost of a day", school.week.day_cost),
        field!(
            "The days are",
            0,
            |draft, _| draft.school.week.layout,
            |layout| write_layout(*layout),
            |cell| read_layout(cell)?
        ),
        text!("First day of term", school.term.from),
        text!("Last day of term", school.term.until),
        text!("Applies from", school.term.applies_from),
        field!(
            "Holidays",
            0,
            |draft, _| draft.school.term.holidays,
            |dates| write_list(dates),
            |cell| read_list(cell)
        ),
        text!("Time zone", school.term.time_zone),
        field!(
            "Weekdays",
            0,
            |draft, _| draft.school.term.weekdays,
            |days| write_list(days.iter().map(|&day| WEEKDAYS[day])),
            |cell| read_weekdays(cell)?
        ),
        switch!("Starts in week B", school.term.starts_in_week_b),
        switch!("Holiday weeks are neither A nor B", school.term.skips_holiday_weeks),
        field!(
            "Paper",
            0,
            |draft, _| draft.school.term.paper,
            |paper| paper.name().into(),
            |cell| Paper::named(cell)?
        ),
        field!(
            "XHSTT instance",
            0,
            |draft, _| draft.school.archive,
            |archive| archive
                .as_ref()
                .and_then(|archive| serde_json::to_string(archive).ok())
                .unwrap_or_default(),
            |cell| serde_json::from_str(cell)
                .or(Err("Leave this as it was written, or empty it."))?
        ),
        text!("Note", school.note),
    ],
};

fn read_weekdays(cell: &str) -> Result<Vec<usize>, &'static str> {
    let weekday = |name: &String| WEEKDAYS.iter().position(|day| day.eq_ignore_ascii_case(name));
    let weekdays: Option<_> = read_list(cell).iter().map(weekday).collect();
    weekdays.ok_or("Write one for each day, as in Sunday + Monday, or nothing.")
}

fn write_layout(layout: Layout) -> String {
    match layout {
        Layout::Terms { days } => format!("{TERMS}{days}"),
        _ => LAYOUTS.iter().filter(|(own, _)| *own == layout).map(|(_, words)| *words).collect(),
    }
}

fn read_layout(cell: &str) -> Result<Layout, String> {
    let cell = cell.to_lowercase();
    let named = LAYOUTS.iter().find(|(_, words)| *words == cell).map(|(layout, _)| *layout);
    let terms = || Some(Layout::Terms { days: cell.strip_prefix(TERMS)?.parse().ok()? });
    named
        .or_else(terms)
        .ok_or("Write whole days, mornings and afternoons, in terms of 5, or blocks.".into())
}
