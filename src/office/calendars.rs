//! The term's dates, and the calendars and the web page that are made from them.

use std::rc::Rc;

use slotwise_document::almanac::{DEFAULT_WEEKS, WEEKDAYS};
use slotwise_document::bulletin::{Bulletin, Owners};
use slotwise_document::{NO_TIME_ZONE, Owner, School};
use slotwise_formats::calendar::{self, Calendars};
use slotwise_formats::website;
use yew::prelude::*;

use super::dossier::{Dossier, Props, today};
use super::fields::{input, setter, strings, warning};
use crate::browser;
use crate::widgets::{block, button, checkbox, picker, select, text};

#[derive(Clone, Copy)]
enum Download {
    Calendar(Option<Owner>),
    WebPage,
}

#[component]
pub fn CalendarsTab(Props { dossier }: &Props) -> Html {
    let (chosen, refusal) = (use_state(|| 0_usize), use_state(|| None::<(Rc<School>, String)>));
    let zones = use_memo((), |()| calendar::time_zones());
    let Ok(bulletin) = &dossier.bulletin else { return Html::default() };
    let (school, people) = (
        &dossier.school,
        [Owners::Groups, Owners::Teachers].map(|kind| bulletin.every(kind)).concat(),
    );
    let names = ["Everyone".into()]
        .into_iter()
        .chain(people.iter().map(|owner| owner.name(school)))
        .collect();
    let zone = chosen_zone(school, &zones);
    let on_download = |wanted: Download| {
        let (dossier, zone, refusal) = (dossier.clone(), zone.clone(), refusal.setter());
        Some(Callback::from(move |()| {
            refusal.set(
                download(&dossier, &zone, wanted).err().map(|why| (dossier.school.clone(), why)),
            )
        }))
    };
    let refused =
        refusal.as_ref().filter(|(of, _)| Rc::ptr_eq(of, school)).map(|(_, why)| why.clone());
    let mut assumptions = school.assumptions();
    if school.term.from.is_empty() || school.term.until.is_empty() {
        assumptions.insert(
            0,
            format!("Without dates, a term runs {DEFAULT_WEEKS} weeks from the coming Monday."),
        );
    }
    let whose = chosen.checked_sub(1).map(|index| people[index]);
    html! {
        <>
            <h3>{"Term"}</h3>
            {term(dossier, &zone, &zones)}
            {holidays(dossier)}
            {weekdays(dossier)}
            <p class="muted">{assumptions.join(" ")}</p>
            {warning(calendar::check(school, browser::now_in_seconds()).err().or(refused).as_ref())}
            <h3>{"Calendar"}</h3>
            <div class="form">
                {picker("calendar-for", "For", names, *chosen, setter(&chosen))}
                {button("primary", "Download calendar", on_download(Download::Calendar(whose)))}
            </div>
            <p class="muted">{"Importing a later one of this term updates moved lessons and cancels removed ones."}</p>
            <h3>{"Web page"}</h3>
            <div class="form">{button("primary", "Download web page", on_download(Download::WebPage))}</div>
            <p class="muted">{"One file for the school's website. Everyone picks their name, sees today and the week, and gets their calendar. It holds no rules or absences."}</p>
        </>
    }
}

/// The term's time zone, or the browser's until the user has chosen one.
fn chosen_zone(school: &School, known: &[String]) -> String {
    let options = js_sys::Intl::DateTimeFormat::default().resolved_options();
    let own =
        js_sys::Reflect::get(&options, &"timeZone".into()).ok().and_then(|name| name.as_string());
    match school.term.time_zone.as_str() {
        "" => own.filter(|name| known.contains(name)).unwrap_or(NO_TIME_ZONE.into()),
        chosen => chosen.into(),
    }
}

