//! A school with its timetable locked in, for FET 6.8.5.

mod activities;
mod fortnight;
mod kept;
mod lists;
mod locks;
mod restate;
mod rule;
mod rules;
mod students;

use std::collections::{BTreeMap, BTreeSet};

use crate::xml::Xml;
use slotwise_core::timetable::Timetable;
use slotwise_document::catalogue::Wording;
use slotwise_document::compile::{self, Plan};
use slotwise_document::words::counted;
use slotwise_document::{Layout, School};

use super::names;

/// What is being written.
struct Source<'a> {
    school: &'a School,
    plan: &'a Plan,
    timetable: &'a Timetable,
    /// Restated rules name lessons by the plan's ids.
    wording: Wording<'a>,
    /// FET tells days apart by name, and hours too.
    days: Vec<String>,
    hours: Vec<String>,
}

/// For each thing that FET cannot express: the rules that it befell, in words. A rule that is
/// written pair by pair thus counts once.
#[derive(Default)]
struct Caveats(BTreeMap<&'static str, BTreeSet<String>>);

impl Caveats {
    fn add(&mut self, why: &'static str, rule: String) {
        self.0.entry(why).or_default().insert(rule);
    }
}

pub fn write(
    title: &str,
    school: &School,
    plan: &Plan,
    timetable: &Timetable,
) -> Result<String, String> {
    if school
        .courses
        .iter()
        .any(|course| course.splitting().is_some() && course.periods_a_week() > 0)
        && !timetable.starts.contains(&None)
    {
        let school = school.as_split(plan, timetable);
        let plan = compile::timetable(&school).map_err(|mistakes| mistakes[0].to_string())?;
        return write(title, &school, &plan, &plan.stored);
    }
    if !school.has_fortnights() {
        return Ok(compose(title, school, plan, timetable).0);
    }
    let school = fortnight::in_a_row(school, plan, timetable);
    let plan = compile::timetable(&school)
        .map_err(|mistakes| format!("Weeks A and B do not fit in one FET file: {}", mistakes[0]))?;
    Ok(compose(title, &school, &plan, &plan.stored).0)
}

/// A sentence for each way in which the file says less than the school does.
pub fn caveats(school: &School, plan: &Plan) -> Vec<String> {
    if school.has_fortnights() {
        return vec![fortnight::CAVEAT.into()];
    }
    let Caveats(caveats) = compose("", school, plan, &Timetable::default()).1;
    let sentence = |(why, mut rules): (&str, BTreeSet<String>)| {
        let first = rules.pop_first()?;
        Some(match rules.len() {
            0 => format!("{why}: {first}."),
            others => format!("{why}: {first}, and {} like it.", counted(others, "rule")),
        })
    };
    caveats.into_iter().filter_map(sentence).collect()
}

fn compose(title: &str, school: &School, plan: &Plan, timetable: &Timetable) -> (String, Caveats) {
    let week = &school.week;
    let ids = plan.lessons.iter().map(|lesson| (lesson.id, (lesson.course, lesson.ordinal)));
    let source = Source {
        wording: Wording::with_ids(school, ids),
        school,
        plan,
        timetable,
        days: lists::distinct((0..week.days.len()).map(|day| school.day_name(day))),
        hours: lists::distinct((0..week.periods.len()).map(|period| school.period_name(period))),
    };
    let (mut xml, mut caveats) = (Xml::default(), Caveats::default());
    xml.line(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
    xml.line(r#"<fet version="6.8.5">"#);
    xml.field("Mode", names::mode(week.layout));
    if let Layout::Terms { days } = week.layout {
        xml.field("Number_of_Terms", week.days.len() / days);
        xml.field("Number_of_Days_Per_Term", days);
    }
    xml.field("Institution_Name", title);
    xml.field("Comments", &school.note);
    // FET reads the file once, so everything must come before what refers to it.
    lists::week_and_labels(&mut xml, &source);
    lists::teachers(&mut xml, &source, &mut caveats);
    students::write(&mut xml, school);
    activities::write(&mut xml, &source, &mut caveats);
    lists::rooms(&mut xml, school);
    rules::write(&mut xml, &source, &mut caveats);
    xml.line("</fet>");
    (xml.text, caveats)
}
