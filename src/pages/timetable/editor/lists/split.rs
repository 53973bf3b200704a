//! The form that splits the selected group.

use yew::prelude::*;

use crate::browser;
use crate::pages::scene::{Action, Scene};
use crate::pages::timetable::school::school_of;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Scene,
    pub group: usize,
}

pub enum Message {
    Type(String),
    Split,
}

#[derive(Default)]
pub struct SplitForm {
    typed: String,
    refusal: Option<String>,
}

impl Component for SplitForm {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let Props { scene, group } = context.props();
        match message {
            Message::Type(typed) => *self = Self { typed, refusal: None },
            Message::Split => {
                let Some(mut school) = school_of(&scene.document.content).cloned() else {
                    return false;
                };
                self.refusal = school.split_group(*group, &self.typed).err();
                if self.refusal.is_none() {
                    self.typed.clear();
                    scene.act.emit(Action::from(school));
                }
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (Props { scene, group }, link) = (context.props(), context.link());
        let Some(school) = school_of(&scene.document.content) else { return Html::default() };
        let oninput = link.callback(|event: InputEvent| Message::Type(browser::value_of(&event)));
        let onsubmit = link.callback(|event: SubmitEvent| {
            event.prevent_default();
            Message::Split
        });
        html! {
            <form class="toolbar split" {onsubmit}>
                <label for="split">{format!("Split {} into", school.group_name(*group))}</label>
                <input id="split" placeholder="French / German" autocomplete="off" value={self.typed.clone()} {oninput} />
                <button>{"Split"}</button>
                <p class="grid-reason" role="status">{self.refusal.clone().unwrap_or_default()}</p>
            </form>
        }
    }
}
