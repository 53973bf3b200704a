//! The two panes: the input, and its answer or what stands in the way of one.

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::counted;
use yew::prelude::*;

use super::app::App;
use super::editor::Editor;
use crate::desk::{Desk, Status};
use crate::pages::{Action, Scene};
use crate::widgets::{block, button, flag, switcher, text};

const MISTAKES_LISTED: usize = 4;

impl App {
    pub(super) fn panes(&self, desk: &Desk) -> Html {
        let page = self.page();
        let scene = Scene {
            document: desk.document().clone(),
            mistakes: desk.mistakes.clone(),
            // A timetable changes many times a second, and no editor shows it.
            solved: desk.fresh().filter(|solved| solved.exact().is_some()).cloned(),
            case: self.viewpoint.case,
            reveal: self.viewpoint.reveal.clone(),
            act: self.act.clone(),
        };
        let is_stale = desk.status != Status::Solved;
        // An answer that is about to be replaced keeps the focus, but must not edit from old data.
        let is_inert = is_stale && desk.status != Status::Solving;
        let act = if is_stale { Callback::noop() } else { self.act.clone() };
        let picture = desk
            .solved
            .as_ref()
            .and_then(|solved| page.answer(solved, &Scene { act, ..scene.clone() }));
        let spoken = match &desk.status {
            Status::Solved => desk.fresh().and_then(|solved| page.announcement(solved, scene.case)),
            Status::Solving => None,
            Status::Failed(why) => Some(why.clone()),
            Status::Wrong | Status::Impossible => desk.mistakes.first().map(Mistake::to_string),
        };
        html! {
            <div class={classes!("panes", self.kind.name())}>
                <section class="pane input" aria-label="Input">
                    {switcher("tabs", "Ways to edit", page.tabs(), self.viewpoint.tab, &self.act.reform(Action::ShowTab))}
                    <Editor key={self.viewpoint.serial} {scene} tab={self.viewpoint.tab} typed={desk.typed_text()} />
                </section>
                <section class="pane answer" aria-label="Answer" aria-busy={flag(desk.status == Status::Solving)}>
                    {self.obstacle(desk)}
                    <div class={if is_stale { "picture stale" } else { "picture" }} inert={is_inert}>{picture}</div>
                </section>
                <p class="spoken" role="status">{spoken.unwrap_or_default()}</p>
            </div>
        }
    }

    fn obstacle(&self, desk: &Desk) -> Html {
        let offer = |label, action: fn() -> Action| {
            button("", label, Some(self.act.reform(move |()| action())))
        };
        let mistake = |mistake: &Mistake| {
            let place = mistake.place;
            let show = (place != Place::Anywhere).then(|| {
                button("", "Show", Some(self.act.reform(move |()| Action::Reveal(place))))
            });
            block("li", "", [text("span", "", capitalised(mistake)), show.unwrap_or_default()])
        };
        let list = || block("ul", "", desk.mistakes.iter().take(MISTAKES_LISTED).map(mistake));
        let (heading, details) = match &desk.status {
            Status::Solved => return Html::default(),
            Status::Solving => {
                return block(
                    "div",
                    "solving",
                    [
                        text("p", "", "Solving…"),
                        html! { <progress aria-label="Solving" /> },
                        offer("Cancel", || Action::Cancel),
                    ],
                );
            }
            Status::Wrong => {
                (format!("{} in the input", counted(desk.mistakes.len(), "mistake")), list())
            }
            Status::Impossible => ("Proved impossible".into(), list()),
            Status::Failed(why) => (
                "No answer".into(),
                block(
                    "p",
                    "",
                    [text("span", "", why.clone()), offer("Try again", || Action::Retry)],
                ),
            ),
        };
        let note =
            desk.solved.is_some().then(|| text("p", "muted", "The answer below is out of date."));
        block("div", "obstacle", [text("h2", "", heading), details, note.unwrap_or_default()])
    }
}

fn capitalised(mistake: &Mistake) -> String {
    match mistake.place {
        Place::Line(line) => format!("Line {line}: {}", mistake.message),
        _ => mistake.message.clone(),
    }
}
