//! A page's examples and empty beginnings, and the form that makes a random problem.

use std::collections::BTreeMap;

use slotwise_document::{Document, Kind};
use yew::prelude::*;

use crate::pages::{self, Dimension, Example, Page};
use crate::shell::message::{Dispatch, Intake, Message, Output};
use crate::shell::notice::{Notice, Topic};
use crate::widgets::{Field, block, button, choice};

/// What has been typed for each dimension, by its label.
type Sizes = BTreeMap<&'static str, String>;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub kind: Kind,
    pub refusal: Option<String>,
    pub dispatch: Dispatch,
}

#[component]
pub fn Examples(Props { kind, refusal, dispatch }: &Props) -> Html {
    let page = pages::page(*kind);
    let sizes = use_state(Sizes::new);

    let example_button = |(index, example): (usize, &Example)| {
        let load = dispatch.reform(move |()| Intake::Example(index).into());
        choice(example.title, example.note, Some(load))
    };
    let size_field = |&Dimension { label, usual }: &Dimension| {
        let value = sizes.get(label).cloned().unwrap_or_default();
        let sizes = sizes.clone();
        let on_input = Callback::from(move |text| {
            let mut changed = Sizes::clone(&sizes);
            changed.insert(label, text);
            sizes.set(changed);
        });
        Field { placeholder: usual.to_string(), ..Field::new(label, label, &value, on_input) }
            .html()
    };
    let on_generate = {
        let sizes = sizes.clone();
        dispatch.reform(move |()| generate(page, &sizes))
    };
    html! {
        <>
            <div class="choices">{for page.examples().iter().enumerate().map(example_button)}</div>
            <h3>{"A random problem"}</h3>
            <div class="form">
                {for page.dimensions().iter().map(size_field)}
                {button("primary", "Generate", Some(on_generate))}
            </div>
            if let Some(refusal) = refusal {
                <p class="hint warning">{refusal}</p>
            }
        </>
    }
}

pub fn beginnings(kind: Kind, dispatch: &Dispatch) -> Html {
    let offer = |beginning: &'static Example| {
        let begin = dispatch.reform(|()| {
            Intake::Load(Document::new("", beginning.document().content), None).into()
        });
        choice(beginning.title, beginning.note, Some(begin))
    };
    let template = (kind == Kind::Timetable).then(|| {
        let download = dispatch.reform(|()| Output::Template.into());
        choice(
            "A workbook to fill in",
            "Describe the school in Excel or LibreOffice, then open it here",
            Some(download),
        )
    });
    block("div", "choices", pages::page(kind).beginnings().iter().map(offer).chain(template))
}

fn generate(page: &dyn Page, sizes: &Sizes) -> Message {
    match pages::random(page, |label| sizes.get(label).cloned().unwrap_or_default()) {
        Ok(content) => Intake::Load(Document::new("Random problem", content), None).into(),
        Err(why) => Message::Tell(Notice::warning(Topic::Files, why)),
    }
}
