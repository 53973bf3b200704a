//! The bar under the panes: the selected choice, why it is as it is, and the buttons that overrule it.

use slotwise_document::answer::Answer;
use slotwise_document::exact::Wording;
use slotwise_document::words::counted;
use slotwise_document::{Choice, Kind, limits};
use yew::prelude::*;

use super::decide::decide;
use super::why::Why;
use crate::pages::scene::Scene;
use crate::widgets::{block, flag};

pub fn bar(scene: &Scene, asked: Option<Choice>) -> Option<Html> {
    let (wording, case) = (Wording::of(&scene.document.content, scene.case)?, scene.case);
    // An override is an edit, which would replace text that does not read yet.
    let asked = asked.filter(|choice| {
        choice.is_in(wording.kind, wording.sheet) && scene.document.draft.is_none()
    });
    let has_no_seating = match scene.solved.as_ref().and_then(|solved| solved.exact()) {
        Some(Answer::Seating(answers)) => answers.get(case).is_some_and(Result::is_err),
        _ => false,
    };
    let waiting = match asked {
        Some(choice) if has_no_seating || !scene.mistakes.is_empty() => {
            wording.supposing(choice, true) + ": there is no answer to compare with."
        }
        Some(choice) => wording.supposing(choice, true) + "…",
        None if wording.kind == Kind::Socks => {
            "Select a pack to ask why it is bought or left. Drag it to overrule the answer.".into()
        }
        None => "Select a cell or a name to ask why. Drag a name to overrule the answer.".into(),
    };
    let on_decide = decide(&scene.document, case, &scene.act);
    let overrides = &wording.sheet.overrides;
    let toggle = |choice: Choice, label: &'static str, is_required: bool| {
        let decision = choice.decision(overrides);
        let is_on = decision == Some(is_required);
        let is_full = decision.is_none() && overrides.len() >= limits::OVERRIDES;
        let title = if is_full {
            format!("The limit is {}.", counted(limits::OVERRIDES, "override"))
        } else {
            wording.overriding(&choice.decided(is_required))
        };
        let onclick = on_decide.reform(move |_| (choice, (!is_on).then_some(is_required)));
        html! { <button type="button" aria-pressed={flag(is_on)} disabled={is_full} {title} {onclick}>{label}</button> }
    };
    let buttons = asked
        .into_iter()
        .flat_map(|choice| [toggle(choice, "Require", true), toggle(choice, "Forbid", false)]);
    Some(html! {
        <section class={if asked.is_some() { "why asked" } else { "why" }} aria-label="Why">
            <Why solved={scene.solved.clone()} {case} {asked} {waiting} />
            {block("div", "form", buttons)}
        </section>
    })
}
