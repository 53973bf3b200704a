//! What is known of the best timetable, in plain words.

use slotwise_core::timetable::{BoundKind, Progress};
use slotwise_document::School;
use slotwise_document::words::{counted, thousands};
use yew::prelude::*;

use super::picture::Picture;
use crate::pages::Action;
use crate::solving::{Phase, Run};
use crate::widgets::{block, button, proven_badge, score, text};

const LISTED: usize = 100;

pub fn announcement(school: &School, progress: &Progress) -> String {
    match progress.fatigue() {
        Some(fatigue) => format!("Fatigue {}. {}.", thousands(fatigue), standing(school, progress)),
        None => format!("Not found yet. {}.", standing(school, progress)),
    }
}

/// A proof holds only for the rules that are applied.
fn is_proven(school: &School, progress: &Progress) -> bool {
    progress.is_proven() && school.not_applied.is_empty()
}

fn standing(school: &School, progress: &Progress) -> String {
    let Some(fatigue) = progress.fatigue() else {
        return format!("{} left over", counted(progress.unplaced(), "class"));
    };
    let bound = progress.bound().value;
    match progress.broken_wishes() {
        _ if is_proven(school, progress) => "Proven best".into(),
        0 if progress.is_proven() => "Best for the rules applied".into(),
        0 => {
            // Rounded up, so that the claim is true.
            let hundredths = (fatigue.saturating_sub(bound) * 10_000).div_ceil(bound.max(1));
            let gap = match hundredths {
                0..10 => format!("0.{hundredths:02}"),
                _ => format!("{}.{}", hundredths.div_ceil(10) / 10, hundredths.div_ceil(10) % 10),
            };
            format!("Within {gap}% of the best possible")
        }
        broken => format!("{} not met", counted(broken, "wish")),
    }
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
            "However the classes are dealt out to days, even days without gaps tire people this much."
        }
        _ => "That is what it would be if everyone had the best week that they could have alone.",
    }
}

/// The score of the best timetable, which never waits for the show.
pub fn headline(run: &Run, best: &Picture, act: &Callback<Action>) -> Option<Html> {
    let progress = run.progress()?;
    if best.timetable.starts.is_empty() {
        return Some(score(
            "Fatigue",
            "0".into(),
            vec![text("span", "muted", "No classes yet. Type some numbers in the grid.")],
        ));
    }
    let offer =
        |label, action: fn() -> Action| button("", label, Some(act.reform(move |()| action())));
    let mut rest = vec![match is_proven(best.school(), &progress) {
        true => proven_badge(),
        false if progress.unplaced() + progress.broken_wishes() > 0 => {
            text("span", "badge caution", standing(best.school(), &progress))
        }
        false => text("span", "badge", standing(best.school(), &progress)),
    }];
    match run.phase {
        Phase::Searching => {
            rest.extend([text("span", "searching", "Searching…"), offer("Stop", || Action::Pause)])
        }
        Phase::Paused if !progress.is_proven() => {
            rest.push(offer("Keep searching", || Action::Resume))
        }
        // A timetable that was only reopened has not been searched from here.
        Phase::Finished if !progress.is_proven() && !best.school().keep => {
            rest.push(offer("Keep searching", || Action::Optimise))
        }
        _ => {}
    }
    Some(match progress.fatigue() {
        Some(fatigue) => score("Fatigue", thousands(fatigue), rest),
        None => score("", "Not found yet".into(), rest),
    })
}

/// The bound, broken wishes and rules that were not applied, each a line that unfolds.
pub fn notes(run: &Run, best: &Picture, moved: usize) -> Option<Html> {
    let (school, plan, progress) = (best.school(), best.plan(), run.progress()?);
    let note = |class, summary: String, lines: Vec<String>| {
        let lines =
            block("ul", "bullets", lines.into_iter().take(LISTED).map(|line| text("li", "", line)));
        block("details", class, [text("summary", "", summary), lines])
    };
    let bound = progress.bound();
    let mut notes = Vec::new();
    if progress.fatigue().is_some() {
        let summary = match progress.is_proven() {
            true => format!("Proved by the {} bound", bound.kind.name()),
            false => format!("The {} bound is {}", bound.kind.name(), thousands(bound.value)),
        };
        let model = plan.problem.school();
        let has_wishes = model.spreads.iter().any(|spread| spread.wish)
            || model.rules.iter().any(|rule| !rule.is_must());
        let scope = match progress.broken_wishes() {
            _ if !has_wishes || !progress.has_least_penalty() => "",
            0 => " that meets every wish",
            _ => " that meets the wishes as well",
        };
        let claim = format!(
            "No timetable{scope} has less fatigue than {}. {}",
            thousands(bound.value),
            argument(bound.kind)
        );
        let measure = format!(
            "A day tires a person by ({} + the periods from their first class to their last)².",
            plan.problem.school().week.day_cost
        );
        notes.push(note("", summary, vec![measure, claim]));
        notes.push(text("p", "", counted(best.report.idle as usize, "idle period")));
    }
    if moved > 0 {
        notes.push(text("p", "moves", format!("{} moved", counted(moved, "class"))));
    }
    let broken = plan.broken_wishes(school, &best.report);
    if !broken.is_empty() {
        notes.push(note(
            "caution",
            format!("See the {}", counted(broken.len(), "broken wish")),
            broken,
        ));
    }
    if let count @ 1.. =
        school.not_applied.iter().fold(0, |count: usize, rule| count.saturating_add(rule.count))
    {
        let lines = school
            .not_applied
            .iter()
            .map(|rule| format!("{}: {}", in_words(&rule.kind), thousands(rule.count as u64)));
        let summary = format!(
            "Not applied: {} of the imported file, which this timetable may break",
            counted(count, "rule")
        );
        notes.push(note("caution", summary, lines.collect()));
    }
    Some(block("div", "notes", notes))
}
