//! Small conveniences over the browser's own interfaces.

pub mod packed;
pub mod worker;

use gloo::events::EventListener;
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Element, Event, HtmlElement, KeyboardEvent, ScrollIntoViewOptions, ScrollLogicalPosition,
};

/// The browser reads a download after the click has returned, and does not say when it is done. A
/// longer wait holds the bytes in memory, and a shorter one may cut a slow download off.
const DOWNLOAD_LIFE_MS: u32 = 60_000;

/// Milliseconds since 1970.
pub fn now() -> u64 {
    js_sys::Date::now() as u64
}

/// Seconds since 1970, as calendars and exports take the time.
pub fn now_in_seconds() -> u64 {
    now() / 1000
}

pub fn random_u32() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}

pub fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|list| list.matches())
}

/// A text with each accent joined to its letter, so that names that look alike are equal.
pub fn composed(text: String) -> String {
    if text.is_ascii() { text } else { js_sys::JsString::from(text).normalize("NFC").into() }
}

/// A key's name, with letters in lower case. On a layout without Latin letters, such as a Cyrillic or
/// an Arabic one, it is the letter that the key has on an American keyboard.
pub fn key_name(event: &KeyboardEvent) -> String {
    let (key, code) = (event.key(), event.code());
    let name = code.strip_prefix("Key").filter(|_| !key.is_ascii()).unwrap_or(&key);
    if name.len() == 1 { name.to_ascii_lowercase() } else { name.into() }
}

/// Whether a key press belongs to an input method, such as one for Japanese.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    /// All that marks the first press of a composition, and in Safari the last.
    const INPUT_METHOD: u32 = 229;
    event.is_composing() || event.key_code() == INPUT_METHOD
}

/// The value of the input, text area or list that an event came from.
pub fn value_of(event: &Event) -> String {
    // The three have a `value` each, but no type in common that has one.
    let value = js_sys::Reflect::get(&event.target().into(), &"value".into());
    value.ok().and_then(|value| value.as_string()).unwrap_or_default()
}

/// The nearest element round an event's target that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn number_attribute(element: &Element, name: &str) -> Option<usize> {
    element.get_attribute(name)?.parse().ok()
}

/// The number in an attribute of the nearest element round an event's target that has it.
pub fn closest_number(event: &Event, name: &str) -> Option<usize> {
    number_attribute(&closest(event, &format!("[{name}]"))?, name)
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        _ = element.focus();
    }
}

/// Once the page has been drawn, and any dialog has given the focus back.
pub fn focus_soon(selector: &'static str) {
    Timeout::new(0, || focus(selector)).forget();
}

/// Scrolls as little as it takes to show an element, once the page has been drawn.
pub fn reveal_soon(selector: &'static str) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    let reveal = move || {
        if let Some(element) = find(selector) {
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    };
    Timeout::new(0, reveal).forget();
}

/// The files of a list, unless there are none.
pub fn files(list: Option<web_sys::FileList>) -> Option<Vec<web_sys::File>> {
    let list = list.filter(|list| list.length() > 0)?;
    (0..list.length()).map(|index| list.get(index)).collect()
}

/// Asks in the browser's own dialog, and tells whether the user agreed.
pub fn confirm(question: &str) -> bool {
    window().confirm_with_message(question).unwrap_or(false)
}

/// Offers bytes to the user as a file.
pub fn download(name: &str, bytes: &[u8]) {
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some("application/octet-stream")));
    if let Ok(link) = document().create_element("a") {
        _ = link.set_attribute("href", &address);
        _ = link.set_attribute("download", name);
        link.unchecked_into::<HtmlElement>().click();
    }
    Timeout::new(DOWNLOAD_LIFE_MS, move || drop(address)).forget();
}

/// Prints HTML in place of the page.
pub fn print(paper: &str) {
    let Some(sheet) = find("#paper") else { return };
    sheet.set_inner_html(paper);
    // Left there, it would be what the browser's own Print prints after the next edit.
    EventListener::once(&window(), "afterprint", move |_| sheet.set_inner_html("")).forget();
    _ = window().print();
}

/// Puts text on the clipboard, and tells whether the browser allowed it.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// A moment in the user's own language and time zone.
pub fn local_time(moment: u64) -> String {
    let date = js_sys::Date::new(&(moment as f64).into());
    date.to_locale_string(&window().navigator().language().unwrap_or_default(), &JsValue::UNDEFINED)
        .into()
}
