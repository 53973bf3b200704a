//! A `<select>` that always shows the choice that it is given.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub class: &'static str,
    pub label: AttrValue,
    /// With one, a `<label>` names it.
    pub id: Option<&'static str>,
    pub choices: Vec<String>,
    pub chosen: usize,
    pub onchange: Callback<Event>,
}

pub struct Select(NodeRef);

impl Component for Select {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self(NodeRef::default())
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { class, label, id, choices, onchange, .. } = context.props();
        let option = |(index, choice): (usize, &String)| html! { <option value={index.to_string()}>{choice}</option> };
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
