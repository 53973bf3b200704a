//! Excel workbooks.

use std::collections::HashSet;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};
use slotwise_document::answer::{Checked, CheckedTimetable};
use slotwise_document::compile::Who;
use slotwise_document::placed::Placed;

use crate::table::listing::{self, Cell, Listing, text};

const LONGEST_SHEET_NAME: usize = 31;
const LONGEST_TEXT: usize = 16_000;
const WIDTHS: (usize, usize) = (9, 40);

pub fn write(checked: &Checked) -> Result<Vec<u8>, XlsxError> {
    let mut book = Book::default();
    match checked {
        Checked::Timetable(timetable) => add_weeks(&mut book, timetable)?,
        Checked::Dance(..) => book.add("Pairs", &listing::of(checked))?,
        Checked::Seating(..) => book.add("Seats", &listing::of(checked))?,
        Checked::Socks(..) => book.add("Packs", &listing::of(checked))?,
    }
    book.workbook.save_to_buffer()
}

/// The whole school with a row for each group and professor, then a sheet for each of them.
fn add_weeks(book: &mut Book, timetable: &CheckedTimetable) -> Result<(), XlsxError> {
    let (school, placed, diaries) =
        (timetable.school, timetable.placed(), timetable.plan.diaries());
    let (days, periods) = (school.week.days.len(), school.week.periods.len());
    let weeks: Vec<(String, Vec<String>)> = (school.everyone())
        .map(|who| (school.name_of(who), week_of(who, timetable, &placed, &diaries)))
        .collect();

    let slots = (0..days * periods).map(|at| (at / periods, at % periods));
    let slots =
        slots.map(|(day, at)| format!("{} {}", school.day_name(day), school.period_name(at)));
    let mut whole: Listing = vec![std::iter::once(String::new()).chain(slots).map(text).collect()];
    whole.extend(
        weeks.iter().map(|(name, week)| std::iter::once(name).chain(week).map(text).collect()),
    );
    book.add("Whole school", &whole)?;

    for (name, week) in &weeks {
        let days_named = (0..days).map(|day| text(school.day_name(day)));
        let mut rows: Listing = vec![std::iter::once(text(name)).chain(days_named).collect()];
        for (index, period) in school.week.periods.iter().enumerate() {
            let times = format!("{}–{}", period.start, period.end);
            let label = format!("{}\n{}", school.period_name(index), times.trim_matches('–'));
            let cells = (0..days).map(|day| text(&week[day * periods + index]));
            rows.push(std::iter::once(text(label.trim_end())).chain(cells).collect());
        }
        book.add(name, &rows)?;
    }
    add_caveats(book, timetable)
}

/// What each period holds for a group or professor, day after day.
fn week_of(
    who: Who,
    timetable: &CheckedTimetable,
    placed: &[Placed],
    diaries: &[Vec<usize>],
) -> Vec<String> {
    let school = timetable.school;
    let periods = school.week.periods.len();
    let people = timetable.plan.people_of(who).iter();
    let mut classes: Vec<usize> =
        people.flat_map(|&person| diaries[person].iter().copied()).collect();
    classes.sort_unstable();
    classes.dedup();
    let mut week = vec![Vec::new(); school.week.days.len() * periods];
    classes.sort_by_key(|&class| placed[class].week);
    for Placed { course, start, length, room, week: letter, .. } in
        classes.into_iter().map(|at| &placed[at])
    {
        let others =
            |people: &[usize], this: fn(usize) -> Who| people.iter().any(|&at| this(at) != who);
        let mut lines = vec![
            letter.map_or(String::new(), |letter| format!("Week {letter}")),
            course.subject.clone(),
        ];
        if others(&course.groups, Who::Group) {
            lines.push(school.group_names(&course.groups));
        }
        if others(&course.professors, Who::Professor) {
            lines.push(school.professor_names(&course.professors));
        }
        lines.extend(room.map(|room| school.room_name(room)));
        lines.retain(|line| !line.is_empty());
        for cell in &mut week[start.day * periods + start.period..][..*length] {
            cell.push(lines.join("\n"));
        }
    }
    week.into_iter().map(|classes| classes.join("\n\n")).collect()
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
    if rows.len() > 1 { book.add("Rules not met", &rows) } else { Ok(()) }
}

#[derive(Default)]
struct Book {
    workbook: Workbook,
    /// In lower case, since Excel tells no two sheets apart by case.
    names: HashSet<String>,
}

impl Book {
    fn add(&mut self, name: &str, rows: &Listing) -> Result<(), XlsxError> {
        let name = self.sheet_name(name);
        let sheet = self.workbook.add_worksheet().set_name(name)?;
        sheet.set_freeze_panes(1, 1)?.set_landscape().set_repeat_rows(0, 0)?;
        if rows[0].len() <= 12 {
            sheet.set_print_fit_to_pages(1, 0);
        }
        fill(sheet, rows)
    }

    /// A name that Excel allows and no other sheet has.
    fn sheet_name(&mut self, wanted: &str) -> String {
        let allowed = wanted.replace(|c: char| c.is_control() || "[]:*?/\\".contains(c), " ");
        let mut number = 1;
        loop {
            let suffix = if number == 1 { String::new() } else { format!(" ({number})") };
            let mut length = suffix.len();
            let fits = |c: &char| {
                length += c.len_utf16();
                length <= LONGEST_SHEET_NAME
            };
            let stem: String = allowed.chars().take_while(fits).collect();
            let stem = stem.trim_matches(|c: char| c == '\'' || c.is_whitespace());
            let name = format!("{}{suffix}", if stem.is_empty() { "Sheet" } else { stem });
            // Excel keeps the name "History" for itself.
            if !name.eq_ignore_ascii_case("history") && self.names.insert(name.to_lowercase()) {
                return name;
            }
            number += 1;
        }
    }
}

fn fill(sheet: &mut Worksheet, rows: &Listing) -> Result<(), XlsxError> {
    let plain = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    let plain = plain.set_border(FormatBorder::Thin).set_border_color("#BFBFBF");
    let heading = plain.clone().set_bold().set_background_color("#EDEDED");
    let cents = plain.clone().set_num_format("0.00");
    let mut widths = vec![WIDTHS.0; rows[0].len()];
    for (row, cells) in (0..).zip(rows) {
        for ((column, cell), width) in (0..).zip(cells).zip(&mut widths) {
            match cell {
                Cell::Number(value) => {
                    sheet.write_number_with_format(row, column, *value as f64, &plain)
                }
                Cell::Cents(value) => {
                    sheet.write_number_with_format(row, column, *value as f64 / 100.0, &cents)
                }
                Cell::Text(text) => {
                    let longest = text.lines().map(|line| line.chars().count() + 2).max();
                    *width = longest.unwrap_or(0).clamp(*width, WIDTHS.1);
                    let text: String = text.chars().take(LONGEST_TEXT).collect();
                    let format = if row == 0 { &heading } else { &plain };
                    sheet.write_string_with_format(row, column, text, format)
                }
            }?;
        }
    }
    for (column, width) in (0..).zip(widths) {
        sheet.set_column_width(column, width as f64)?;
    }
    Ok(())
}
