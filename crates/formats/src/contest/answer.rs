//! Answers as the contests want them.

use slotwise_core::{dance, socks};
use slotwise_document::answer::{Checked, CheckedTimetable, SeatingAnswer};
use slotwise_document::number::format_amount;
use slotwise_document::words::counted;

use super::timetable_answer::write_timetable_answer;

/// Exactly the contest's output.
pub fn answer_text(checked: &Checked) -> String {
    match checked {
        Checked::Timetable(checked) => {
            let CheckedTimetable { school, plan, timetable, report, .. } = &**checked;
            let warning = match checked.broken_musts.len() {
                0 => String::new(),
                broken => format!("NOT VALID: it breaks {}.\n", counted(broken, "must")),
            };
            warning + &write_timetable_answer(school, plan, timetable, report.fatigue)
        }
        Checked::Dance(_, plan, solution) => dance_text(solution, plan.cents),
        Checked::Seating(_, _, answers) => seating_text(answers),
        Checked::Socks(_, _, solution) => socks_text(solution),
    }
}

pub fn dance_text(solution: &dance::Solution, cents: bool) -> String {
    format_amount(solution.takings, cents) + "\n"
}

pub fn seating_text(answers: &[SeatingAnswer]) -> String {
    let total = |answer: &SeatingAnswer| answer.as_ref().map_or(0, |solution| solution.total);
    answers.iter().map(|answer| total(answer).to_string() + "\n").collect()
}

pub fn socks_text(solution: &socks::Solution) -> String {
    solution.totals.iter().map(u64::to_string).collect::<Vec<_>>().join(" ") + "\n"
}
