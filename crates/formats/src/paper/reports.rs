//! What changed between two versions, and a day's cover. Both flow over as many pages as they need.

use slotwise_document::bulletin::Bulletin;
use slotwise_document::comparison::{Change, Comparison};
use slotwise_document::cover::{Rota, Vacancy};
use slotwise_document::words::counted;
use slotwise_document::{Absence, School};

use crate::markup::{table, tag};

pub fn changes(title: &str, names: [&str; 2], comparison: &Comparison) -> String {
    let scores = comparison
        .scores
        .iter()
        .map(|(measure, [old, new])| [(*measure).into(), old.clone(), new.clone()]);
    let mut html = tag("h3", &format!("Changes from “{}” to “{}”", names[0], names[1]));
    let summary = match comparison.changes.len() {
        0 => "No lesson has changed.".into(),
        count => format!("{} changed.", counted(count, "lesson")),
    };
    html +=
        &tag("p", &if title.trim().is_empty() { summary } else { format!("{title}. {summary}") });
    html += &table(["Score", names[0], names[1]], scores);
    html.extend(
        comparison.renamed.iter().map(|[old, new]| tag("p", &format!("{old} is now {new}."))),
    );
    for (heading, people) in ["Teachers", "Groups"].into_iter().zip(&comparison.concerned) {
        html.extend((!people.is_empty()).then(|| tag("h4", heading)));
        for (name, changes) in people {
            let row = |&index: &usize| {
                let Change { lesson, sides: [old, new] } = &comparison.changes[index];
                let or = |side: &String, word: &str| {
                    if side.is_empty() { word.into() } else { side.clone() }
                };
                [lesson.clone(), or(old, "New"), or(new, "Removed")]
            };
            html += &table([name, "Was", "Is now"], changes.iter().map(row));
        }
    }
    format!("<div class=report>{html}</div>")
}

/// The sheet for the staff room. It does not say why anyone was chosen.
pub fn cover_sheet(bulletin: &Bulletin, absences: &[Absence], rota: &Rota) -> String {
    let school = &bulletin.school;
    let absent = |absence: &Absence| {
        let (name, last) = (
            school.professor_name(absence.teacher),
            absence.last.min(rota.slots.len().saturating_sub(1)),
        );
        match (absence.first, last) {
            (first, last) if first > last || first == 0 && last + 1 >= rota.slots.len() => name,
            (first, last) if first == last => {
                format!("{name} ({})", period_of(school, rota, first))
            }
            (first, last) => format!(
                "{name} ({} to {})",
                period_of(school, rota, first),
                period_of(school, rota, last)
            ),
        }
    };
    let row = |vacancy: &Vacancy| {
        let [groups, _, rooms] =
            bulletin.company(vacancy.lesson, None).map(|owners| bulletin.names(&owners));
        let cover = match vacancy.duty.teacher {
            Some(teacher) => school.professor_name(teacher),
            None if vacancy.is_open => "No cover yet".into(),
            None => vacancy.why.clone(),
        };
        let subject = bulletin.course(vacancy.lesson).subject.clone();
        [
            period_of(school, rota, vacancy.duty.period),
            groups,
            subject,
            rooms,
            school.professor_name(vacancy.duty.absent),
            cover,
        ]
    };
    format!(
        "<div class='report rota'>{}{}{}{}</div>",
        tag("h3", &format!("Cover for {}", rota.heading)),
        tag("p", &bulletin.title),
        tag("p", &format!("Absent: {}", Vec::from_iter(absences.iter().map(absent)).join(", "))),
        table(
            ["Period", "Group", "Subject", "Room", "Absent", "Cover"],
            rota.vacancies.iter().map(row)
        ),
    )
}

/// With its morning or afternoon, where a date has both.
pub fn period_of(school: &School, rota: &Rota, period: usize) -> String {
    let slot = rota.slots[period];
    if school.days_a_date() > 1 { school.slot_name(slot) } else { school.period_name(slot.period) }
}
