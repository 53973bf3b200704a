//! Checks a timetable answer as it is typed or pasted.

use std::rc::Rc;

use slotwise_document::Document;
use yew::prelude::*;

use crate::pages::{Action, timetable};
use crate::shell::message::{Dispatch, Message};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The text to begin with.
    pub pasted: String,
    pub document: Rc<Document>,
    pub dispatch: Dispatch,
}

#[component]
pub fn Check(Props { pasted, document, dispatch }: &Props) -> Html {
    let answer = use_state(|| pasted.clone());
    let setter = answer.setter();
    let on_type = Callback::from(move |text| setter.set(text));
    let dispatch = dispatch.clone();
    let on_accept = Callback::from(move |content| {
        dispatch.emit(Message::CloseDialog);
        dispatch.emit(Message::Act(Action::Edit(content)));
    });
    timetable::answer_check(&document.content, &answer, on_type, on_accept).into_iter().collect()
}
