//! The office's dialog and its tabs.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use slotwise_document::bulletin::Bulletin;
use slotwise_document::{Content, Document, School, saved};
use yew::prelude::*;

use super::calendars::CalendarsTab;
use super::cover::CoverTab;
use super::dossier::{Change, Dossier};
use super::link::{self, Tab};
use super::print::PrintTab;
use super::versions::VersionsTab;
use crate::widgets::{Modal, switcher};

const TABS: [Tab; 4] = [Tab::Print, Tab::Calendars, Tab::Versions, Tab::Cover];
const NAMES: [&str; 4] = ["Print", "Calendars and web", "Versions", "Cover"];

pub enum Message {
    Open(String),
    Close,
    Show(Tab),
    Change(Change),
}

pub struct Office {
    /// Without one it is closed.
    dossier: Option<Dossier>,
    tab: Tab,
    _listeners: [EventListener; 2],
}

impl Component for Office {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let listen = |name: &'static str, message: fn(String) -> Message| {
            let scope = context.link().clone();
            EventListener::new(&window(), name, move |event| {
                scope.send_message(message(link::text_of(event).unwrap_or_default()))
            })
        };
        Self {
            dossier: None,
            tab: Tab::Print,
            _listeners: [
                listen(link::OPEN, Message::Open),
                listen(link::CLOSE, |_| Message::Close),
            ],
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Open(text) => {
                self.dossier = self.open(&text, context.link().callback(Message::Change))
            }
            Message::Close => self.dossier = None,
            Message::Show(tab) => self.tab = tab,
            Message::Change(change) => {
                self.dossier = self.dossier.take().map(|dossier| changed(dossier, change))
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let on_tab = context.link().callback(|index: usize| Message::Show(TABS[index]));
        let title = self.dossier.as_ref().map(|_| "The timetable in use");
        let body = self.dossier.clone().map(|dossier| match (self.tab, dossier.bulletin.clone()) {
            (Tab::Versions, _) => html! { <VersionsTab {dossier} /> },
            (_, Err(why)) => html! { <p class="hint warning">{format!("There is no whole and valid timetable yet. {why}")}</p> },
            (Tab::Print, Ok(_)) => html! { <PrintTab {dossier} /> },
            (Tab::Calendars, Ok(_)) => html! { <CalendarsTab {dossier} /> },
            (Tab::Cover, Ok(_)) => html! { <CoverTab {dossier} /> },
        });
        html! {
            <Modal {title} on_close={context.link().callback(|()| Message::Close)}>
                {switcher("tabs", "Uses of the timetable", &NAMES, self.tab as usize, &on_tab)}
                <div class="office">{body.unwrap_or_default()}</div>
            </Modal>
        }
    }
}

impl Office {
    fn open(&mut self, text: &str, on_change: Callback<Change>) -> Option<Dossier> {
        let (tab, document) = text.split_at_checked(1)?;
        self.tab = *TABS.get(tab.parse::<usize>().ok()?)?;
        let Document { title, content: Content::Timetable(school), .. } =
            saved::read(document).ok()?
        else {
            return None;
        };
        Some(Dossier {
            bulletin: Bulletin::of_stored(&title, &school).map(Rc::new),
            title,
            school: school.into(),
            on_change,
        })
    }
}

/// Tells the page, which saves it as a step that can be undone.
fn changed(mut dossier: Dossier, change: Change) -> Dossier {
    let (title, school, has_new_lessons) = match change {
        Change::Title(title) => (title, School::clone(&dossier.school), false),
        Change::Records(school) => (dossier.title.clone(), *school, false),
        Change::Whole(school) => (dossier.title.clone(), *school, true),
    };
    if title == dossier.title && school == *dossier.school {
        return dossier;
    }
    link::send(
        link::EDITED,
        &saved::write(&Document::new(&title, Content::Timetable(Box::new(school.clone())))),
    );
    if has_new_lessons {
        dossier.bulletin = Bulletin::of_stored(&title, &school).map(Rc::new);
    } else if let Ok(bulletin) = &mut dossier.bulletin {
        let bulletin = Rc::make_mut(bulletin);
        (bulletin.title, bulletin.school) = (title.clone(), school.clone());
    }
    Dossier { title, school: Rc::new(school), ..dossier }
}
