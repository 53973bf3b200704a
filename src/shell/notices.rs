//! Lines of news above the panes. Each topic shows only its latest.

use yew::prelude::*;

use super::app::{App, Message};
use crate::storage::Trouble;
use crate::widgets::{block, button, text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    /// What was last read or written.
    Files,
    Storage,
    Solver,
    Release,
}

pub struct Notice {
    pub topic: Topic,
    pub text: String,
    pub is_warning: bool,
    pub offer: Option<(String, Callback<()>)>,
}

impl Notice {
    pub fn news(topic: Topic, text: impl Into<String>) -> Self {
        Self { topic, text: text.into(), is_warning: false, offer: None }
    }

    pub fn warning(topic: Topic, text: impl Into<String>) -> Self {
        Self { is_warning: true, ..Self::news(topic, text) }
    }

    pub fn offering(self, label: impl Into<String>, on_accept: Callback<()>) -> Self {
        Self { offer: Some((label.into(), on_accept)), ..self }
    }
}

impl App {
    pub(super) fn tell(&mut self, notice: Notice) {
        self.dismiss(notice.topic);
        self.notices.push(notice);
    }

    pub(super) fn dismiss(&mut self, topic: Topic) {
        self.notices.retain(|notice| notice.topic != topic);
    }

    pub(super) fn tell_trouble(&mut self, trouble: Trouble) {
        let text = match trouble {
            Trouble::Refused => "This browser's storage is full or blocked, so your work is not being autosaved.".into(),
            Trouble::Forked => "Another tab has changed this document too. Yours goes on as a copy, and both are in Recent.".into(),
            Trouble::Unreadable(why) => format!("An autosaved document could not be opened, and is left as it is. {why}"),
        };
        self.tell(
            Notice::warning(Topic::Storage, text)
                .offering("Save a file", self.on(|| Message::Save)),
        );
    }

    pub(super) fn notices(&self) -> Html {
        let line = |notice: &Notice| {
            let topic = notice.topic;
            let offer = notice
                .offer
                .as_ref()
                .map(|(label, on_accept)| button("", label, Some(on_accept.clone())));
            let dismiss =
                button("quiet", "Dismiss", Some(self.on(move || Message::Dismiss(topic))));
            let class = if notice.is_warning { "notice warning" } else { "notice" };
            block(
                "div",
                class,
                [text("p", "", notice.text.clone()), offer.unwrap_or_default(), dismiss],
            )
        };
        let busy = self.files.is_busy().then(|| {
            block(
                "div",
                "notice busy",
                [
                    text("p", "", "Working on the file…"),
                    button("", "Cancel", Some(self.on(|| Message::CancelFiles))),
                ],
            )
        });
        html! { <div class="notices" role="status">{self.notices.iter().map(line).chain(busy).collect::<Html>()}</div> }
    }
}
