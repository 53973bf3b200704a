//! The sheet of rules.

use slotwise_core::timetable::limits::PERIODS;
use slotwise_core::timetable::rules::Curve;
use slotwise_document::words::quoted;
use slotwise_document::{catalogue, limits};

use super::cells::{read_numbers, read_text, write_lines, write_list, write_text};
use super::column::{
    Column, Sheet, count, field, list, names, optional_number, switch, text, times,
};

/// In characters. A rule may name thousands of lessons, and its sentence is only a reminder.
const LONGEST_SENTENCE: usize = 500;

const CURVES: [(Curve, &str); 3] =
    [(Curve::Linear, ""), (Curve::Quadratic, "quadratic"), (Curve::Step, "step")];

pub const RULES: Sheet = Sheet {
    name: "Rules",
    limit: ("rule", limits::RULES),
    count: |draft| draft.rules.len(),
    resize: |draft, count| draft.rules.resize_with(count, Default::default),
    columns: &[
        field!("Rule", 28, |draft, row| draft.rules[row].kind, |kind| write_text(kind), |cell| {
            read_kind(cell)?
        }),
        field!(
            "Who",
            22,
            |draft, row| draft.rules[row].who,
            |who| who.map_or(String::new(), |who| write_text(&draft.write_who(who))),
            |cell| Some(draft.read_who(&read_text(cell))?)
        ),
        field!(
            "Lessons",
            26,
            |draft, row| draft.rules[row].lessons,
            |sets| write_lines(sets.iter().map(|set| draft.write_lessons(set))),
            |cell| cell
                .lines()
                .filter(|line| !line.trim().is_empty())
                .map(|line| draft.read_lessons(line))
                .collect::<Result<_, _>>()?
        ),
        count!("Number", rules[number]),
        times!("Times", rules[times]),
        field!(
            "Periods",
            9,
            |draft, row| draft.rules[row].hours,
            |hours| write_hours(*hours),
            |cell| Some(read_hours(cell, draft.school.week.periods.len())?)
        ),
        names!("Rooms", Room, rules[rooms]),
        field!(
            "Weight of a wish",
            9,
            |draft, row| draft.rules[row].wish,
            |weight| weight.as_deref().map_or(String::new(), |weight| write_list([weight])),
            |cell| Some(read_text(cell))
        ),
        list!("Options", 14, rules[options]),
        switch!("Off", 6, rules[off]),
        Column::new(
            "In words (not read)",
            60,
            |draft, row| {
                write_text(&String::from_iter(draft.sentences[row].chars().take(LONGEST_SENTENCE)))
            },
            |_, _, _| Ok(()),
        ),
        text!("Note", 24, rules[note]),
        names!("Real rooms", Room, rules[real_rooms]),
        count!("Least", rules[least]),
        count!("Shortest", rules[shortest]),
        count!("Longest", rules[longest]),
        field!(
            "Windows",
            20,
            |draft, row| draft.rules[row].windows,
            |windows| write_lines(windows.iter().map(|slots| draft.write_times(slots))),
            |cell| cell.lines().map(|line| draft.read_times(line)).collect::<Result<_, _>>()?
        ),
        field!(
            "Cost",
            10,
            |draft, row| draft.rules[row].curve,
            |curve| CURVES[*curve as usize].1.into(),
            |cell| read_curve(cell)?
        ),
        optional_number!("Weight of a must", rules[gravity]),
    ],
};

fn read_kind(cell: &str) -> Result<String, String> {
    let entry = catalogue::entry(&cell.to_lowercase().replace(' ', "-"));
    entry.map(|entry| entry.key.into()).ok_or_else(|| {
        format!("{} is no kind of rule. The sheet \"Kinds of rule\" lists them.", quoted(cell))
    })
}

fn write_hours(hours: Option<[usize; 2]>) -> String {
    match hours {
        Some([first, end]) if first < end => format!("{}-{end}", first + 1),
        Some(_) => "none".into(),
        None => String::new(),
    }
}

fn read_hours(cell: &str, periods: usize) -> Result<[usize; 2], String> {
    let numbers = if cell == "none" { Vec::new() } else { read_numbers(cell, PERIODS)? };
    match numbers[..] {
        [] => Ok([0, 0]),
        [first, ..]
            if first > 0
                && numbers.iter().copied().eq((first..=periods as u32).take(numbers.len())) =>
        {
            Ok([first as usize - 1, first as usize - 1 + numbers.len()])
        }
        _ => Err(format!("Write one run of periods, such as 1-{periods}.")),
    }
}

fn read_curve(cell: &str) -> Result<Curve, &'static str> {
    let named = CURVES.iter().find(|(_, word)| word.eq_ignore_ascii_case(cell));
    named.map(|(curve, _)| *curve).ok_or("Write quadratic or step, or nothing.")
}
