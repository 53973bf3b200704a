//! The dialog that checks and scores a pasted contest answer.

use slotwise_core::timetable::check_timetable;
use slotwise_document::Content;
use slotwise_document::compile;
use slotwise_document::words::{counted, thousands};
use slotwise_formats::contest;
use yew::prelude::*;

use super::school::{keeping, school_of};
use crate::browser;
use crate::widgets::{block, button, list, text};

/// The heading counts them all. A longer list would push the button out of view.
const VIOLATIONS_LISTED: usize = 8;

/// `on_accept` is given the document's content with the answer as its kept timetable.
pub fn answer_check(
    content: &Content,
    answer: &str,
    on_type: Callback<String>,
    on_accept: Callback<Content>,
) -> Vec<Html> {
    let oninput = on_type.reform(|event: InputEvent| browser::value_of(&event));
    let mut body = vec![
        text(
            "p",
            "",
            "Paste a contest answer to this problem: the fatigue, then a block of periods by days for each group.",
        ),
        html! { <textarea aria-label="Answer" rows="8" wrap="off" spellcheck="false" value={answer.to_owned()} {oninput} /> },
    ];
    let verdict = (!answer.trim().is_empty()).then(|| verdict(content, answer, on_accept));
    let verdict =
        verdict.map(|verdict| verdict.unwrap_or_else(|why| vec![text("p", "hint warning", why)]));
    body.push(html! { <div class="verdict" role="status">{verdict.unwrap_or_default()}</div> });
    body
}

fn verdict(
    content: &Content,
    answer: &str,
    on_accept: Callback<Content>,
) -> Result<Vec<Html>, String> {
    let school = school_of(content).ok_or("Only a timetable can be checked.")?;
    let plan = compile::timetable(school).or(Err("Mend the mistakes in the input first."))?;
    let timetable = contest::read_timetable_answer(school, &plan, answer)
        .map_err(|mistake| mistake.to_string())?;
    let report = check_timetable(&plan.problem, &timetable);

    let mut summary = match report.violations.len() {
        0 => format!("Valid, with fatigue {}.", thousands(report.fatigue)),
        broken => format!("Not valid: {}.", counted(broken, "broken rule")),
    };
    if let Some(claimed) = contest::claimed_fatigue(&plan, answer)
        .filter(|&claimed| report.violations.is_empty() && claimed != report.fatigue)
    {
        summary += &format!(" Its first line says {}, which is wrong.", thousands(claimed));
    }
    let violations = report.violations.iter().take(VIOLATIONS_LISTED);
    let violations = Vec::from_iter(violations.map(|it| plan.explain_violation(school, it)));

    let kept = keeping(school, &plan, &timetable);
    let label = if report.violations.is_empty() { "Show it" } else { "Repair and show it" };
    let accept = on_accept.reform(move |()| Content::Timetable(Box::new(kept.clone())));
    let then = text("span", "muted", "Optimise then improves on it.");
    Ok(vec![
        text("h3", "", summary),
        list("bullets", &violations),
        block("div", "form", [button("primary", label, Some(accept)), then]),
    ])
}
