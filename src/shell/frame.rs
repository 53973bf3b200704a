//! The header and the bars round the two panes.

use slotwise_document::{Document, Kind};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::app::{App, Message};
use super::dialogs::Dialog;
use super::intake::Intake;
use super::output::Output;
use super::route;
use crate::browser;
use crate::desk::Desk;
use crate::pages::{self, Action};
use crate::widgets::{block, button, text};

impl App {
    pub(super) fn frame(&self) -> Html {
        let main = self.desk().map(|desk| [self.title_bar(desk), self.notices(), self.panes(desk)]);
        Html::from_iter([
            self.header(),
            block("main", "", main.into_iter().flatten()),
            self.dialog(),
        ])
    }

    fn header(&self) -> Html {
        let page_link = |kind: Kind| {
            let current = (kind == self.kind).then_some("page");
            html! { <a href={route::href(kind)} aria-current={current}>{pages::page(kind).label()}</a> }
        };
        let history = self.desk().map(|desk| &desk.history);
        let command = |label, is_enabled: bool, message: fn() -> Message| {
            button("quiet", label, is_enabled.then(|| self.on(message)))
        };
        let commands = [
            command("Undo", history.is_some_and(|history| history.can_undo()), || {
                Message::Travel(true)
            }),
            command("Redo", history.is_some_and(|history| history.can_redo()), || {
                Message::Travel(false)
            }),
            command("Open", true, || Message::Intake(Intake::Browse)),
            command("Recent", true, || Message::Intake(Intake::ListRecent)),
            command("Save", true, || Message::Save),
            command("Share", true, || Message::Output(Output::Share)),
            button("primary", "Export", Some(self.on(|| Message::Show(Some(Dialog::Export))))),
        ];
        let onchange = self.link.batch_callback(|event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            let file = input.files()?.get(0);
            // The same file can then be chosen again.
            input.set_value("");
            file.map(|file| Message::Intake(Intake::File(file)))
        });
        block(
            "header",
            "header",
            [
                text("h1", "brand", "Slotwise"),
                block("nav", "", Kind::ALL.map(page_link)),
                block("div", "commands", commands),
                html! { <input id="file" type="file" hidden=true {onchange} /> },
            ],
        )
    }

    fn title_bar(&self, desk: &Desk) -> Html {
        let page = self.page();
        let oninput =
            self.act.reform(|event: InputEvent| Action::Retitle(browser::value_of(&event)));
        let blank = move || Message::Intake(Intake::Load(Document::new("", page.blank()), None));
        block(
            "div",
            "title-bar",
            [
                html! { <input class="title" aria-label="Title" placeholder="Untitled" value={desk.document().title.clone()} {oninput} /> },
                text("p", "purpose", page.purpose()),
                button("", "Examples", Some(self.on(|| Message::Show(Some(Dialog::Examples))))),
                button("", "New", Some(self.on(blank))),
            ],
        )
    }
}
