//! The small print under the headline: the bound, broken wishes and rules that were not applied.

use std::rc::Rc;

use slotwise_core::timetable::{BoundKind, Progress};
use slotwise_document::why;
use slotwise_document::words::{counted, thousands};
use yew::prelude::*;

use super::message::Message;
use super::picture::Picture;
use super::unmet::UnmetList;
use crate::solving::{Goal, Run};
use crate::widgets::{block, list, text};

/// Enough to work through. The notes are drawn again with every frame of a search.
const MOST_LISTED: usize = 100;

/// `refusal` says why the last drag came to nothing.
pub fn draw(
    run: &Run,
    best: &Rc<Picture>,
    moved: usize,
    refusal: Option<&str>,
    send: &Callback<Message>,
) -> Html {
    let is_whole = !best.timetable.starts.is_empty() && best.is_whole();
    let bound =
        run.progress().filter(|it| is_whole && it.bound().value > 0).map(|it| bound(&it, best));
    let idle = counted(best.report.idle as usize, "idle period");
    let idle = (is_whole && best.school().is_contest_table()).then(|| text("p", "", idle));
    let moved =
        (moved > 0).then(|| text("p", "moves", format!("{} moved", counted(moved, "lesson"))));
    let reshuffled = (run.goal == Goal::Improve && best.school().keep)
        .then(|| run.kept.moved_in(&best.timetable).count());
    let moved = moved.or(reshuffled.filter(|&count| count > 0).map(|count| {
        text(
            "p",
            "moves",
            format!("Optimise has moved {}. Undo brings them back.", counted(count, "lesson")),
        )
    }));
    let refusal = refusal.map(|why| text("p", "refusal", format!("Not moved: {why}")));
    let broken =
        Some(best.unmet_wish_count()).filter(|&count| count > 0 && is_whole).map(|count| {
            let wishes = html! { <UnmetList picture={best} are_musts=false {send} /> };
            note("caution", format!("See the {}", counted(count, "broken wish")), wishes)
        });
    // Each keeps its position, so that one that is unfolded stays so while others come and go.
    block(
        "div",
        "notes",
        [bound, idle, moved, broken, roomless(best), not_applied(best), refusal]
            .map(Option::unwrap_or_default),
    )
}

fn note(class: &'static str, summary: String, details: Html) -> Html {
    block("details", class, [text("summary", "", summary), details])
}

fn bound(progress: &Progress, best: &Picture) -> Html {
    let bound = progress.bound();
    let summary = match progress.is_proven() {
        true => format!("Proved by the {} bound", bound.kind.name()),
        false if best.school().is_contest_table() => {
            format!("The {} bound is {}", bound.kind.name(), thousands(bound.value))
        }
        false => format!("Fatigue cannot go below {}", thousands(bound.value)),
    };
    let scope = match progress.broken_wishes() {
        _ if why::wishes(best.school(), best.plan()) == 0 || !progress.has_least_penalty() => "",
        0 => " that meets every wish",
        _ => " that meets the wishes as well",
    };
    let day_cost = best.plan().problem.school().week.day_cost;
    note(
        "",
        summary,
        list(
            "bullets",
            &[
                format!(
                    "A day tires a person by ({day_cost} + the periods from their first lesson to their last)².{}",
                    if best.plan().problem.school().has_fortnights() {
                        " Weeks A and B are added up."
                    } else {
                        ""
                    }
                ),
                format!(
                    "No timetable{scope} has less fatigue than {}. {}",
                    thousands(bound.value),
                    argument(bound.kind)
                ),
            ],
        ),
    )
}

fn roomless(best: &Picture) -> Option<Html> {
    let has_none =
        |&class: &usize| best.timetable.start(class).is_some() && best.rooms[class].is_none();
    let classes =
        (0..best.rooms.len()).filter(has_none).filter(|_| !best.school().named_rooms.is_empty());
    let mut courses: Vec<usize> = classes.map(|class| best.plan().lessons[class].course).collect();
    let summary = match courses.len() {
        0 => return None,
        1 => "1 lesson has no room".into(),
        count => format!("{} have no room", counted(count, "lesson")),
    };
    courses.dedup();
    let labels =
        courses.into_iter().take(MOST_LISTED).map(|course| best.legend.0[course].label.clone());
    let advice = "Name rooms for these in the Lessons tab, if they need one:".into();
    Some(note("", summary, list("bullets", &Vec::from_iter([advice].into_iter().chain(labels)))))
}

fn not_applied(best: &Picture) -> Option<Html> {
    let kinds = &best.school().not_applied;
    let count = kinds.iter().fold(0, |count: usize, rule| count.saturating_add(rule.count));
    let lines = kinds
        .iter()
        .take(MOST_LISTED)
        .map(|it| format!("{}: {}", in_words(&it.kind), thousands(it.count as u64)));
    let summary = format!(
        "Not applied: {} of the imported file, which this timetable may break",
        counted(count, "rule")
    );
    (count > 0).then(|| note("caution", summary, list("bullets", &Vec::from_iter(lines))))
}

/// `ConstraintTeacherMaxDaysPerWeek` as "Teacher max days per week".
fn in_words(tag: &str) -> String {
    let mut words = String::new();
    for letter in tag.trim_start_matches("Constraint").chars().filter(|&letter| letter != '_') {
        match letter.is_ascii_uppercase() && !words.is_empty() {
            true => words.extend([' ', letter.to_ascii_lowercase()]),
            false => words.push(letter),
        }
    }
    words
}

fn argument(kind: BoundKind) -> &'static str {
    match kind {
        BoundKind::Room => {
            "There are too few rooms for everyone to have their own best week, and this counts the least that must cost."
        }
        BoundKind::Day => {
            "However the lessons are dealt out to days, even days without gaps tire people this much."
        }
        _ => "That is what it would be if everyone had the best week that they could have alone.",
    }
}
