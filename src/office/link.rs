//! What the page and the office say to each other. They are two modules, so it goes by events on the
//! window, and a document crosses as the text of a saved file.

use gloo::utils::window;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CustomEvent, CustomEventInit, Event};

/// `boot.js` answers the first with the second once the office has loaded, or with the third.
pub const WANTED: &str = "office-wanted";
pub const READY: &str = "office-ready";
pub const FAILED: &str = "office-failed";
/// The digit of a tab, and then the document.
pub const OPEN: &str = "office-open";
pub const CLOSE: &str = "office-close";
/// With the document.
pub const EDITED: &str = "office-edited";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Print,
    Calendars,
    Versions,
    Cover,
}

pub fn send(name: &str, text: &str) {
    let details = CustomEventInit::new();
    details.set_detail(&JsValue::from(text));
    if let Ok(event) = CustomEvent::new_with_event_init_dict(name, &details) {
        _ = window().dispatch_event(&event);
    }
}

pub fn text_of(event: &Event) -> Option<String> {
    event.unchecked_ref::<CustomEvent>().detail().as_string()
}
