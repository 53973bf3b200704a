//! Someone's answer to a small problem, held against the best one.

mod json;
mod text;

use std::collections::HashMap;

use serde::de::IgnoredAny;
use slotwise_document::answer::Checked;
use slotwise_document::mistake::Mistake;
use slotwise_document::words::{counted, thousands};

/// Whether an answer has the shape of one to a small problem: one line, or one number to a line.
pub fn is_short_answer(answer: &str) -> bool {
    let mut lines =
        answer.lines().map(|line| line.split_whitespace().count()).filter(|&words| words > 0);
    match is_json(answer) {
        true => !is_timetable(answer),
        false => lines.clone().count() == 1 || lines.all(|words| words == 1),
    }
}

/// What is wrong with an answer in contest text or JSON: nothing, if it is one of the best.
pub fn faults(best: &Checked, answer: &str) -> Result<Vec<String>, Mistake> {
    if is_json(answer) { json::faults(best, answer) } else { text::faults(best, answer) }
}

/// For an answer without faults.
pub fn praise(best: &Checked) -> String {
    let has_overrides = match best {
        Checked::Dance(sheet, ..) | Checked::Socks(sheet, ..) => !sheet.overrides.is_empty(),
        Checked::Seating(parties, ..) => {
            parties.iter().any(|party| !party.sheet.overrides.is_empty())
        }
        Checked::Timetable(_) => false,
    };
    let right = if has_overrides { "Right, given the overrides" } else { "Right" };
    match best {
        Checked::Dance(_, plan, solution) => {
            format!(
                "{right}. The highest takings are {}.",
                plan.money_with_commas(solution.takings)
            )
        }
        Checked::Seating(_, _, [Ok(only)]) => {
            format!("{right}. The best total is {}.", thousands(only.total))
        }
        Checked::Seating(_, _, answers) => {
            format!("{right}, in {}.", counted(answers.len(), "case"))
        }
        Checked::Socks(_, _, solution) => {
            format!("{right}. No purchase has more than its {} socks.", thousands(solution.socks))
        }
        Checked::Timetable(_) => "Valid.".into(),
    }
}

/// JSON that cannot be read is left for the reader of a timetable to explain, if it looks like one.
fn is_timetable(json: &str) -> bool {
    match serde_json::from_str::<HashMap<String, IgnoredAny>>(json) {
        Ok(fields) => fields.contains_key("classes"),
        Err(_) => json.contains("\"classes\""),
    }
}

fn is_json(answer: &str) -> bool {
    answer.trim_start().starts_with('{')
}
