//! A school with its timetable locked in, for FET 6.8.5.

mod activities;
mod fortnight;
mod kept;
mod lists;
mod locks;
mod restate;
mod rule;
mod rules;
mod source;
mod students;

use slotwise_core::timetable::Timetable;
use slotwise_document::catalogue::Wording;
use slotwise_document::compile::{self, Plan};
use slotwise_document::{Layout, School};

use self::source::{Caveats, Source};
use super::names;
use crate::xml::Xml;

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
    let (_, caveats) = compose("", school, plan, &Timetable::default());
    caveats.into_sentences()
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
    let (mut xml, mut caveats) = (Xml::declared(), Caveats::default());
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
