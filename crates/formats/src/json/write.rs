//! Answers for programs to read.

use std::io::{self, Write};

use serde::Serialize;
use slotwise_core::timetable::rules::POINT;
use slotwise_document::NotApplied;
use slotwise_document::answer::{Checked, CheckedTimetable};

use super::exact;
use super::output::{OPTIMAL, write_value};
use crate::writing::Effort;

pub fn write(checked: &Checked, effort: Option<Effort>, out: &mut dyn Write) -> io::Result<()> {
    match checked {
        Checked::Timetable(checked) => write_value(&timetable(checked, effort), out),
        Checked::Dance(sheet, plan, solution) => {
            exact::write_dance(Some(sheet), plan, solution, out)
        }
        Checked::Seating(parties, problems, answers) => {
            exact::write_seating(parties, problems, answers, out)
        }
        Checked::Socks(sheet, _, solution) => exact::write_socks(sheet, solution, out),
    }
}

#[derive(Serialize)]
struct Timetable<'a> {
    status: &'static str,
    penalty: f64,
    /// The cost of the XHSTT archive, for a school that comes from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    infeasibility: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    objective: Option<u64>,
    fatigue: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    bound: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bound_kind: Option<&'static str>,
    idle: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    moves: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seconds: Option<f64>,
    broken_musts: &'a [String],
    broken_wishes: Vec<String>,
    not_applied: &'a [NotApplied],
    days: Vec<String>,
    periods: Vec<String>,
    classes: Vec<Class<'a>>,
}

#[derive(Serialize)]
struct Class<'a> {
    id: u32,
    day: usize,
    period: usize,
    length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    week: Option<&'static str>,
    /// From 1, and 0 for none.
    room: usize,
    room_name: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    real_rooms: Vec<String>,
    subject: &'a str,
    groups: Vec<String>,
    professors: Vec<String>,
}

fn timetable<'a>(checked: &'a CheckedTimetable, effort: Option<Effort>) -> Timetable<'a> {
    let CheckedTimetable { school, plan, bound, report, .. } = checked;
    let classes = checked.placed().into_iter().map(|placed| Class {
        id: plan.lessons[placed.class].id,
        day: placed.start.day + 1,
        period: placed.start.period + 1,
        length: placed.length,
        week: placed.week,
        room: placed.room.map_or(0, |room| room + 1),
        room_name: placed
            .room
            .filter(|_| !school.named_rooms.is_empty())
            .map(|room| school.room_name(room)),
        real_rooms: placed.real_rooms.iter().map(|&room| school.room_name(room)).collect(),
        subject: &placed.course.subject,
        groups: placed.course.groups.iter().map(|&group| school.group_name(group)).collect(),
        professors: placed.course.professors.iter().map(|&at| school.professor_name(at)).collect(),
    });
    Timetable {
        status: match checked.is_proven {
            _ if !checked.broken_musts.is_empty() => "invalid",
            true => OPTIMAL,
            false => "feasible",
        },
        penalty: report.penalty as f64 / POINT as f64,
        infeasibility: school.archive.as_ref().map(|_| report.infeasibility),
        objective: school.archive.as_ref().map(|_| report.penalty.div_ceil(POINT)),
        fatigue: report.fatigue,
        bound: bound.map(|bound| bound.value),
        bound_kind: bound.map(|bound| bound.kind.name()),
        idle: report.idle,
        moves: effort.map(|effort| effort.moves),
        seconds: effort.map(|effort| effort.microseconds as f64 / 1e6),
        broken_musts: &checked.broken_musts,
        broken_wishes: checked.broken_wishes(),
        not_applied: &school.not_applied,
        days: (0..school.week.days.len()).map(|day| school.day_name(day)).collect(),
        periods: (0..school.week.periods.len()).map(|at| school.period_name(at)).collect(),
        classes: classes.collect(),
    }
}
