//! The headline: what is known of the best timetable, in plain words.

use slotwise_core::timetable::rules::POINT;
use slotwise_core::timetable::{Progress, Role};
use slotwise_document::words::{counted, plural, thousands};
use slotwise_document::{School, why};
use yew::prelude::*;

use super::picture::Picture;
use crate::pages::scene::Action;
use crate::solving::{Phase, Run};
use crate::widgets::{block, button, score, text};

pub fn announcement(school: &School, progress: &Progress) -> String {
    let standing = standing(school, progress);
    match progress.fatigue() {
        _ if progress.broken_musts() > 0 => format!("Not valid. {standing}."),
        Some(_) if school.archive.is_some() => {
            format!("Objective {}. {standing}.", objective(progress))
        }
        Some(fatigue) => format!("Fatigue {}. {standing}.", thousands(fatigue)),
        None => format!("Not found yet. {standing}."),
    }
}

fn objective(progress: &Progress) -> String {
    thousands(progress.penalty().div_ceil(POINT))
}

fn is_proven(school: &School, progress: &Progress) -> bool {
    progress.is_proven() && school.stands_by_proof(progress.penalty())
}

fn standing(school: &School, progress: &Progress) -> String {
    let bound = progress.bound().value;
    match progress.fatigue() {
        None => format!("{} left over", counted(progress.unplaced(), "lesson")),
        _ if progress.broken_musts() > 0 => "The closest found".into(),
        _ if is_proven(school, progress) => "Proven best".into(),
        _ if progress.is_proven() && school.archive.is_some() => "Best as the file was read".into(),
        _ if progress.is_proven() => "Best for the rules applied".into(),
        Some(fatigue) if progress.has_least_penalty() && bound > 0 => {
            format!("Within {}% of the best possible", percent_above(fatigue, bound))
        }
        _ => "Best found so far".into(),
    }
}

/// To a tenth, or below that to a hundredth. Rounded up, so that the claim is true.
fn percent_above(value: u64, bound: u64) -> String {
    let hundredths = (value.saturating_sub(bound) * 10_000).div_ceil(bound);
    match hundredths {
        0..10 => format!("0.{hundredths:02}"),
        _ => format!("{}.{}", hundredths.div_ceil(10) / 10, hundredths.div_ceil(10) % 10),
    }
}

/// It is about the best timetable, and never waits for the show.
pub fn headline(run: &Run, best: &Picture, act: &Callback<Action>, widen: Html) -> Option<Html> {
    let (progress, school) = (run.progress()?, best.school());
    let is_table = school.is_contest_table();
    if best.timetable.starts.is_empty() {
        let advice = if is_table {
            "Type some numbers in the grid."
        } else {
            "The timetable appears here as you add them."
        };
        return Some(score(
            "",
            "No lessons yet".into(),
            vec![text("span", "muted", advice), widen],
        ));
    }
    let offer =
        |label, action: fn() -> Action| button("", label, Some(act.reform(move |()| action())));
    let badge = match progress.unplaced() + progress.broken_musts() {
        0 if is_proven(school, &progress) => "badge good",
        0 => "badge",
        _ => "badge caution",
    };
    let mut rest = vec![text("span", badge, standing(school, &progress))];
    match run.phase {
        Phase::Searching => {
            rest.extend([text("span", "searching", "Searching…"), offer("Stop", || Action::Pause)])
        }
        Phase::Paused if !progress.is_proven() => {
            rest.push(offer("Keep searching", || Action::Resume))
        }
        // A timetable that was only reopened has not been searched from here.
        Phase::Finished
            if !progress.is_proven() && !school.keep && progress.broken_musts() == 0 =>
        {
            rest.push(offer("Keep searching", || Action::Optimise))
        }
        _ => {}
    }
    rest.push(widen);
    let score = match progress.fatigue() {
        _ if !best.broken_musts.is_empty() => score("", "Not valid".into(), rest),
        Some(_) if school.archive.is_some() => score("Objective", objective(&progress), rest),
        Some(fatigue) => score("Fatigue", thousands(fatigue), rest),
        None => score("", "Not found yet".into(), rest),
    };
    Some(if is_table { score } else { block("div", "headline", [answers(best), score]) })
}

/// What a school asks of a timetable.
fn answers(best: &Picture) -> Html {
    let (plan, report) = (best.plan(), &best.report);
    let answer = |class, figure: String, words: String| {
        block("li", class, [text("strong", "", figure), " ".into(), text("span", "", words)])
    };
    let (lessons, left_over) = (plan.lessons.len(), best.left_over().count());
    let share = |part: usize, whole: usize| match part == whole {
        true if whole > 1 => format!("All {}", thousands(whole as u64)),
        _ => format!("{} of {}", thousands(part as u64), thousands(whole as u64)),
    };
    let placed = format!("{} placed", plural(lessons, "lesson"));
    let mut answers = vec![answer(
        if left_over == 0 { "good" } else { "bad" },
        share(lessons - left_over, lessons),
        placed,
    )];
    if left_over > 0 {
        return block("ul", "answers", answers);
    }

    answers.push(match best.broken_musts.len() {
        0 if best.school().not_applied.is_empty() => {
            answer("good", "All".into(), "musts met".into())
        }
        0 => answer("caution", "All".into(), "applied musts met".into()),
        broken => {
            answer("bad", thousands(broken as u64), format!("{} broken", plural(broken, "must")))
        }
    });
    if best.school().archive.is_some() {
        let class = if report.infeasibility == 0 { "good" } else { "bad" };
        answers.push(answer(class, thousands(report.infeasibility), "infeasibility".into()));
    }
    if let wishes @ 1.. = why::wishes(best.school(), plan) {
        let met = wishes.saturating_sub(best.unmet_wish_count());
        answers.push(answer(
            if met == wishes { "good" } else { "caution" },
            share(met, wishes),
            format!("{} met", plural(wishes, "wish")),
        ));
    }
    // The archive has rooms among its teachers, and its own idea of a gap.
    if best.school().archive.is_some() {
        return block("ul", "answers", answers);
    }
    let people = plan.problem.school().people.iter().zip(&report.idle_by_person);
    let gaps: usize =
        people.filter(|(person, _)| person.role == Role::Professor).map(|(_, gaps)| gaps).sum();
    answers.push(answer(
        if gaps == 0 { "good" } else { "" },
        thousands(gaps as u64),
        plural(gaps, "teacher gap"),
    ));
    block("ul", "answers", answers)
}
