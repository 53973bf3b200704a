//! Whose weeks to print.

use std::rc::Rc;

use slotwise_document::Owner;
use yew::prelude::*;

use crate::shell::message::{Dispatch, Output};
use crate::widgets::{button, picker};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Every group, professor and room, with its name.
    pub owners: Rc<Vec<(Owner, String)>>,
    pub dispatch: Dispatch,
}

#[component]
pub fn PrintForm(Props { owners, dispatch }: &Props) -> Html {
    let picked = use_state(|| 0);
    let (names, mut sets): (Vec<_>, Vec<_>) = choices(owners).into_iter().unzip();
    // A search that goes on behind the dialog can come to need fewer rooms.
    let chosen = if *picked < sets.len() { *picked } else { 0 };
    let pages = sets.swap_remove(chosen);
    let on_choose = Callback::from(move |index| picked.set(index));
    let on_print = dispatch.reform(move |()| Output::Print(pages.clone()).into());
    html! {
        <>
            <h3>{"Print"}</h3>
            <div class="form">
                {picker("print-for", "A page for", names, chosen, on_choose)}
                {button("primary", "Print", Some(on_print))}
            </div>
        </>
    }
}

/// The name of each choice, and who gets a page with it.
fn choices(owners: &[(Owner, String)]) -> Vec<(String, Vec<Owner>)> {
    let all = |name: &str, is_included: fn(&Owner) -> bool| {
        (name.to_owned(), owners.iter().map(|(owner, _)| *owner).filter(is_included).collect())
    };
    let mut choices = vec![
        all("All groups", |owner| matches!(owner, Owner::Group(_))),
        all("All teachers", |owner| matches!(owner, Owner::Professor(_))),
        all("All rooms", |owner| matches!(owner, Owner::Room(_))),
    ];
    choices.extend(owners.iter().map(|(owner, name)| (name.clone(), vec![*owner])));
    choices
}
