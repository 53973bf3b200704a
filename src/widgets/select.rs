//! Drop-down lists, which always show the choice that they are given.

use slotwise_document::bidi;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::browser;

/// A drop-down list whose label is only spoken.
pub fn select(
    class: &'static str,
    label: impl Into<AttrValue>,
    choices: Vec<String>,
    chosen: usize,
    on_choose: Callback<usize>,
) -> Html {
    html! { <Select {class} label={label.into()} id={None} {choices} {chosen} {on_choose} /> }
}

/// A labelled drop-down list.
pub fn picker(
    id: &'static str,
    label: &'static str,
    choices: Vec<String>,
    chosen: usize,
    on_choose: Callback<usize>,
) -> Html {
    html! {
        <span class="field">
            <label for={id}>{label}</label>
            <Select class="" {label} id={Some(id)} {choices} {chosen} {on_choose} />
        </span>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    class: &'static str,
    label: AttrValue,
    /// With one, a `<label>` names it.
    id: Option<&'static str>,
    choices: Vec<String>,
    chosen: usize,
    on_choose: Callback<usize>,
}

struct Select(NodeRef);

impl Component for Select {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self(NodeRef::default())
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { class, label, id, choices, on_choose, .. } = context.props();
        let onchange = on_choose.reform(|event| browser::value_of(&event).parse().unwrap_or(0));
        let option = |(index, choice): (usize, &String)| html! { <option value={index.to_string()} dir={bidi::direction(choice)}>{bidi::isolated(choice).into_owned()}</option> };
        html! {
            <select ref={&self.0} class={*class} id={*id} aria-label={id.is_none().then(|| label.clone())} {onchange}>
                {choices.iter().enumerate().map(option).collect::<Html>()}
            </select>
        }
    }

    /// Once a user has chosen, a browser ignores the `selected` attribute.
    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let chosen = context.props().chosen as i32;
        if let Some(select) =
            self.0.cast::<HtmlSelectElement>().filter(|it| it.selected_index() != chosen)
        {
            select.set_selected_index(chosen);
        }
    }
}