fn term(dossier: &Dossier, zone: &str, known: &[String]) -> Html {
    let term = &dossier.school.term;
    let mut zones = [&[NO_TIME_ZONE.into()], known].concat();
    let chosen = zones.iter().position(|name| name == zone).unwrap_or_else(|| {
        zones.push(zone.into());
        zones.len() - 1
    });
    let names = [&["None: local time everywhere".into()], &zones[1..]].concat();
    let mut fields = vec![
        input(
            "date",
            "First day",
            &term.from,
            dossier.edit(|school, date| school.term.from = date),
        ),
        input(
            "date",
            "Last day",
            &term.until,
            dossier.edit(|school, date| school.term.until = date),
        ),
        picker(
            "time-zone",
            "Time zone",
            names,
            chosen,
            dossier.edit(move |school, index: usize| school.term.time_zone = zones[index].clone()),
        ),
    ];
    if dossier.school.has_two_weeks() {
        let on_week =
            dossier.edit(|school, index: usize| school.term.starts_in_week_b = index == 1);
        let on_skip = dossier.edit(|school, ()| school.term.skips_holiday_weeks ^= true);
        fields.push(picker(
            "first-week",
            "Starts in week",
            strings(["A", "B"]),
            term.starts_in_week_b.into(),
            on_week,
        ));
        fields.push(checkbox(
            "A week of holidays is neither A nor B",
            "",
            term.skips_holiday_weeks,
            on_skip,
        ));
    }
    block("div", "form", fields)
}

fn holidays(dossier: &Dossier) -> Html {
    let holiday = |(index, dates): (usize, &String)| {
        let (first, last) = dates.split_once("..").unwrap_or((dates, ""));
        let (kept_first, kept_last) = (first.to_owned(), last.to_owned());
        let on_first = dossier.edit(move |school, date: String| {
            school.term.holidays[index] = format!("{date}..{kept_last}")
        });
        let on_last = dossier.edit(move |school, date: String| {
            school.term.holidays[index] = format!("{kept_first}..{date}")
        });
        let on_remove = dossier.edit(move |school, ()| drop(school.term.holidays.remove(index)));
        html! {
            <div class="form" role="group" aria-label={format!("Holiday {}", index + 1)}>
                {input("date", "Holiday from", first, on_first)}
                {input("date", "to", last, on_last)}
                {button("quiet", "Remove", Some(on_remove))}
            </div>
        }
    };
    let on_add = dossier.edit(|school, ()| school.term.holidays.push(String::new()));
    let rows = dossier.school.term.holidays.iter().enumerate().map(holiday);
    html! { <>{block("div", "rows", rows)}<div class="form">{button("", "Add a holiday", Some(on_add))}</div></> }
}

fn weekdays(dossier: &Dossier) -> Html {
    let (school, halves) = (&dossier.school, dossier.school.days_a_date());
    let (weekdays, is_known) = school.weekdays();
    let day = |day: usize| {
        let on_choose = dossier.edit(move |school, weekday: usize| {
            school.term.weekdays = school.weekdays().0;
            school.term.weekdays.iter_mut().skip(day).take(halves).for_each(|own| *own = weekday);
        });
        let name = school.day_name(day);
        block(
            "span",
            "field",
            [
                text("bdi", "", name.clone()),
                select(
                    "",
                    format!("Weekday of {name}"),
                    strings(WEEKDAYS),
                    weekdays[day],
                    on_choose,
                ),
            ],
        )
    };
    let dates = || (0..weekdays.len()).step_by(halves);
    let summary = Vec::from_iter(dates().map(|day| &WEEKDAYS[weekdays[day]][..3])).join(", ");
    html! {
        <details open={!is_known || !school.term.weekdays.is_empty()}>
            <summary>{format!("The days fall on {summary}")}</summary>
            {block("div", "form", dates().map(day))}
        </details>
    }
}

/// Also saves the dates and the zone that it went by, and which events it has issued, so that a
/// later calendar can update them.
fn download(dossier: &Dossier, zone: &str, wanted: Download) -> Result<(), String> {
    let mut bulletin = Bulletin::clone(&*dossier.bulletin.clone()?);
    let term = &mut bulletin.school.term;
    [term.from, term.until] = term.dates(today())?.map(|date| date.to_string());
    term.time_zone = zone.into();
    let calendars = Calendars::new(&bulletin, browser::now_in_seconds())?;
    let stem = if dossier.title.trim().is_empty() { "timetable" } else { dossier.title.trim() };
    let (name, content) = match wanted {
        Download::WebPage => (format!("{stem}.html"), website::write(&bulletin, &calendars)),
        Download::Calendar(None) => (format!("{stem}.ics"), calendars.write(None)?),
        Download::Calendar(Some(owner)) => {
            (format!("{stem} {}.ics", owner.name(&bulletin.school)), calendars.write(Some(owner))?)
        }
    };
    let mut school = bulletin.school.clone();
    Rc::make_mut(&mut school.records).issued = calendars.issued;
    dossier.hand_out(school);
    browser::download(&name, content.as_bytes());
    Ok(())
}
