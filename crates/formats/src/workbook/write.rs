//! An answer as an Excel workbook.

use rust_xlsxwriter::XlsxError;
use slotwise_document::answer::{Checked, CheckedTimetable};
use slotwise_document::bulletin::{Bulletin, Owners};
use slotwise_document::{Owner, Paper};

use super::book::{Book, Columns, unwritable};
use crate::table::listing::{self, Cell, Listing, text};

pub fn write(title: &str, checked: &Checked) -> Result<Vec<u8>, String> {
    write_sheets(title, checked).map_err(unwritable)
}

fn write_sheets(title: &str, checked: &Checked) -> Result<Vec<u8>, XlsxError> {
    let name = match checked {
        Checked::Timetable(timetable) => return write_weeks(title, timetable),
        Checked::Dance(..) => "Pairs",
        Checked::Seating(..) => "Seats",
        Checked::Socks(..) => "Packs",
    };
    let mut book = Book::new(Paper::default(), title)?;
    book.add(name, &listing::of(checked), Columns::Fields)?;
    book.into_bytes()
}

/// The whole school with a row for each form, teacher and room, then a sheet for everyone.
fn write_weeks(title: &str, timetable: &CheckedTimetable) -> Result<Vec<u8>, XlsxError> {
    let (school, bulletin) = (timetable.school, Bulletin::new(title, timetable));
    let header = Vec::from_iter(
        [title.into()].into_iter().filter(|_| !title.is_empty()).chain(school.term.since()),
    );
    let mut book = Book::new(school.term.paper, &header.join(" · "))?;
    let (days, periods) = (school.week.days.len(), school.week.periods.len());
    let slots = (0..days * periods).map(|at| {
        format!("{} {}", school.day_name(at / periods), school.period_name(at % periods))
    });
    let mut whole: Listing = vec![[String::new()].into_iter().chain(slots).map(text).collect()];
    for owner in Owners::ALL.into_iter().flat_map(|kind| bulletin.rows(kind)) {
        let week = week_of(&bulletin, owner, Sets::Unnamed);
        whole.push([owner.name(school)].into_iter().chain(week).map(text).collect());
    }
    book.add("Whole school", &whole, Columns::Periods(periods))?;

    for owner in school.everyone().map(Owner::from).chain(bulletin.every(Owners::Rooms)) {
        let (name, week) = (&owner.name(school), week_of(&bulletin, owner, Sets::Named));
        let days_named = (0..days).map(|day| text(school.day_name(day)));
        let mut rows: Listing = vec![[text(name)].into_iter().chain(days_named).collect()];
        for (index, period) in school.week.periods.iter().enumerate() {
            let times = format!("{}–{}", period.start, period.end);
            let label = format!("{}\n{}", school.period_name(index), times.trim_matches('–'));
            let cells = (0..days).map(|day| text(&week[day * periods + index]));
            rows.push([text(label.trim_end())].into_iter().chain(cells).collect());
        }
        book.add(name, &rows, Columns::Days)?;
    }
    add_caveats(&mut book, timetable)?;
    book.into_bytes()
}

/// Whether lessons that run side by side say whose they are, which takes several lines each.
#[derive(Clone, Copy, PartialEq)]
enum Sets {
    Named,
    Unnamed,
}

/// What each period holds, day after day.
fn week_of(bulletin: &Bulletin, owner: Owner, sets: Sets) -> Vec<String> {
    let lines = |&lesson: &usize| {
        let week = bulletin.lessons[lesson].weeks.letter().map(|letter| format!("Week {letter}"));
        Vec::from_iter(week.into_iter().chain(bulletin.caption(lesson, Some(owner))))
    };
    let beside_others = |&lesson: &usize| {
        let mut lines = lines(&lesson);
        if sets == Sets::Unnamed && matches!(owner, Owner::Group(_)) && lines.len() > 1 {
            let groups = bulletin.names(&bulletin.company(lesson, Some(owner))[0]);
            lines.retain(|line| *line != groups);
        }
        lines.join(" · ")
    };
    let cell = |lessons: Vec<usize>| match &lessons[..] {
        [only] => lines(only).join("\n"),
        several => Vec::from_iter(several.iter().map(beside_others)).join("\n"),
    };
    bulletin.week_of(owner).into_iter().map(cell).collect()
}

/// A timetable must not pass for one that meets rules which it does not.
fn add_caveats(book: &mut Book, timetable: &CheckedTimetable) -> Result<(), XlsxError> {
    let mut rows: Listing = vec![vec![text("Why"), text("Rule"), text("Count")]];
    for wish in timetable.broken_wishes() {
        rows.push(vec![text("Broken wish"), text(wish), Cell::Number(1)]);
    }
    for rule in &timetable.school.not_applied {
        rows.push(vec![text("Not applied"), text(&rule.kind), Cell::Number(rule.count as u64)]);
    }
    if rows.len() > 1 { book.add("Rules not met", &rows, Columns::Fields) } else { Ok(()) }
}
