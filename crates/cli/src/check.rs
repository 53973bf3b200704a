//! `slotwise check`.

use slotwise_core::timetable::check_timetable;
use slotwise_document::Kind;
use slotwise_document::mistake::Mistake;
use slotwise_document::weight;
use slotwise_document::why::unmet_wishes;
use slotwise_document::words::counted;
use slotwise_formats::contest::{claimed_fatigue, read_timetable_answer};
use slotwise_formats::read;
use slotwise_formats::read::read_timetable_json;

use crate::arguments::Check;
use crate::failure::{Cause, Failure};
use crate::input::{Input, read_bytes, read_companions};
use crate::output::print;
use crate::timetable::prepare;

pub fn run(arguments: &Check) -> Result<(), Failure> {
    let options = read::Options {
        rooms: arguments.rooms,
        companions: read_companions(&arguments.companions)?,
        ..read::Options::default()
    };
    let problem =
        Input::load(Kind::Timetable, Some(&arguments.problem), &arguments.reading, options);
    let document = problem?.into_document();
    let (school, plan) = prepare(&document)?;

    let in_answer = |mistake: Mistake| Failure::bad_input(format!("In the answer: {mistake}"));
    let bytes = read_bytes(Some(&arguments.answer))?;
    let text = read::decode(&bytes, &read::Options::default()).map_err(in_answer)?.text;
    let (timetable, claimed) = if text.trim_start().starts_with('{') {
        read_timetable_json(school, &plan, &text).map_err(in_answer)?
    } else if plan.offers_rooms() {
        return Err(Failure::bad_input(
            "This school's rules give rooms, which contest text does not hold. Check an answer in JSON.",
        ));
    } else {
        (
            read_timetable_answer(school, &plan, &text).map_err(in_answer)?,
            claimed_fatigue(&plan, &text),
        )
    };

    let report = check_timetable(&plan.problem, &timetable);
    let mut faults: Vec<String> =
        report.violations.iter().map(|broken| plan.explain_violation(school, broken)).collect();
    if let Some(claimed) = claimed.filter(|&claimed| claimed != report.fatigue) {
        faults.push(format!("The answer claims fatigue {claimed}, but has {}.", report.fatigue));
    }
    if !faults.is_empty() {
        let message =
            format!("Not valid: {}.\n{}", counted(faults.len(), "fault"), faults.join("\n"));
        return Err(Failure { cause: Cause::BrokenRule, message });
    }
    let idle = counted(report.idle as usize, "idle period");
    let mut verdict = format!("Valid. Fatigue {}, with {idle}.\n", report.fatigue);
    for wish in unmet_wishes(school, &plan, &report) {
        verdict += &format!("Broken wish: {}.\n", wish.sentence.replace(char::is_control, " "));
    }
    if report.penalty > 0 {
        verdict += &format!("Penalty {}.\n", weight::write(report.penalty));
    }
    print(verdict.as_bytes())
}
