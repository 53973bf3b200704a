//! The dialogs. What is typed or picked in one is its own state, and goes when it closes.

mod check;
mod copy;
mod examples;
mod export;
mod judge;
mod question;
mod recent;
mod review;

use slotwise_document::Kind;
use yew::prelude::*;

use self::check::Check;
use self::examples::Examples;
use self::judge::Judge;
use super::message::{Dialog, Dispatch, Message};
use crate::desk::Desk;
use crate::widgets::Modal;

/// What a dialog may know of the page behind it.
pub struct Surroundings<'a> {
    pub kind: Kind,
    pub desk: Option<&'a Desk>,
    /// Why the last input was refused. An open dialog hides the notice that says so.
    pub refusal: Option<&'a str>,
    pub dispatch: &'a Dispatch,
}

pub fn view(dialog: Option<&Dialog>, surroundings: &Surroundings) -> Html {
    let (title, body) = dialog.map(|dialog| title_and_body(dialog, surroundings)).unzip();
    let on_close = surroundings.dispatch.reform(|()| Message::CloseDialog);
    html! { <Modal {title} {on_close}>{body.unwrap_or_default()}</Modal> }
}

fn title_and_body(dialog: &Dialog, surroundings: &Surroundings) -> (&'static str, Html) {
    let &Surroundings { kind, desk, refusal, dispatch } = surroundings;
    match dialog {
        Dialog::Examples => {
            let refusal = refusal.map(String::from);
            ("Examples", html! { <Examples {kind} {refusal} {dispatch} /> })
        }
        Dialog::New => ("New", examples::beginnings(kind, dispatch)),
        Dialog::Recent(listings) => ("Recent documents", recent::view(listings, dispatch)),
        Dialog::Export => ("Export", export::view(desk, dispatch)),
        Dialog::Question(source, question, choices) => {
            ("How should this be read?", question::view(source, question, choices, dispatch))
        }
        Dialog::Review(reviewed) => ("Is this right?", review::view(reviewed, dispatch)),
        Dialog::Link(address) => ("Share a link", copy::link(address, dispatch)),
        Dialog::LinkTooLong => ("Too long for a link", copy::link_too_long(dispatch)),
        Dialog::Answer(answer) => ("The answer", copy::answer(answer)),
        Dialog::Check(_) if kind != Kind::Timetable => {
            let solved = desk.and_then(Desk::fresh).cloned();
            (
                "Check an answer",
                solved.map(|solved| html! { <Judge {solved} /> }).unwrap_or_default(),
            )
        }
        Dialog::Check(pasted) => {
            // The key lets a new paste replace what has been typed.
            let body = html! {
                if let Some(desk) = desk {
                    <Check key={&**pasted} pasted={pasted.clone()} document={desk.document()} {dispatch} />
                }
            };
            ("Check an answer", body)
        }
    }
}
