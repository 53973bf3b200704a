//! Lines of news above the panes.

use yew::Callback;

use crate::storage::Trouble;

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
    pub offers: Vec<(String, Callback<()>)>,
}

impl Notice {
    pub fn news(topic: Topic, text: impl Into<String>) -> Self {
        Self { topic, text: text.into(), is_warning: false, offers: Vec::new() }
    }

    pub fn warning(topic: Topic, text: impl Into<String>) -> Self {
        Self { is_warning: true, ..Self::news(topic, text) }
    }

    pub fn of_storage(trouble: Trouble) -> Self {
        let text = match trouble {
            Trouble::Refused => "This browser's storage is full or blocked, so your work is not being autosaved.".into(),
            Trouble::NotPromised => "Your work is autosaved, but this browser has not promised to keep it. It may erase it when short of space, or after a time without a visit.".into(),
            Trouble::Forked => "Another tab has changed this document too. Yours goes on as a copy, and both are in Recent.".into(),
            Trouble::Unreadable(why) => format!("An autosaved document could not be opened, and is left as it is. {why}"),
        };
        Self::warning(Topic::Storage, text)
    }

    pub fn offering(mut self, label: impl Into<String>, on_accept: Callback<()>) -> Self {
        self.offers.push((label.into(), on_accept));
        self
    }
}

/// The latest notice on each topic, oldest first.
#[derive(Default)]
pub struct Notices(Vec<Notice>);

impl Notices {
    pub fn tell(&mut self, notice: Notice) {
        self.dismiss(notice.topic);
        self.0.push(notice);
    }

    pub fn dismiss(&mut self, topic: Topic) {
        self.0.retain(|notice| notice.topic != topic);
    }

    pub fn iter(&self) -> impl Iterator<Item = &Notice> {
        self.0.iter()
    }

    pub fn warning_on(&self, topic: Topic) -> Option<&str> {
        let notice = self.iter().find(|notice| notice.topic == topic && notice.is_warning)?;
        Some(&notice.text)
    }
}
