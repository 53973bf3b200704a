//! The two panes: the input, and its answer or what stands in the way of one.

use std::rc::Rc;

use slotwise_document::mistake::Mistake;
use slotwise_document::{Content, Kind};
use yew::prelude::*;

use super::editor::Editor;
use super::obstacle::obstacle;
use crate::desk::{Desk, Solved, Status};
use crate::pages::{self, Action, Scene, overruling};
use crate::shell::viewpoint::Viewpoint;
use crate::widgets::{flag, switcher};

pub fn panes(kind: Kind, desk: &Desk, viewpoint: &Viewpoint, act: &Callback<Action>) -> Html {
    let page = pages::page(kind);
    let last_case = if let Content::Seating(parties) = &desk.document().content {
        parties.len().saturating_sub(1)
    } else {
        0
    };
    let scene = Scene {
        document: desk.document().clone(),
        mistakes: desk.mistakes.clone(),
        // A timetable changes many times a second, and no editor shows it.
        solved: desk.fresh().filter(|solved| solved.exact().is_some()).cloned(),
        case: viewpoint.case.min(last_case),
        is_guided: viewpoint.is_guided,
        reveal: viewpoint.reveal.clone(),
        act: act.clone(),
    };
    let is_stale = desk.status != Status::Solved;
    // An answer that is about to be replaced keeps the focus, but must not edit from old data.
    let is_solving = matches!(desk.status, Status::Solving(_));
    let is_inert = is_stale && !is_solving;
    let picture_act = if is_stale { Callback::noop() } else { act.clone() };
    let picture = desk.solved.as_ref().and_then(|solved| {
        let scene = Scene { act: picture_act, ..scene.clone() };
        match solved.exact() {
            Some(_) => Some(html! { <StillPicture {solved} {scene} /> }),
            None => page.answer(solved, &scene),
        }
    });
    let spoken = match &desk.status {
        Status::Solved => desk.fresh().and_then(|solved| page.announcement(solved, scene.case)),
        Status::Solving(_) => None,
        Status::Failed(why) => Some(why.clone()),
        Status::Wrong | Status::Impossible | Status::Clash(_) => {
            desk.mistakes.first().map(Mistake::to_string)
        }
    };
    let why = overruling::bar(&scene, viewpoint.asked);
    let (tabs, names): (Vec<_>, Vec<_>) =
        page.tabs(&desk.document().content, viewpoint.tab).into_iter().unzip();
    let open = tabs.iter().position(|&tab| tab == viewpoint.tab).unwrap_or(0);
    html! {
        <div class={classes!("panes", kind.name())}>
            <section class="pane input" aria-label="Input">
                {switcher("tabs", "Ways to edit", &names, open, &act.reform(move |at: usize| Action::ShowTab(tabs[at])))}
                <Editor key={viewpoint.serial} {scene} tab={viewpoint.tab} typed={desk.typed_text()} />
            </section>
            {why.unwrap_or_default()}
            <section class="pane answer" aria-label="Answer" tabindex="-1" aria-busy={flag(is_solving)}>
                {obstacle(desk, act)}
                <div class={if is_stale { "picture stale" } else { "picture" }} inert={is_inert}>{picture}</div>
            </section>
            <p class="spoken" role="status">{spoken.unwrap_or_default()}</p>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct StillProps {
    solved: Rc<Solved>,
    scene: Scene,
}

/// An exact answer is a component of its own, so that asking why does not draw it again.
#[component]
fn StillPicture(StillProps { solved, scene }: &StillProps) -> Html {
    pages::page(scene.document.content.kind()).answer(solved, scene).unwrap_or_default()
}
