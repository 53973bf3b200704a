//! The controls of the office's forms.

use yew::prelude::*;

use crate::browser;
use crate::widgets::text;

/// The last date that a document can hold. It also keeps the year of a date field to four digits.
const LAST_DATE: &str = "8999-12-31";

/// It reports when the user has finished, since each report is a step to undo.
pub fn input(kind: &'static str, label: &str, value: &str, on_change: Callback<String>) -> Html {
    let onchange = on_change.reform(|event: Event| browser::value_of(&event));
    html! {
        <label class="field">
            <span>{label}</span>
            <input type={kind} value={value.to_owned()} max={(kind == "date").then_some(LAST_DATE)} dir="auto" autocomplete="off" {onchange} />
        </label>
    }
}

pub fn setter<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}

pub fn strings<const N: usize>(names: [&str; N]) -> Vec<String> {
    names.map(String::from).into()
}

/// Always there, so that a screen reader hears when it fills.
pub fn warning(why: Option<&String>) -> Html {
    html! { <div role="alert">{why.map(|why| text("p", "hint warning", why.clone())).unwrap_or_default()}</div> }
}

/// HTML from `slotwise_formats::paper`, in which users' text is escaped.
pub fn markup(html: String) -> Html {
    html! { <Markup {html} /> }
}

#[derive(Properties, PartialEq)]
struct MarkupProps {
    html: String,
}

/// Yew's own raw HTML is parsed outside any namespace, where an SVG is not one.
#[component]
fn Markup(MarkupProps { html }: &MarkupProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), html.clone()), |(node, html)| {
        if let Some(element) = node.cast::<web_sys::Element>() {
            element.set_inner_html(html);
        }
    });
    html! { <div ref={node} /> }
}
