//! Small pieces of interface that every page uses.

mod chooser;
mod columns;
mod long_list;
mod modal;
mod select;

pub use chooser::{Chooser, Item};
pub use columns::{Column, columns};
pub use long_list::LongList;
pub use modal::Modal;
use select::Select;
use slotwise_document::words::thousands;
use yew::prelude::*;

use crate::browser;

pub fn signed_number(value: i64) -> String {
    format!("{}{}", if value < 0 { "−" } else { "" }, thousands(value.unsigned_abs()))
}

/// The value of an ARIA state.
pub fn flag(state: bool) -> &'static str {
    if state { "true" } else { "false" }
}

/// An element that holds only text.
pub fn text(tag: &'static str, class: &'static str, text: impl Into<AttrValue>) -> Html {
    html! { <@{tag} {class}>{text.into()}</@> }
}

/// An element that holds others.
pub fn block(
    tag: &'static str,
    class: &'static str,
    children: impl IntoIterator<Item = Html>,
) -> Html {
    html! { <@{tag} {class}>{for children}</@> }
}

/// A button, which is disabled when it has nothing to do.
pub fn button(class: &'static str, label: &str, on_click: Option<Callback<()>>) -> Html {
    let disabled = on_click.is_none();
    let onclick = on_click.map(|on_click| on_click.reform(drop));
    html! { <button type="button" {class} {disabled} {onclick}>{label}</button> }
}

/// A row of buttons of which one is pressed.
pub fn switcher(
    class: &'static str,
    label: &'static str,
    choices: &[&'static str],
    chosen: usize,
    on_choose: &Callback<usize>,
) -> Html {
    let choice = |(index, choice): (usize, &&'static str)| {
        let onclick = on_choose.reform(move |_| index);
        html! { <button type="button" aria-pressed={flag(index == chosen)} {onclick}>{*choice}</button> }
    };
    html! { <div {class} role="group" aria-label={label}>{choices.iter().enumerate().map(choice).collect::<Html>()}</div> }
}

/// A drop-down list whose label is only spoken.
pub fn select(
    class: &'static str,
    label: impl Into<AttrValue>,
    choices: Vec<String>,
    chosen: usize,
    on_choose: Callback<usize>,
) -> Html {
    let onchange = on_choose.reform(|event| browser::value_of(&event).parse().unwrap_or(0));
    html! { <Select {class} label={label.into()} id={None} {choices} {chosen} {onchange} /> }
}

/// A labelled drop-down list.
pub fn picker(
    id: &'static str,
    label: &'static str,
    choices: Vec<String>,
    chosen: usize,
    on_choose: Callback<usize>,
) -> Html {
    let onchange = on_choose.reform(|event| browser::value_of(&event).parse().unwrap_or(0));
    html! {
        <span class="field">
            <label for={id}>{label}</label>
            <Select class="" {label} id={Some(id)} {choices} {chosen} {onchange} />
        </span>
    }
}

pub fn checkbox(label: &str, hint: &'static str, checked: bool, on_toggle: Callback<()>) -> Html {
    html! {
        <label class="field" title={(!hint.is_empty()).then_some(hint)}>
            <input type="checkbox" {checked} onchange={on_toggle.reform(drop)} />{label}
        </label>
    }
}

pub fn search_box(label: &'static str, value: &str, on_input: Callback<String>) -> Html {
    let oninput = on_input.reform(|event: InputEvent| browser::value_of(&event));
    html! { <input type="search" aria-label={label} placeholder={label} value={value.to_owned()} {oninput} /> }
}

/// Whether a text has every word of a search, in any order, case and accents.
pub fn matches_search(text: &str, search: &str) -> bool {
    let text = plain(text);
    plain(search).split_whitespace().all(|word| text.contains(word))
}

fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    // The browser has the tables that take letters apart.
    let apart = String::from(js_sys::JsString::from(text).normalize("NFD"));
    apart.to_lowercase().replace(|letter| ('\u{300}'..='\u{36f}').contains(&letter), "")
}

/// A short labelled text field.
pub struct Field {
    pub id: AttrValue,
    pub label: AttrValue,
    /// The `type` of the input, if it is not text.
    pub kind: Option<&'static str>,
    pub value: String,
    pub placeholder: String,
    pub is_wrong: bool,
    pub on_input: Callback<String>,
}

impl Field {
    pub fn new(
        id: impl Into<AttrValue>,
        label: impl Into<AttrValue>,
        value: &str,
        on_input: Callback<String>,
    ) -> Self {
        Self {
            id: id.into(),
            label: label.into(),
            kind: None,
            value: value.into(),
            placeholder: String::new(),
            is_wrong: false,
            on_input,
        }
    }

    pub fn html(self) -> Html {
        let Self { id, label, kind, value, placeholder, is_wrong, on_input } = self;
        let oninput = on_input.reform(|event: InputEvent| browser::value_of(&event));
        html! {
            <span class="field">
                <label for={id.clone()}>{label}</label>
                <input {id} type={kind} {value} {placeholder} {oninput} aria-invalid={flag(is_wrong)} inputmode="numeric" autocomplete="off" />
            </span>
        }
    }
}

/// The headline of an answer: what is measured, its value, and what is known of it.
pub fn score(measure: &'static str, value: String, rest: Vec<Html>) -> Html {
    html! {
        <div class="score">
            <h2 class="figure">
                <span class="measure">{measure}</span>{" "}<strong class="value">{value}</strong>
            </h2>
            {for rest}
        </div>
    }
}

pub fn proven_badge() -> Html {
    html! { <span class="badge good">{"Proven best"}</span> }
}

/// A wide button with a line that explains it.
pub fn choice(title: &str, note: &str, on_click: Option<Callback<()>>) -> Html {
    let disabled = on_click.is_none();
    let onclick = on_click.map(|on_click| on_click.reform(drop));
    html! {
        <button type="button" class="choice" {disabled} {onclick}>
            <strong>{title}</strong>{" "}<span class="muted">{note}</span>
        </button>
    }
}
