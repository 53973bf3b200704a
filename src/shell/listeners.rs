//! What the page listens for as a whole: the address, shortcuts, pastes and dropped files.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, KeyboardEvent};
use yew::Callback;

use super::message::{Dialog, Dispatch, Intake, Message, Office};
use super::notice::{Notice, Topic};
use crate::browser;
use crate::office::link;
use crate::storage::Autosave;

pub fn attach(dispatch: &Dispatch, autosave: Autosave) -> Vec<EventListener> {
    vec![
        listen("hashchange", dispatch, |_| Some(Message::Navigated)),
        listen("keydown", dispatch, |event| shortcut(event.dyn_ref()?)),
        listen("paste", dispatch, |event| paste(event.unchecked_ref())),
        listen("drop", dispatch, |event| drop_file(event.unchecked_ref())),
        listen("slotwise-updated", dispatch, |_| Some(Message::Tell(new_release()))),
        listen(link::READY, dispatch, |_| Some(Message::Office(Office::Ready))),
        listen(link::FAILED, dispatch, |_| Some(Message::Office(Office::Failed))),
        listen(link::EDITED, dispatch, |event| {
            Some(Message::Office(Office::Edited(link::text_of(event)?)))
        }),
        // Taking this one over makes the browser ask before it closes the tab.
        take_over("beforeunload", move |_| {
            autosave.is_behind() || browser::find(".grid-editor.open, .cell.waiting").is_some()
        }),
        // And this one lets a file be dropped.
        take_over("dragover", |_| true),
    ]
}

/// `interpret` turns an event into a message, or leaves it to the browser.
fn listen(
    name: &'static str,
    dispatch: &Dispatch,
    interpret: impl Fn(&Event) -> Option<Message> + 'static,
) -> EventListener {
    let dispatch = dispatch.clone();
    take_over(name, move |event| {
        let Some(message) = interpret(event) else { return false };
        dispatch.emit(message);
        true
    })
}

/// Prevents the browser's own response whenever `handle` returns true.
fn take_over(name: &'static str, handle: impl Fn(&Event) -> bool + 'static) -> EventListener {
    EventListener::new_with_options(
        &window(),
        name,
        EventListenerOptions::enable_prevent_default(),
        move |event| {
            if !event.default_prevented() && handle(event) {
                event.prevent_default();
            }
        },
    )
}

fn shortcut(event: &KeyboardEvent) -> Option<Message> {
    let is_chord = (event.ctrl_key() || event.meta_key()) && !event.alt_key();
    if !is_chord || browser::is_composing(event) || browser::find("dialog[open]").is_some() {
        return None;
    }
    Some(match &*browser::key_name(event) {
        "z" if event.shift_key() => Message::Redo,
        "z" => Message::Undo,
        "y" => Message::Redo,
        "s" => Message::Save,
        "o" => Message::Intake(Intake::Browse),
        "p" => Message::Show(Dialog::Export),
        _ => return None,
    })
}

fn paste(event: &ClipboardEvent) -> Option<Message> {
    let in_field =
        browser::closest(event, "input, dialog, .contest-text textarea, .grid-editor.open")
            .is_some();
    let data = event
        .clipboard_data()
        .filter(|_| !in_field && browser::find("#office [open]").is_none())?;
    // A range copied from a spreadsheet comes with a picture of itself, so text goes first.
    match data.get_data("text/plain").ok().filter(|text| !text.is_empty()) {
        Some(text) => Some(Message::Intake(Intake::Paste(text))),
        None => Some(Message::Intake(Intake::Files(browser::files(data.files())?))),
    }
}

fn drop_file(event: &DragEvent) -> Option<Message> {
    Some(Message::Intake(Intake::Files(browser::files(event.data_transfer()?.files())?)))
}

fn new_release() -> Notice {
    let reload = Callback::from(|()| _ = window().location().reload());
    Notice::news(
        Topic::Release,
        "A new version of Slotwise is ready. Your work will be there after a reload.",
    )
    .offering("Reload", reload)
}
