//! The dialogs, of which one is open at a time.

use slotwise_document::Document;
use slotwise_formats::read::{self, Choice};
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::app::{App, Message};
use super::intake::{Intake, Source};
use super::notices::{Notice, Topic};
use crate::pages::{self, Action, Dimension, timetable};
use crate::storage::{self, Listing};
use crate::widgets::{Field, block, button, text};
use crate::{browser, widgets};

pub enum Dialog {
    Examples,
    Recent(Vec<Listing>),
    Export,
    Question(Source, String, Vec<Choice>),
    Link(String),
    LinkTooLong(Callback<()>),
    /// The contest's answer, for a browser that would not take it on the clipboard.
    Answer(String),
    /// A timetable answer to check, as typed so far.
    Check(String),
}

/// Only the browser can make a dialog modal, and give the focus back when it closes.
pub fn sync_with_browser(is_wanted: bool) {
    let Some(dialog) = browser::find("dialog").map(JsCast::unchecked_into::<HtmlDialogElement>)
    else {
        return;
    };
    match (is_wanted, dialog.open()) {
        (true, false) => _ = dialog.show_modal(),
        (false, true) => dialog.close(),
        _ => {}
    }
}

impl App {
    pub(super) fn dialog(&self) -> Html {
        let close = self.on(|| Message::Show(None));
        let content = self.dialog.as_ref().map(|dialog| {
            let (title, body) = self.dialog_body(dialog);
            let heading = html! { <h2 id="dialog-title">{title}</h2> };
            Html::from_iter([
                heading,
                block("div", "dialog-body", body),
                button("quiet close", "Close", Some(close.clone())),
            ])
        });
        html! { <dialog aria-labelledby="dialog-title" oncancel={close.reform(drop)}>{content}</dialog> }
    }

    fn dialog_body(&self, dialog: &Dialog) -> (&'static str, Vec<Html>) {
        match dialog {
            Dialog::Examples => ("Examples", self.examples()),
            Dialog::Recent(listings) => ("Recent documents", self.recent(listings)),
            Dialog::Export => ("Export", self.export_choices()),
            Dialog::Question(source, question, choices) => {
                let choice = |choice: &Choice| {
                    let options =
                        read::Options { choice: Some(choice.id.clone()), ..source.options.clone() };
                    let source = Source { options, bytes: source.bytes.clone() };
                    button(
                        "choice",
                        &choice.label,
                        Some(self.on(move || Message::Intake(Intake::Read(source.clone())))),
                    )
                };
                (
                    "How should this be read?",
                    vec![
                        text("p", "", question.clone()),
                        block("div", "choices", choices.iter().map(choice)),
                    ],
                )
            }
            Dialog::Link(address) => {
                let about = "The whole document is inside this link, and no server sees it. Whoever opens it gets a copy of their own.";
                (
                    "Share a link",
                    vec![
                        text("p", "", about),
                        text_to_copy("Link", address),
                        self.copy_button(address),
                    ],
                )
            }
            Dialog::LinkTooLong(save) => {
                let about = "This document is too large for a link, which mail and chat programs would cut off. Send the file instead.";
                (
                    "Too long for a link",
                    vec![
                        text("p", "", about),
                        button("primary", "Save a file", Some(save.clone())),
                    ],
                )
            }
            Dialog::Answer(answer) => (
                "The answer",
                vec![
                    text("p", "", "Select this text and copy it."),
                    text_to_copy("Answer", answer),
                ],
            ),
            Dialog::Check(answer) => {
                let on_type =
                    self.link.callback(|answer| Message::Show(Some(Dialog::Check(answer))));
                let link = self.link.clone();
                let on_accept = Callback::from(move |content| {
                    link.send_message_batch(vec![
                        Message::Show(None),
                        Message::Act(Action::Edit(content)),
                    ])
                });
                (
                    "Check an answer",
                    self.desk().map_or(Vec::new(), |desk| {
                        timetable::answer_check(
                            &desk.document().content,
                            answer,
                            on_type,
                            on_accept,
                        )
                    }),
                )
            }
        }
    }

