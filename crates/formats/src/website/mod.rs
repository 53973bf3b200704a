//! One self-contained page for the school's website. It holds lessons and dates, and nothing else.

use serde_json::{Value, json};
use slotwise_document::Owner;
use slotwise_document::bulletin::{Bulletin, Owners};
use slotwise_document::number::is_blank;

use crate::calendar::{Calendars, END};
use crate::markup::escaped;

const TEMPLATE: &str = include_str!("page.html");

pub fn write(bulletin: &Bulletin, calendars: &Calendars) -> String {
    let title = if bulletin.title.trim().is_empty() { "Timetable" } else { &bulletin.title };
    // With no `<` in it, nothing can end the script element.
    let data = data(bulletin, calendars).to_string().replace('<', "\\u003c");
    let mut pieces = TEMPLATE.split("{{");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.filter_map(|piece| piece.split_once("}}")).fold(start, |page, (blank, rest)| {
        let filling = match blank {
            "title" => &escaped(title),
            "since" => &bulletin.school.term.since().unwrap_or_default(),
            "style" => include_str!("page.css"),
            "script" => include_str!("page.js"),
            _ => &data,
        };
        page + filling + rest
    })
}

/// Its shape is `School` in `page.js`.
fn data(bulletin: &Bulletin, calendars: &Calendars) -> Value {
    let (school, almanac) = (&bulletin.school, &calendars.almanac);
    let lesson = |index: usize| {
        let lesson = &bulletin.lessons[index];
        let periods = &school.week.periods[lesson.start.period..][..lesson.length];
        let (first, last) = (
            school.period_name(lesson.start.period),
            school.period_name(lesson.start.period + lesson.length - 1),
        );
        // A guessed clock time would pass for a true one here.
        let is_timed = !is_blank(&periods[0].start) && !almanac.days[lesson.start.day].is_afternoon;
        let times =
            almanac.times_of(lesson).map(|minutes| format!("{}:{:02}", minutes / 60, minutes % 60));
        let shown =
            if is_blank(&periods[lesson.length - 1].end) { &times[..1] } else { &times[..] };
        let [groups, teachers, rooms] =
            bulletin.company(index, None).map(|owners| bulletin.names(&owners));
        json!({
            "day": lesson.start.day,
            "order": lesson.start.period,
            "periods": if lesson.length > 1 { format!("{first}–{last}") } else { first },
            "time": if is_timed { shown.join("–") } else { String::new() },
            "week": lesson.weeks.letter(),
            "subject": bulletin.course(index).subject,
            "company": [groups, teachers, rooms],
        })
    };
    let person = |owner: Owner| {
        json!({
            "name": owner.name(school),
            "lessons": bulletin.lessons_of(owner),
            "head": calendars.head(Some(owner)),
            "events": calendars.events_of(Some(owner)),
        })
    };
    let [groups, teachers] = [Owners::Groups, Owners::Teachers]
        .map(|kind| Vec::from_iter(bulletin.every(kind).into_iter().map(person)));
    let days = almanac.days.iter().enumerate().map(|(index, day)| {
        json!({ "name": school.day_name(index), "weekday": day.weekday, "week": day.weeks.letter() })
    });
    let is_dated = !school.term.from.is_empty();
    json!({
        "days": Vec::from_iter(days),
        "lessons": Vec::from_iter((0..bulletin.lessons.len()).map(lesson)),
        "groups": groups,
        "teachers": teachers,
        "from": is_dated.then(|| almanac.from.to_string()),
        "until": (!school.term.until.is_empty()).then(|| almanac.until.to_string()),
        "holidays": Vec::from_iter(almanac.holidays.iter().map(|dates| dates.map(|date| date.to_string()))),
        "firstWeek": almanac.first_week.to_string(),
        "turns": String::from_iter(almanac.turns.iter().filter_map(|turn| turn.letter()).filter(|_| is_dated && school.has_two_weeks())),
        "timeZone": calendars.zone_name(),
        "calendar": { "zone": calendars.zone(), "events": calendars.events, "end": END },
    })
}
