//! The two panes: the input, and its answer or what stands in the way of one.

use slotwise_document::Kind;
use slotwise_document::mistake::Mistake;
use yew::prelude::*;

use super::editor::Editor;
use super::obstacle::obstacle;
use crate::desk::{Desk, Status};
use crate::pages::{self, Action, Scene};
use crate::shell::viewpoint::Viewpoint;
use crate::widgets::{flag, switcher};

pub fn panes(kind: Kind, desk: &Desk, viewpoint: &Viewpoint, act: &Callback<Action>) -> Html {
    let page = pages::page(kind);
    let scene = Scene {
        document: desk.document().clone(),
        mistakes: desk.mistakes.clone(),
        // A timetable changes many times a second, and no editor shows it.
        solved: desk.fresh().filter(|solved| solved.exact().is_some()).cloned(),
        case: viewpoint.case,
        is_guided: viewpoint.is_guided,
        reveal: viewpoint.reveal.clone(),
        act: act.clone(),
    };
    let is_stale = desk.status != Status::Solved;
    // An answer that is about to be replaced keeps the focus, but must not edit from old data.
    let is_inert = is_stale && desk.status != Status::Solving;
    let picture_act = if is_stale { Callback::noop() } else { act.clone() };
    let picture = desk
        .solved
        .as_ref()
        .and_then(|solved| page.answer(solved, &Scene { act: picture_act, ..scene.clone() }));
    let spoken = match &desk.status {
        Status::Solved => desk.fresh().and_then(|solved| page.announcement(solved, scene.case)),
        Status::Solving => None,
        Status::Failed(why) => Some(why.clone()),
        Status::Wrong | Status::Impossible => desk.mistakes.first().map(Mistake::to_string),
    };
    let (tabs, names): (Vec<_>, Vec<_>) =
        page.tabs(&desk.document().content, viewpoint.tab).into_iter().unzip();
    let open = tabs.iter().position(|&tab| tab == viewpoint.tab).unwrap_or(0);
    html! {
        <div class={classes!("panes", kind.name())}>
            <section class="pane input" aria-label="Input">
                {switcher("tabs", "Ways to edit", &names, open, &act.reform(move |at: usize| Action::ShowTab(tabs[at])))}
                <Editor key={viewpoint.serial} {scene} tab={viewpoint.tab} typed={desk.typed_text()} />
            </section>
            <section class="pane answer" aria-label="Answer" tabindex="-1" aria-busy={flag(desk.status == Status::Solving)}>
                {obstacle(desk, act)}
                <div class={if is_stale { "picture stale" } else { "picture" }} inert={is_inert}>{picture}</div>
            </section>
            <p class="spoken" role="status">{spoken.unwrap_or_default()}</p>
        </div>
    }
}
