//! Text for the user to take away: a share link, or the contest's answer.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser;
use crate::shell::message::{Dispatch, Message};
use crate::shell::notice::{Notice, Topic};
use crate::widgets::button;

pub fn link(address: &str, dispatch: &Dispatch) -> Html {
    let on_copy = {
        let (address, dispatch) = (address.to_owned(), dispatch.clone());
        move |()| wasm_bindgen_futures::spawn_local(copy_link(address.clone(), dispatch.clone()))
    };
    html! {
        <>
            <p>{"The document is inside this link, and no server sees it. Whoever opens it gets a copy of their own, without kept versions or cover."}</p>
            {text_to_copy("Link", address)}
            {button("primary", "Copy link", Some(on_copy.into()))}
        </>
    }
}

pub fn link_too_long(dispatch: &Dispatch) -> Html {
    html! {
        <>
            <p>{"This document is too large for a link, which mail and chat programs would cut off. Send the file instead."}</p>
            {button("primary", "Save a file", Some(dispatch.reform(|()| Message::Save)))}
        </>
    }
}

pub fn answer(answer: &str) -> Html {
    html! {
        <>
            <p>{"Select this text and copy it."}</p>
            {text_to_copy("Answer", answer)}
        </>
    }
}

async fn copy_link(address: String, dispatch: Dispatch) {
    if browser::copy(&address).await {
        dispatch.emit(Message::CloseDialog);
        dispatch.emit(Message::Tell(Notice::news(Topic::Files, "The link is on the clipboard.")));
    } else {
        // That selects the link, ready for the keyboard.
        browser::focus("dialog textarea");
    }
}

fn text_to_copy(label: &'static str, value: &str) -> Html {
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select();
    html! { <textarea aria-label={label} readonly=true rows="5" value={value.to_owned()} {onfocus} /> }
}
