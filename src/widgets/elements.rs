//! Plain elements: text, blocks and buttons.

use slotwise_document::bidi;
use slotwise_document::words::thousands;
use yew::prelude::*;

/// With commas and a true minus sign.
pub fn signed_number(value: i64) -> String {
    format!("{}{}", if value < 0 { "−" } else { "" }, thousands(value.unsigned_abs()))
}

/// The value of an ARIA state.
pub fn flag(state: bool) -> &'static str {
    if state { "true" } else { "false" }
}

/// An element that holds only text.
pub fn text(tag: &'static str, class: &'static str, text: impl Into<AttrValue>) -> Html {
    let text = text.into();
    html! { <@{tag} {class} dir={bidi::direction(&text)}>{bidi::isolated(&text).into_owned()}</@> }
}

/// An element that holds others.
pub fn block(
    tag: &'static str,
    class: &'static str,
    children: impl IntoIterator<Item = Html>,
) -> Html {
    html! { <@{tag} {class}>{for children}</@> }
}

/// A list of lines of text.
pub fn list(class: &'static str, lines: &[String]) -> Html {
    block("ul", class, lines.iter().map(|line| text("li", "", line.clone())))
}

/// A button, which is disabled when it has nothing to do.
pub fn button(class: &'static str, label: &str, on_click: Option<Callback<()>>) -> Html {
    let disabled = on_click.is_none();
    let onclick = on_click.map(|on_click| on_click.reform(drop));
    html! { <button type="button" {class} {disabled} {onclick} dir={bidi::direction(label)}>{bidi::isolated(label).into_owned()}</button> }
}

/// A wide button with a line that explains it.
pub fn choice(title: &str, note: &str, on_click: Option<Callback<()>>) -> Html {
    let disabled = on_click.is_none();
    let onclick = on_click.map(|on_click| on_click.reform(drop));
    html! {
        <button type="button" class="choice" {disabled} {onclick}>
            {text("strong", "", title.to_owned())}{" "}{text("span", "muted", note.to_owned())}
        </button>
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
