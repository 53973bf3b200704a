//! `slotwise dance`, `seating` and `socks`.

use slotwise_document::answer::{self, Answer, Checked};
use slotwise_document::exact::{Case, Problem, Settled, Unsolved, Wording, settle};
use slotwise_document::{Content, Document, Kind};
use slotwise_formats::contest::{self, Numbers};
use slotwise_formats::export::{self, Format};
use slotwise_formats::read;

use crate::arguments::{DanceRules, Files, SeatingRules};
use crate::failure::{Cause, Failure};
use crate::input::Input;
use crate::numbers::problems;
use crate::output::{Output, tell};
use crate::progress::while_waiting;

/// What flags say beside the input.
#[derive(Default)]
pub struct Rules {
    pub dance: DanceRules,
    pub seating: SeatingRules,
}

impl Rules {
    pub fn reading(&self) -> read::Options {
        let SeatingRules { birthday, no_birthday, .. } = self.seating.clone();
        read::Options { birthday, no_birthday, ..read::Options::default() }
    }

    pub fn document(&self, input: Input) -> Document {
        let mut document = input.into_document();
        match (&mut document.content, self.dance.capacity, &self.seating.unlucky_limit) {
            (Content::Dance(sheet), Some(capacity), _) => {
                sheet.capacities = vec![capacity.to_string(); sheet.columns.len().saturating_sub(1)]
            }
            (Content::Seating(parties), _, Some(limit)) => {
                parties.iter_mut().for_each(|party| party.unlucky_limit.clone_from(limit))
            }
            _ => {}
        }
        document
    }
}

pub fn run(kind: Kind, files: &Files, rules: &Rules) -> Result<(), Failure> {
    let output = Output::new(files, &[])?;
    let input = Input::load(kind, files.file.as_ref(), &files.reading, rules.reading())?;
    match (input, output.format) {
        (Input::Numbers(numbers @ Numbers::Dance { .. }), Format::Json) => {
            answer_numbers(numbers, rules, &output)
        }
        (Input::Numbers(numbers), Format::Text) if rules.seating.unlucky_limit.is_none() => {
            answer_numbers(numbers, rules, &output)
        }
        (input, format) => {
            let document = rules.document(input);
            let answer = answer_content(&document.content)?;
            if format == Format::Json {
                let checked = Checked::new(&document.content, &answer)?;
                return output.stream(&|out| export::stream_json(&checked, None, out));
            }
            output.write(&export::write(&document, &answer, format, &export::Options::default())?)
        }
    }
}

/// Tells what the overrides cost, if there are any.
pub fn answer_content(content: &Content) -> Result<Answer, Failure> {
    let cases = Case::all(content)?;
    let in_case =
        |case: usize| if cases.len() > 1 { format!("Case {}: ", case + 1) } else { String::new() };
    let Settled { answer, override_costs } = solve(&cases).map_err(|unsolved| match unsolved {
        Unsolved::Clash(clash) => {
            let mistakes =
                Wording::of(content, clash.case).map(|wording| wording.conflict(&clash.overrides));
            // Each override of the clash has a mistake, and all say the same.
            let first = mistakes.into_iter().flatten().next();
            let why = first.map(|mistake| mistake.message).unwrap_or_default();
            Failure { cause: Cause::Impossible, message: in_case(clash.case) + &why }
        }
        Unsolved::Faulty(why) => rejected(why),
    })?;
    for (index, (case, cost)) in cases.iter().zip(override_costs).enumerate() {
        if let (Some(wording), Some(cost)) = (Wording::of(content, index), cost) {
            tell(&(in_case(index) + &wording.override_cost(&case.problem, cost)));
        }
    }
    Ok(answer)
}

fn solve(cases: &[Case]) -> Result<Settled, Unsolved> {
    while_waiting(|on_percent| settle(cases, &[], on_percent))
}

/// From contest text to the answer, with no cell ever held as a string.
fn answer_numbers(numbers: Numbers, rules: &Rules, output: &Output) -> Result<(), Failure> {
    let cases = Vec::from_iter(
        problems(numbers, rules.dance.capacity)?
            .into_iter()
            .map(|problem| Case { problem, overrides: Vec::new() }),
    );
    let settled = solve(&cases).map_err(|unsolved| match unsolved {
        Unsolved::Faulty(why) => rejected(why),
        Unsolved::Clash(_) => unreachable!("contest text has no overrides"),
    })?;
    let text = match (&settled.answer, cases.first().map(|case| &case.problem)) {
        (Answer::Dance(solution), Some(Problem::Dance(plan))) if output.format == Format::Json => {
            return output.stream(&|out| export::stream_dance_json(None, plan, solution, out));
        }
        (Answer::Dance(solution), Some(Problem::Dance(plan))) => {
            contest::dance_text(solution, plan.cents)
        }
        (Answer::Seating(answers), _) => contest::seating_text(answers),
        (Answer::Socks(solution), _) => contest::socks_text(solution),
        _ => unreachable!("a timetable has its own command"),
    };
    output.write(text.as_bytes())
}

fn rejected(reason: String) -> Failure {
    answer::rejected(&reason).into()
}