    fn copy_button(&self, address: &str) -> Html {
        let (address, link) = (address.to_owned(), self.link.clone());
        let copy = move |()| {
            let address = address.clone();
            link.send_future_batch(async move {
                let copied = vec![
                    Message::Show(None),
                    Message::Tell(Notice::news(Topic::Files, "The link is on the clipboard.")),
                ];
                if browser::copy(&address).await {
                    return copied;
                }
                browser::focus("dialog textarea");
                Vec::new()
            });
        };
        button("primary", "Copy link", Some(copy.into()))
    }

    fn examples(&self) -> Vec<Html> {
        let page = self.page();
        let example = |(index, example): (usize, &pages::Example)| {
            widgets::choice(
                example.title,
                example.note,
                Some(self.on(move || Message::Intake(Intake::Example(index)))),
            )
        };
        let field = |dimension: &Dimension| {
            Field {
                id: dimension.label,
                label: dimension.label,
                placeholder: dimension.usual.to_string(),
                ..Field::default()
            }
            .html()
        };
        let generate = self.on(move || {
            match pages::random(page, &|label| browser::field(&format!("#{label}"))) {
                Ok(content) => {
                    Message::Intake(Intake::Load(Document::new("Random problem", content), None))
                }
                Err(why) => Message::Tell(Notice::warning(Topic::Files, why)),
            }
        });
        let refusal =
            self.notices.iter().find(|notice| notice.topic == Topic::Files && notice.is_warning);
        vec![
            block("div", "choices", page.examples().iter().enumerate().map(example)),
            text("h3", "", "A random problem"),
            block(
                "div",
                "form",
                page.dimensions().iter().map(field).chain([button(
                    "primary",
                    "Generate",
                    Some(generate),
                )]),
            ),
            refusal
                .map(|notice| text("p", "hint warning", notice.text.clone()))
                .unwrap_or_default(),
        ]
    }

    fn recent(&self, listings: &[Listing]) -> Vec<Html> {
        let entry = |listing: &Listing| {
            let (id, doomed, link) = (listing.id.clone(), listing.id.clone(), self.link.clone());
            let open = move |()| {
                let id = id.clone();
                link.send_future_batch(async move {
                    let opened = storage::read(&id).await.map_or_else(Message::Trouble, |stored| {
                        Message::Intake(Intake::Recent(stored))
                    });
                    vec![Message::Show(None), opened]
                });
            };
            let title = if listing.title.is_empty() { "Untitled" } else { &listing.title };
            let question = format!("Delete “{title}” from this browser for good?");
            let delete = self.link.batch_callback(move |()| {
                let is_sure =
                    gloo::utils::window().confirm_with_message(&question).unwrap_or(false);
                is_sure.then(|| Message::Intake(Intake::DeleteRecent(doomed.clone())))
            });
            let note = format!(
                "{} · {}",
                pages::page(listing.kind).label(),
                browser::local_time(listing.saved_at)
            );
            block(
                "div",
                "recent",
                [
                    widgets::choice(title, &note, Some(open.into())),
                    button("quiet", "Delete", Some(delete)),
                ],
            )
        };
        let about = match listings {
            [] => "Nothing yet. Whatever you edit, paste or open is kept here, in this browser.",
            _ => "These are kept in this browser only. Save a file to take one elsewhere.",
        };
        vec![text("p", "muted", about), block("div", "choices", listings.iter().map(entry))]
    }
}

fn text_to_copy(label: &'static str, value: &str) -> Html {
    let onfocus =
        |event: FocusEvent| event.target_unchecked_into::<web_sys::HtmlTextAreaElement>().select();
    html! { <textarea aria-label={label} readonly=true rows="5" value={value.to_owned()} {onfocus} /> }
}
