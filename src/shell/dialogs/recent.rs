//! The documents that this browser has autosaved.

use yew::prelude::*;

use crate::shell::message::{Dispatch, Intake, Message};
use crate::storage::{self, Listing};
use crate::widgets::{button, choice};
use crate::{browser, pages};

pub fn view(listings: &[Listing], dispatch: &Dispatch) -> Html {
    let about = match listings {
        [] => "Nothing yet. Whatever you edit, paste or open is kept here, in this browser.",
        _ => "These are kept in this browser only. Save a file to take one elsewhere.",
    };
    html! {
        <>
            <p class="muted">{about}</p>
            <div class="choices">{for listings.iter().map(|listing| entry(listing, dispatch))}</div>
        </>
    }
}

fn entry(listing: &Listing, dispatch: &Dispatch) -> Html {
    let title = if listing.title.is_empty() { "Untitled" } else { &listing.title };
    let page = pages::page(listing.kind).label();
    let note = format!("{page} · {}", browser::local_time(listing.saved_at));
    let on_open = {
        let (id, dispatch) = (listing.id.clone(), dispatch.clone());
        move |()| wasm_bindgen_futures::spawn_local(open(id.clone(), dispatch.clone()))
    };
    let on_delete = {
        let (id, dispatch) = (listing.id.clone(), dispatch.clone());
        let question = format!("Delete “{title}” from this browser for good?");
        move |()| {
            if browser::confirm(&question) {
                dispatch.emit(Intake::DeleteRecent(id.clone()).into());
            }
        }
    };
    html! {
        <div class="recent">
            {choice(title, &note, Some(on_open.into()))}
            {button("quiet", "Delete", Some(on_delete.into()))}
        </div>
    }
}

async fn open(id: String, dispatch: Dispatch) {
    let opened = storage::read(&id).await;
    dispatch.emit(Message::CloseDialog);
    dispatch.emit(match opened {
        Ok(stored) => Intake::Recent(stored).into(),
        Err(trouble) => Message::Trouble(trouble),
    });
}
