//! The list of names that opens under a cell as it is typed in.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::widgets::flag;

pub const ID: &str = "completions";

#[derive(Debug, PartialEq)]
pub struct Completion {
    pub label: String,
    /// All that the cell would hold.
    pub text: String,
}

pub struct Completions {
    items: Vec<Completion>,
    pub highlighted: usize,
    /// The list is fixed to the window, so that a short table does not cut it off.
    style: String,
}

impl Completions {
    pub fn under(editor: &HtmlTextAreaElement, items: Vec<Completion>) -> Option<Self> {
        let frame = editor.get_bounding_client_rect();
        let style = format!("--left:{}px;top:{}px", frame.left() as i32, frame.bottom() as i32);
        (!items.is_empty()).then_some(Self { items, highlighted: 0, style })
    }

    pub fn step(&mut self, is_down: bool) {
        let count = self.items.len();
        self.highlighted = (self.highlighted + if is_down { 1 } else { count - 1 }) % count;
    }

    pub fn text(&self) -> &str {
        &self.items[self.highlighted].text
    }

    pub fn highlighted_id(&self) -> String {
        format!("{ID}-{}", self.highlighted)
    }

    pub fn draw(&self, onmousedown: Callback<MouseEvent>) -> Html {
        let option = |(index, item): (usize, &Completion)| {
            html! {
                <li id={format!("{ID}-{index}")} role="option" aria-selected={flag(index == self.highlighted)} data-completion={index.to_string()}>
                    {&item.label}
                </li>
            }
        };
        html! {
            <ul id={ID} role="listbox" aria-label="Known names" style={self.style.clone()} {onmousedown}>
                {self.items.iter().enumerate().map(option).collect::<Html>()}
            </ul>
        }
    }
}
