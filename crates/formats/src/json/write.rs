//! Answers for programs to read.

use serde::Serialize;
use serde_json::Number;
use slotwise_core::timetable::rules::POINT;
use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::{Checked, CheckedTimetable, SeatingAnswer};
use slotwise_document::compile::{DancePlan, explain_no_seating};
use slotwise_document::{NotApplied, Party, Series, Sheet};

use crate::writing::Effort;

const OPTIMAL: &str = "optimal";

pub fn write(checked: &Checked, effort: Option<Effort>) -> serde_json::Result<Vec<u8>> {
    let mut bytes = match checked {
        Checked::Timetable(checked) => serde_json::to_vec_pretty(&timetable(checked, effort)),
        Checked::Dance(sheet, plan, solution) => {
            serde_json::to_vec_pretty(&dance(sheet, plan, solution))
        }
        Checked::Seating(parties, problems, answers) => {
            let cases =
                (0..parties.len()).map(|at| case(&parties[at], &problems[at], &answers[at]));
            serde_json::to_vec_pretty(&Seating { cases: cases.collect() })
        }
        Checked::Socks(sheet, _, solution) => serde_json::to_vec_pretty(&socks(sheet, solution)),
    }?;
    bytes.push(b'\n');
    Ok(bytes)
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

#[derive(Serialize)]
struct Dance<'a> {
    status: &'static str,
    takings: Option<Number>,
    currency: &'a str,
    prices: Vec<Option<Number>>,
    pairs: Vec<Pair>,
}

#[derive(Serialize)]
struct Pair {
    lady: usize,
    gentleman: usize,
    slot: usize,
    lady_name: String,
    gentleman_name: String,
    slot_name: String,
}

fn dance<'a>(sheet: &Sheet, plan: &'a DancePlan, solution: &dance::Solution) -> Dance<'a> {
    // Sums have at most 15 digits, which come back from a float unchanged.
    let money = |value: i64| match plan.cents {
        true => Number::from_f64(value as f64 / 100.0),
        false => Some(value.into()),
    };
    let pairs = solution.pairs.iter().map(|pair| Pair {
        lady: pair.lady + 1,
        gentleman: pair.gentleman + 1,
        slot: pair.slot + 1,
        lady_name: plan.person_name(sheet, pair.lady),
        gentleman_name: plan.person_name(sheet, pair.gentleman),
        slot_name: sheet.slot_name(pair.slot),
    });
    Dance {
        status: OPTIMAL,
        takings: money(solution.takings as i64),
        currency: &plan.currency,
        prices: solution.prices.iter().map(|&price| money(price)).collect(),
        pairs: pairs.collect(),
    }
}

#[derive(Serialize)]
struct Seating {
    cases: Vec<Case>,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
enum Case {
    Optimal { total: u64, seats: Vec<Seat> },
    Impossible { reason: String },
}

#[derive(Serialize)]
struct Seat {
    seat: usize,
    child: usize,
    seat_name: String,
    child_name: String,
    liking: i32,
    unlucky: bool,
}

fn case(party: &Party, problem: &seating::Problem, answer: &SeatingAnswer) -> Case {
    let solution = match answer {
        Ok(solution) => solution,
        Err(reason) => return Case::Impossible { reason: explain_no_seating(party, reason) },
    };
    let seats = solution.seated.iter().enumerate().filter_map(|(seat, &child)| {
        child.map(|child| Seat {
            seat,
            child,
            seat_name: party.seat_name(seat),
            child_name: party.child_name(child),
            liking: problem.liking(seat, child),
            unlucky: problem.is_unlucky(seat, child),
        })
    });
    Case::Optimal { total: solution.total, seats: seats.collect() }
}

#[derive(Serialize)]
struct Socks<'a> {
    status: &'static str,
    socks: u64,
    totals: &'a [u64],
    models: Vec<String>,
    packs: Vec<usize>,
    pack_names: Vec<String>,
}

fn socks<'a>(sheet: &Sheet, solution: &'a socks::Solution) -> Socks<'a> {
    let bought = || (0..sheet.rows.len()).filter(|&pack| solution.bought[pack]);
    Socks {
        status: OPTIMAL,
        socks: solution.socks,
        totals: &solution.totals,
        models: (0..sheet.columns.len()).map(|at| sheet.column_name(Series::Model, at)).collect(),
        packs: bought().map(|pack| pack + 1).collect(),
        pack_names: bought().map(|pack| sheet.row_name(Series::Pack, pack)).collect(),
    }
}
