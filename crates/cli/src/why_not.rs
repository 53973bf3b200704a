//! What the command says when it has no timetable.

use slotwise_core::timetable::{Conflict, Timetable, check_timetable};
use slotwise_document::School;
use slotwise_document::compile::Plan;
use slotwise_document::why::{Explanation, broken_musts, explanation};
use slotwise_document::words::counted;

use crate::failure::{Cause, Failure, shortened};
use crate::search::Outcome;

/// With the lines round it, a list then takes a dozen at most.
const MOST_LISTED: usize = 8;

pub fn of_conflict(school: &School, plan: &Plan, conflict: &Conflict) -> Failure {
    let Explanation { reason, demands } = explanation(school, plan, conflict);
    let (cause, verdict) = match conflict.proof {
        Some(_) if !school.is_as_wide_as_its_file() => (
            Cause::NotFound,
            "No timetable exists as Slotwise reads this instance, though it may have a solution.",
        ),
        Some(_) => (Cause::Impossible, "No timetable exists."),
        None => (Cause::NotFound, "No timetable was found in time, though one may exist."),
    };
    let mut message = format!("{verdict} {}", on_one_line(&reason.message));
    if !demands.is_empty() && !school.is_contest_table() {
        message += &listing(demands.into_iter().map(|(_, sentence)| sentence).collect());
        message += "\nEase one of these, or see what --closest gives.";
    }
    Failure { cause, message }
}

/// For a search that has left lessons out.
pub fn of_search(school: &School, plan: &Plan, outcome: &Outcome) -> Failure {
    if let Some(conflict) = &outcome.conflict {
        return of_conflict(school, plan, conflict);
    }
    let left_over =
        (0..plan.lessons.len()).filter(|&class| outcome.timetable.start(class).is_none());
    let left_over: Vec<_> = left_over.map(|class| plan.class_label(school, class)).collect();
    let message = format!(
        "No timetable was found in time, though one may exist. Try a longer --time-limit. The \
         best attempt leaves out {}:{}",
        counted(left_over.len(), "lesson"),
        listing(left_over),
    );
    Failure { cause: Cause::NotFound, message }
}

pub fn closest(school: &School, plan: &Plan, timetable: Option<&Timetable>) -> String {
    let Some(timetable) = timetable else {
        return "No way was found to place every lesson, even with musts broken.".into();
    };
    let broken = broken_musts(school, plan, &check_timetable(&plan.problem, timetable));
    let count = counted(broken.len(), "must");
    let sentences = listing(broken.into_iter().map(|must| must.sentence).collect());
    format!("The closest timetable is NOT VALID. It breaks {count}:{sentences}")
}

fn listing(items: Vec<String>) -> String {
    shortened(items, MOST_LISTED).iter().map(|item| format!("\n  {}", on_one_line(item))).collect()
}

/// Names may hold line breaks.
fn on_one_line(text: &str) -> String {
    text.replace('\n', " ")
}
