//! `slotwise check`.

use slotwise_core::timetable::check_timetable;
use slotwise_document::answer::Checked;
use slotwise_document::mistake::Mistake;
use slotwise_document::weight;
use slotwise_document::why::unmet_wishes;
use slotwise_document::words::counted;
use slotwise_document::{Document, Kind};
use slotwise_formats::contest::{claimed_fatigue, read_timetable_answer};
use slotwise_formats::read::{Reading, read_timetable_json};
use slotwise_formats::{judge, read};

use crate::arguments::Check;
use crate::exact::{Rules, answer_content};
use crate::failure::{Cause, Failure, first_lines};
use crate::input::{Input, read_bytes, read_companions};
use crate::output::print;
use crate::timetable::prepare;

pub fn run(arguments: &Check) -> Result<(), Failure> {
    let rules = Rules { dance: arguments.dance.clone(), seating: arguments.seating.clone() };
    let companions = read_companions(&arguments.companions)?;
    let options = arguments.reading.added_to(read::Options {
        rooms: arguments.rooms,
        companions,
        ..rules.reading()
    });
    let (problem, answer) =
        (read_bytes(Some(&arguments.problem))?, read_bytes(Some(&arguments.answer))?);
    let answer = read::decode(&answer, &read::Options::default()).map_err(in_answer)?.text;
    let check_as = |kind: Kind| {
        let document =
            rules.document(Input::read(kind, &problem, Some(&arguments.problem), options.clone())?);
        if kind == Kind::Timetable {
            check_school(&document, &answer)
        } else {
            check_exact(&document, &answer)
        }
    };
    // A table can be the input of several problems, and is a timetable's whenever the answer fits that.
    match check_as(arguments.kind.unwrap_or(Kind::Timetable)) {
        Err(Failure { cause: Cause::BadInput, message })
            if arguments.kind.is_none() && judge::is_short_answer(&answer) =>
        {
            match read::read(&problem, &options) {
                Ok(Reading::Read { document, .. })
                    if document.content.kind() != Kind::Timetable =>
                {
                    check_as(document.content.kind())
                }
                _ => Err(Failure::bad_input(
                    message + "\nIf this is no timetable, give --kind dance, seating or socks.",
                )),
            }
        }
        outcome => outcome,
    }
}

fn in_answer(mistake: Mistake) -> Failure {
    Failure::bad_input(format!("In the answer: {mistake}"))
}

fn check_exact(document: &Document, answer: &str) -> Result<(), Failure> {
    let best = answer_content(&document.content)?;
    let best = Checked::new(&document.content, &best)?;
    match judge::faults(&best, answer).map_err(in_answer)? {
        faults if faults.is_empty() => print((judge::praise(&best) + "\n").as_bytes()),
        faults => Err(Failure {
            cause: Cause::BrokenRule,
            message: format!("Wrong.\n{}", first_lines(faults)),
        }),
    }
}

fn check_school(document: &Document, text: &str) -> Result<(), Failure> {
    let (school, plan) = prepare(document)?;
    let (timetable, claimed) = if text.trim_start().starts_with('{') {
        read_timetable_json(school, &plan, text).map_err(in_answer)?
    } else {
        (
            read_timetable_answer(school, &plan, text).map_err(in_answer)?,
            claimed_fatigue(&plan, text),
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
