//! Whose calendar to write, from when, and for how long.

use std::rc::Rc;

use slotwise_document::Owner;
use slotwise_formats::export::{self, DEFAULT_WEEKS, Format};
use yew::prelude::*;

use crate::shell::message::{Dispatch, Message, Output};
use crate::shell::notice::{Notice, Topic};
use crate::widgets::{Field, button, picker};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Every group, professor and room, with its name.
    pub owners: Rc<Vec<(Owner, String)>>,
    /// Says what a calendar assumes where it is not told.
    pub defaults: String,
    pub dispatch: Dispatch,
}

#[component]
pub fn CalendarForm(Props { owners, defaults, dispatch }: &Props) -> Html {
    let chosen = use_state(|| 0);
    let from = use_state(String::new);
    let weeks = use_state(String::new);

    let names: Vec<String> = std::iter::once("Everyone".into()).chain(people(owners)).collect();
    let on_download = {
        let for_name = names.get(*chosen).filter(|_| *chosen > 0).cloned();
        let (from, weeks, dispatch) = (from.clone(), weeks.clone(), dispatch.clone());
        move |()| download(for_name.clone(), &from, &weeks, &dispatch)
    };
    let from = Field { kind: Some("date"), ..bound_to("calendar-from", "From", from) };
    let placeholder = DEFAULT_WEEKS.to_string();
    let weeks = Field { placeholder, ..bound_to("calendar-weeks", "Weeks", weeks) };
    let setter = chosen.setter();
    let on_choose = Callback::from(move |index| setter.set(index));
    html! {
        <>
            <h3>{"Calendar"}</h3>
            <div class="form">
                {picker("calendar-for", "For", names, *chosen, on_choose)}
                {from.html()}
                {weeks.html()}
                {button("primary", "Download", Some(on_download.into()))}
            </div>
            <p class="muted">{defaults}</p>
        </>
    }
}

fn bound_to(id: &'static str, label: &'static str, text: UseStateHandle<String>) -> Field {
    let setter = text.setter();
    Field::new(id, label, &text, Callback::from(move |typed| setter.set(typed)))
}

/// The groups and professors, by names that tell them apart.
fn people(owners: &[(Owner, String)]) -> impl Iterator<Item = String> {
    let is_shared = |name: &String| owners.iter().filter(|(_, other)| other == name).count() > 1;
    owners.iter().filter_map(move |(owner, name)| match owner {
        Owner::Room(_) => None,
        Owner::Group(_) if is_shared(name) => Some(format!("Group {name}")),
        Owner::Professor(_) if is_shared(name) => Some(format!("Professor {name}")),
        _ => Some(name.clone()),
    })
}

fn download(for_name: Option<String>, from: &str, weeks: &str, dispatch: &Dispatch) {
    let Ok(weeks) = filled_in(weeks).map(str::parse).transpose() else {
        let refusal = "No calendar was made: Weeks must be a whole number.";
        dispatch.emit(Message::CloseDialog);
        dispatch.emit(Message::Tell(Notice::warning(Topic::Files, refusal)));
        return;
    };
    let from = filled_in(from).map(String::from);
    let options = export::Options { for_name, from, weeks, ..export::Options::default() };
    dispatch.emit(Output::File(Format::Ics, options).into());
}

fn filled_in(text: &str) -> Option<&str> {
    Some(text.trim()).filter(|text| !text.is_empty())
}
