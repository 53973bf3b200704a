//! What a picture says beside the answer: what the last edit changed, and what the overrides cost.

use std::rc::Rc;

use slotwise_core::overrides::Override;
use slotwise_document::exact::{Difference, Wording};
use slotwise_document::{Choice, Document};
use yew::prelude::*;

use super::decide::decide;
use crate::desk::Solved;
use crate::pages::scene::{Action, Scene, copy_button};
use crate::widgets::{block, button, score, text};

pub struct Notes {
    pub solved: Rc<Solved>,
    case: usize,
    changes: Difference,
}

impl Notes {
    pub fn new(solved: &Rc<Solved>, case: usize) -> Self {
        Self { solved: solved.clone(), case, changes: solved.changes(case).unwrap_or_default() }
    }

    fn overrides(&self) -> &[Override] {
        self.solved.case(self.case).map_or(&[], |case| &case.overrides)
    }

    /// The score, and the lines below it. Without a `measure` there is no answer to score.
    pub fn headline(&self, measure: &'static str, value: String, scene: &Scene) -> Html {
        let check =
            button("quiet", "Check answer", Some(scene.act.reform(|()| Action::CheckAnswer)));
        let standing =
            if self.overrides().is_empty() { "Proven best" } else { "Proven best with overrides" };
        let badge = text("span", "badge good", standing);
        let rest = (!measure.is_empty()).then_some(badge).into_iter().chain([block(
            "span",
            "actions",
            [copy_button(&scene.act), check],
        )]);
        Html::from_iter([
            score(measure, value, rest.collect()),
            block("div", "remarks", self.lines(scene).unwrap_or_default()),
        ])
    }

    fn lines(&self, scene: &Scene) -> Option<Vec<Html>> {
        let (wording, case) = Wording::of(&self.solved.document.content, self.case)
            .zip(self.solved.case(self.case))?;
        let mut lines = Vec::new();
        if !case.overrides.is_empty() {
            let cost = self
                .solved
                .override_cost(self.case)
                .map(|cost| wording.override_cost(&case.problem, cost));
            lines.extend(cost.map(|cost| text("p", "cost", cost)));
            lines.push(override_list(
                &self.solved.document,
                self.case,
                &case.overrides,
                &scene.act,
            ));
        }
        if !self.changes.is_none() {
            lines.push(text(
                "p",
                "changes",
                format!(
                    "Since the last edit: {}",
                    wording.difference(&case.problem, &self.changes, None)
                ),
            ));
        }
        Some(lines)
    }

    /// A subject's name, which can be pressed and dragged.
    pub fn handle(&self, subject: usize, name: String, aside: String) -> Html {
        let has_moved = self.changes.moves.binary_search_by_key(&subject, |one| one.0).is_ok();
        let is_overruled = self.overrides().iter().any(|one| one.subject == subject);
        let class = classes!(
            "line",
            "handle",
            has_moved.then_some("changed"),
            is_overruled.then_some("overruled")
        );
        html! {
            <p {class} role="button" tabindex="0" draggable="true" data-subject={subject.to_string()}>
                {text("span", "", name)}{text("span", "muted", aside)}
            </p>
        }
    }
}

/// Each with a button that lifts it.
pub fn override_list(
    document: &Rc<Document>,
    case: usize,
    overrides: &[Override],
    act: &Callback<Action>,
) -> Html {
    let on_decide = decide(document, case, act);
    let item = |one: &Override| {
        let (words, choice) =
            (Wording::of(&document.content, case)?.overriding(one), Choice::of(one));
        let onclick = on_decide.reform(move |_| (choice, None));
        let lift = html! { <button type="button" class="quiet" aria-label={format!("Lift: {words}")} {onclick}>{"Lift"}</button> };
        Some(block("li", "", [text("span", "", words), lift]))
    };
    block("ul", "overrides", overrides.iter().filter_map(item))
}
