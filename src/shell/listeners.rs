//! What the page listens for as a whole: the address, shortcuts, pastes and dropped files.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, KeyboardEvent};
use yew::Callback;
use yew::html::Scope;

use super::app::{App, Message};
use super::dialogs::Dialog;
use super::intake::Intake;
use super::notices::{Notice, Topic};
use crate::browser;
use crate::storage::Autosave;

/// Turns an event into a message, or leaves it to the browser.
type Handler = fn(&Event) -> Option<Message>;

pub fn attach(link: &Scope<App>, autosave: &Autosave) -> Vec<EventListener> {
    let handlers: [(&str, Handler); 5] = [
        ("hashchange", |_| Some(Message::Navigated)),
        ("keydown", |event| shortcut(event.dyn_ref()?)),
        ("paste", |event| paste(event.unchecked_ref())),
        ("drop", |event| drop_file(event.unchecked_ref())),
        ("slotwise-updated", |_| Some(Message::Tell(new_release()))),
    ];
    let mut listeners: Vec<EventListener> = (handlers.into_iter())
        .map(|(name, handler)| {
            let link = link.clone();
            take_over(
                name,
                Box::new(move |event| {
                    handler(event).map(|message| link.send_message(message)).is_some()
                }),
            )
        })
        .collect();
    let autosave = autosave.clone();
    listeners.push(take_over(
        "beforeunload",
        Box::new(move |_| autosave.is_behind() || browser::find(".grid-editor.open").is_some()),
    ));
    listeners.push(take_over("dragover", Box::new(|_| true)));
    listeners
}

/// Prevents the browser's own response whenever `handle` returns true.
fn take_over(name: &'static str, handle: Box<dyn Fn(&Event) -> bool>) -> EventListener {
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
    (is_chord && browser::closest(event, "dialog").is_none()).then_some(())?;
    Some(match &*event.key().to_ascii_lowercase() {
        "z" => Message::Travel(!event.shift_key()),
        "y" => Message::Travel(false),
        "s" => Message::Save,
        "o" => Message::Intake(Intake::Browse),
        "p" => Message::Show(Some(Dialog::Export)),
        _ => return None,
    })
}

fn paste(event: &ClipboardEvent) -> Option<Message> {
    let in_field =
        browser::closest(event, "input, dialog, .contest-text textarea, .grid-editor.open")
            .is_some();
    let data = event.clipboard_data().filter(|_| !in_field)?;
    // A range copied from a spreadsheet comes with a picture of itself, so text goes first.
    match data.get_data("text/plain").ok().filter(|text| !text.is_empty()) {
        Some(text) => Some(Message::Intake(Intake::Paste(text))),
        None => Some(Message::Intake(Intake::File(data.files()?.get(0)?))),
    }
}

fn drop_file(event: &DragEvent) -> Option<Message> {
    Some(Message::Intake(Intake::File(event.data_transfer()?.files()?.get(0)?)))
}

fn new_release() -> Notice {
    let reload = Callback::from(|()| _ = window().location().reload());
    Notice::news(
        Topic::Release,
        "A new version of Slotwise is ready. Your work will be there after a reload.",
    )
    .offering("Reload", reload)
}
