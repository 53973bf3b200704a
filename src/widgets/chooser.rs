//! A searchable list from which one item, or several, are chosen.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::checkbox;
use super::elements::{block, button, text};
use super::search::{matches_search, search_box};

/// A longer list is narrowed by searching.
const MOST_SHOWN: usize = 120;

#[derive(Default, PartialEq)]
pub struct Item {
    pub label: String,
    /// Other words that it is found by.
    pub keywords: String,
    /// Stands above the first item that has it.
    pub heading: &'static str,
}

impl From<String> for Item {
    fn from(label: String) -> Self {
        Self { label, ..Self::default() }
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub items: Rc<[Item]>,
    /// The items that are ticked at first. Without this, one click chooses one item.
    pub ticked: Option<Vec<usize>>,
    /// Is given the chosen items, in the order in which they were chosen.
    pub on_done: Callback<Vec<usize>>,
}

pub enum Message {
    Search(String),
    Take(usize),
    /// Enter takes the first match.
    TakeFirst,
}

pub struct Chooser {
    search: String,
    ticked: Vec<usize>,
}

impl Component for Chooser {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self { search: String::new(), ticked: context.props().ticked.clone().unwrap_or_default() }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        let taken = match message {
            Message::Search(search) => {
                self.search = search;
                return true;
            }
            Message::Take(item) => item,
            Message::TakeFirst => match self.matches(props).first() {
                Some(&first) => first,
                None => return false,
            },
        };
        match self.ticked.iter().position(|&item| item == taken) {
            _ if props.ticked.is_none() => props.on_done.emit(vec![taken]),
            Some(position) => _ = self.ticked.remove(position),
            None => self.ticked.push(taken),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let (matches, mut lines, mut heading) = (self.matches(props), Vec::new(), "");
        for &index in matches.iter().take(MOST_SHOWN) {
            let item = &props.items[index];
            if std::mem::replace(&mut heading, item.heading) != item.heading {
                lines.push(text("h3", "", item.heading));
            }
            let take = link.callback(move |()| Message::Take(index));
            lines.push(match props.ticked {
                Some(_) => checkbox(&item.label, "", self.ticked.contains(&index), take),
                None => button("quiet", &item.label, Some(take)),
            });
        }
        match matches.len() {
            0 => lines.push(text("p", "muted", "Nothing matches.")),
            count if count > MOST_SHOWN => {
                lines.push(text("p", "muted", "Search to see the others."))
            }
            _ => {}
        }
        let ticked = self.ticked.clone();
        let done = props.on_done.reform(move |()| ticked.clone());
        let onsubmit = link.callback(|event: SubmitEvent| {
            event.prevent_default();
            Message::TakeFirst
        });
        html! {
            <>
                <form {onsubmit}>{search_box("Search", &self.search, link.callback(Message::Search))}</form>
                {block("div", "chooser", lines)}
                if props.ticked.is_some() {
                    {button("primary", "Done", (!self.ticked.is_empty()).then_some(done))}
                }
            </>
        }
    }
}

impl Chooser {
    /// What was ticked at first stays on top, so that it is seen in a long list.
    fn matches(&self, props: &Props) -> Vec<usize> {
        let first = props.ticked.as_deref().unwrap_or_default();
        let others = (0..props.items.len()).filter(|index| !first.contains(index));
        let is_match = |&index: &usize| {
            let Item { label, keywords, .. } = &props.items[index];
            self.search.is_empty() || matches_search(&format!("{label} {keywords}"), &self.search)
        };
        first.iter().copied().chain(others).filter(is_match).collect()
    }
}
