//! Switchers, checkboxes and text fields.

use yew::prelude::*;

use super::elements::flag;
use crate::browser;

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

pub fn checkbox(label: &str, hint: &'static str, checked: bool, on_toggle: Callback<()>) -> Html {
    html! {
        <label class="field" title={(!hint.is_empty()).then_some(hint)}>
            <input type="checkbox" {checked} onchange={on_toggle.reform(drop)} />{label}
        </label>
    }
}

/// A short labelled field for a number, which is kept as typed.
pub struct Field {
    pub id: AttrValue,
    pub label: AttrValue,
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
            value: value.into(),
            placeholder: String::new(),
            is_wrong: false,
            on_input,
        }
    }

    pub fn html(self) -> Html {
        let Self { id, label, value, placeholder, is_wrong, on_input } = self;
        let oninput = on_input.reform(|event: InputEvent| browser::value_of(&event));
        html! {
            <span class="field">
                <label for={id.clone()}>{label}</label>
                <input {id} {value} {placeholder} {oninput} aria-invalid={flag(is_wrong)} inputmode="numeric" autocomplete="off" />
            </span>
        }
    }
}
