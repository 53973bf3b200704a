//! Asks about input that can be read in more than one way.

use slotwise_formats::read::Choice;
use yew::prelude::*;

use crate::shell::message::{Dispatch, Intake, Source};
use crate::widgets::button;

pub fn view(source: &Source, question: &str, choices: &[Choice], dispatch: &Dispatch) -> Html {
    let choice_button = |choice: &Choice| {
        let mut source = source.clone();
        source.options.choice = Some(choice.id.clone());
        let read_again = dispatch.reform(move |()| Intake::Read(source.clone()).into());
        button("choice", &choice.label, Some(read_again))
    };
    html! {
        <>
            <p>{question}</p>
            <div class="choices">{for choices.iter().map(choice_button)}</div>
        </>
    }
}
