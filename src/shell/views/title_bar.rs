//! The document's title, and the ways to begin another.

use slotwise_document::{Document, Kind};
use yew::prelude::*;

use crate::browser;
use crate::desk::Desk;
use crate::pages::{self, Action};
use crate::shell::message::{Dialog, Dispatch, Intake, Message};
use crate::widgets::button;

pub fn title_bar(kind: Kind, desk: &Desk, dispatch: &Dispatch) -> Html {
    let page = pages::page(kind);
    let oninput = dispatch
        .reform(|event: InputEvent| Message::Act(Action::Retitle(browser::value_of(&event))));
    let examples = dispatch.reform(|()| Message::Show(Dialog::Examples));
    let blank = dispatch.reform(|()| match page.beginnings() {
        [] => Intake::Load(Document::new("", page.blank()), None).into(),
        _ => Message::Show(Dialog::New),
    });
    html! {
        <div class="title-bar">
            <input class="title" aria-label="Title" placeholder="Untitled"
                value={desk.document().title.clone()} {oninput} />
            <p class="purpose">{page.purpose()}</p>
            {button("", "Examples", Some(examples))}
            {button("", "New", Some(blank))}
        </div>
    }
}
