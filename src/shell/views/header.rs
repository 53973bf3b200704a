//! The links to the four pages, and the commands that they share.

use slotwise_document::Kind;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::desk::Desk;
use crate::shell::message::{Dialog, Dispatch, Intake, Message, Output};
use crate::shell::route;
use crate::widgets::button;
use crate::{browser, pages};

pub fn header(open: Kind, desk: Option<&Desk>, dispatch: &Dispatch) -> Html {
    let on = |message: fn() -> Message| Some(dispatch.reform(move |()| message()));
    let can_undo = desk.is_some_and(|desk| desk.history.can_undo());
    let can_redo = desk.is_some_and(|desk| desk.history.can_redo());
    let onchange = {
        let dispatch = dispatch.clone();
        move |event: Event| {
            if let Some(files) = take_files(&event.target_unchecked_into()) {
                dispatch.emit(Intake::Files(files).into());
            }
        }
    };
    html! {
        <header class="header">
            <h1 class="brand">{"Slotwise"}</h1>
            <nav>
                for kind in Kind::ALL {
                    <a href={route::href(kind)} aria-current={(kind == open).then_some("page")}>
                        {pages::page(kind).label()}
                    </a>
                }
            </nav>
            <div class="commands">
                {button("quiet", "Undo", on(|| Message::Undo).filter(|_| can_undo))}
                {button("quiet", "Redo", on(|| Message::Redo).filter(|_| can_redo))}
                {button("quiet", "Open", on(|| Intake::Browse.into()))}
                {button("quiet", "Recent", on(|| Intake::ListRecent.into()))}
                {button("quiet", "Save", on(|| Message::Save))}
                {button("quiet", "Share", on(|| Output::Share.into()))}
                {button("primary", "Export", on(|| Message::Show(Dialog::Export)))}
            </div>
            <input id="file" type="file" multiple=true hidden=true {onchange} />
        </header>
    }
}

/// Opens the browser's file chooser, which only a file input can do.
pub fn choose_file() {
    if let Some(input) = browser::find("#file") {
        input.click();
    }
}

fn take_files(input: &HtmlInputElement) -> Option<Vec<web_sys::File>> {
    let files = browser::files(input.files());
    // The same file can then be chosen again.
    input.set_value("");
    files
}
