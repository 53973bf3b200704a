//! Checks an answer to a small problem, in the file worker, soon after it is typed or pasted.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use slotwise_document::saved;
use yew::prelude::*;

use crate::browser;
use crate::desk::Solved;
use crate::files::{Files, Product, Reply, Request};
use crate::widgets::text;

/// Each check sends the whole document to the worker, so it waits for a pause between keys.
const TYPING_PAUSE_MS: u32 = 250;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub solved: Rc<Solved>,
}

pub enum Message {
    Typed(String),
    Paused,
    Judged(Reply),
}

#[derive(Default)]
pub struct Judge {
    answer: String,
    verdict: String,
    files: Files,
    pause: Option<Timeout>,
}

impl Component for Judge {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (link, solved) = (context.link().clone(), &context.props().solved);
        match message {
            Message::Typed(answer) => {
                (self.answer, self.verdict) = (answer, String::new());
                self.pause =
                    Some(Timeout::new(TYPING_PAUSE_MS, move || link.send_message(Message::Paused)));
            }
            Message::Paused => {
                if let Some(best) = solved.answer().filter(|_| !self.answer.trim().is_empty()) {
                    let request = Request::WriteAnswer(
                        saved::write(&solved.document),
                        best,
                        Product::Verdict(self.answer.clone()),
                    );
                    self.files.ask(&request, link.callback(Message::Judged));
                    (self.pause, self.verdict) = (None, "Checking…".into());
                }
            }
            // It is about an earlier text.
            Message::Judged(_) if self.pause.is_some() || self.files.is_busy() => {}
            Message::Judged(reply) => {
                self.verdict = reply.text().unwrap_or_else(|mistake| mistake.message)
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let oninput =
            context.link().callback(|event: InputEvent| Message::Typed(browser::value_of(&event)));
        html! {
            <>
                {text("p", "", "Paste an answer to this problem, as the contest wants it or as Slotwise's JSON. Any best answer is right.")}
                <textarea aria-label="Answer" rows="5" spellcheck="false" value={self.answer.clone()} {oninput} />
                <div class="verdict lines" role="status">{self.verdict.clone()}</div>
            </>
        }
    }
}
