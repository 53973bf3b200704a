//! The document's title, the ways to begin another, and to its office.

use slotwise_document::{Content, Document, Kind};
use yew::prelude::*;

use crate::browser;
use crate::desk::Desk;
use crate::office::link::Tab;
use crate::pages::{self, Action};
use crate::shell::message::{Dialog, Dispatch, Intake, Message, Office};
use crate::widgets::{block, button};

pub fn title_bar(kind: Kind, desk: &Desk, may_lose_autosaves: bool, dispatch: &Dispatch) -> Html {
    let page = pages::page(kind);
    let oninput = dispatch
        .reform(|event: InputEvent| Message::Act(Action::Retitle(browser::value_of(&event))));
    let examples = dispatch.reform(|()| Message::Show(Dialog::Examples));
    let blank = dispatch.reform(|()| match page.beginnings() {
        [] => Intake::Load(Document::new("", page.blank()), None).into(),
        _ => Message::Show(Dialog::New),
    });
    let is_in_use =
        matches!(&desk.document().content, Content::Timetable(school) if school.is_in_use());
    let office = |label, tab| {
        button("", label, Some(dispatch.reform(move |()| Message::Office(Office::Wanted(tab)))))
    };
    let offices = [office("Versions", Tab::Versions), office("Cover", Tab::Cover)];
    html! {
        <div class="title-bar">
            <input class="title" aria-label="Title" placeholder="Untitled" dir="auto"
                value={desk.document().title.clone()} {oninput} />
            <p class="purpose">{page.purpose()}</p>
            if may_lose_autosaves {
                {button("quiet at-risk", "Autosave may be erased", Some(dispatch.reform(|()| Message::ExplainAutosave)))}
            }
            {block("div", "office-buttons", offices.into_iter().filter(|_| is_in_use))}
            {button("", "Examples", Some(examples))}
            {button("", "New", Some(blank))}
        </div>
    }
}
