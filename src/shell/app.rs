//! The root component: all state, and the one place where messages change it.

use std::rc::Rc;

use gloo::events::EventListener;
use slotwise_document::mistake::Place;
use slotwise_document::{Document, Kind};
use yew::html::Scope;
use yew::prelude::*;

use super::dialogs::Dialog;
use super::intake::Intake;
use super::notices::{Notice, Topic};
use super::output::Output;
use super::{listeners, route};
use crate::browser::now;
use crate::desk::{Desk, Status, Version, Work};
use crate::files::Files;
use crate::pages::{self, Action, Page};
use crate::solving::{self, Goal, Outcome, Pool, Run};
use crate::storage::{self, Autosave, Stored, Trouble};

pub enum Message {
    Navigated,
    Restored(Kind, Option<Stored>),
    Act(Action),
    Solver(solving::Event),
    Intake(Intake),
    Output(Output),
    /// Undo when true, redo when false.
    Travel(bool),
    Save,
    Show(Option<Dialog>),
    Tell(Notice),
    Trouble(Trouble),
    Dismiss(Topic),
    CancelFiles,
    /// Something outside the state has changed, such as whether the file worker is busy.
    Redraw,
}

/// What the editor pane shows of the document.
#[derive(Default)]
pub struct Viewpoint {
    /// Tells loaded documents apart, so that each gets a fresh editor.
    pub serial: u32,
    pub tab: usize,
    pub case: usize,
    pub reveal: Option<Rc<Place>>,
}

pub struct App {
    pub(super) link: Scope<Self>,
    pub(super) kind: Kind,
    /// A page has its desk once its autosave has been looked for.
    pub(super) desks: [Option<Desk>; Kind::ALL.len()],
    pub(super) viewpoint: Viewpoint,
    /// What to do once this page has its desk.
    pub(super) postponed: Option<Intake>,
    pub(super) dialog: Option<Dialog>,
    pub(super) notices: Vec<Notice>,
    pub(super) files: Files,
    pub(super) autosave: Autosave,
    pub(super) act: Callback<Action>,
    pool: Pool,
    /// The last number given to a document.
    serial: u32,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        let autosave = Autosave::new(link.callback(Message::Trouble));
        link.send_message(Message::Navigated);
        Self {
            link: link.clone(),
            kind: route::current().0,
            desks: Default::default(),
            viewpoint: Viewpoint::default(),
            postponed: None,
            dialog: None,
            notices: Vec::new(),
            files: Files::default(),
            act: link.callback(Message::Act),
            pool: Pool::new(link.callback(Message::Solver)),
            serial: 0,
            _listeners: listeners::attach(link, &autosave),
            autosave,
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Navigated => self.navigate(),
            Message::Restored(kind, stored) => self.furnish(kind, stored),
            Message::Act(action) => _ = self.perform(action),
            Message::Solver(event) => return self.hear_solver(event),
            Message::Intake(intake) => self.take_in(intake),
            Message::Output(output) => _ = self.put_out(output),
            Message::Travel(is_back) => self.change(|desk| desk.travel(is_back)),
            Message::Save => _ = self.put_out(Output::Save),
            Message::Show(dialog) => self.dialog = dialog,
            Message::Tell(notice) => self.tell(notice),
            Message::Trouble(trouble) => self.tell_trouble(trouble),
            Message::Dismiss(topic) => self.dismiss(topic),
            Message::Redraw => {}
            Message::CancelFiles => self.files = Files::default(),
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.frame()
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        super::dialogs::sync_with_browser(self.dialog.is_some());
    }
}

impl App {
    pub(super) fn page(&self) -> &'static dyn Page {
        pages::page(self.kind)
    }

    pub(super) fn desk(&self) -> Option<&Desk> {
        self.desks[self.kind as usize].as_ref()
    }

    pub(super) fn desk_mut(&mut self) -> Option<&mut Desk> {
        self.desks[self.kind as usize].as_mut()
    }

    /// A callback that sends a message.
    pub(super) fn on(&self, message: impl Fn() -> Message + 'static) -> Callback<()> {
        self.link.callback(move |()| message())
    }

    pub(super) fn next_number(&mut self) -> u32 {
        self.serial += 1;
        self.serial
    }

    /// Changes the document, then saves and solves it.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Desk) -> Work) {
        if let Some(work) = self.desk_mut().map(change) {
            self.save();
            self.start(work);
        }
    }

    fn navigate(&mut self) {
        let (kind, shared) = route::current();
        if shared.is_some() {
            route::replace(kind);
        }
        self.turn_to(kind);
        if let Some(shared) = shared {
            self.take_in(Intake::Link(shared));
        }
    }

    pub(super) fn turn_to(&mut self, kind: Kind) {
        if kind == self.kind && self.desk().is_some() {
            return;
        }
        self.pause();
        self.pool.cancel();
        (self.kind, self.viewpoint, self.dialog, self.postponed) =
            (kind, Viewpoint::default(), None, None);
        self.dismiss(Topic::Files);
        gloo::utils::document().set_title(&format!("{} · Slotwise", self.page().label()));
        match self.desk_mut() {
            Some(desk) if desk.status == Status::Solving => {
                let work = desk.open();
                self.start(work);
            }
            Some(_) => {}
            None => {
                let link = self.link.clone();
                self.link.send_future(async move {
                    let stored = storage::restore(kind)
                        .await
                        .map_err(|trouble| link.send_message(Message::Trouble(trouble)));
                    Message::Restored(kind, stored.ok().flatten())
                });
            }
        }
    }

    /// Gives a page its desk, with the autosaved document or else the first example.
    fn furnish(&mut self, kind: Kind, stored: Option<Stored>) {
        if kind != self.kind || self.desk().is_some() {
            return;
        }
        let version = match stored {
            Some(stored) => self.adopt(stored),
            None => {
                Version { number: None, document: Rc::new(self.page().examples()[0].document()) }
            }
        };
        self.viewpoint.tab = if version.document.draft.is_some() { pages::TEXT_TAB } else { 0 };
        let work = self.desks[kind as usize].insert(Desk::new(version)).open();
        self.start(work);
        if let Some(intake) = self.postponed.take() {
            self.take_in(intake);
        }
    }

    pub(super) fn adopt(&mut self, stored: Stored) -> Version {
        let number = (!stored.is_example())
            .then(|| self.autosave.number_of(&stored).unwrap_or_else(|| self.next_number()));
        Version { number, document: self.autosave.adopt(number, stored) }
    }

    fn perform(&mut self, action: Action) -> Option<()> {
        let (number, document) = (self.next_number(), self.desk()?.document().clone());
        self.viewpoint.reveal = None;
        match action {
            Action::Edit(content) => {
                self.change(|desk| desk.edit(Document::new(&document.title, content), None, number))
            }
            Action::Retitle(title) => self.change(|desk| {
                desk.edit(Document { title, ..Document::clone(&document) }, Some(now()), number)
            }),
            Action::Type(text) => self.change(|desk| desk.type_text(text, now(), number)),
            Action::ShowTab(tab) => self.viewpoint.tab = tab,
            Action::ShowCase(case) => self.viewpoint.case = case,
            Action::Reveal(place) => {
                let (tab, case) =
                    self.page().whereabouts(&document.content, place, self.viewpoint.tab);
                self.viewpoint =
                    Viewpoint { tab, case, reveal: Some(Rc::new(place)), ..self.viewpoint };
            }
            Action::Retry => self.change(Desk::open),
            Action::Optimise => self.change(Desk::optimise),
            Action::Cancel => {
                self.pool.cancel();
                self.receive(Outcome::Failed("You stopped the solver.".into()));
            }
            Action::Pause => self.pause(),
            Action::Resume => {
                let &Run { number, goal, .. } = self.desk()?.fresh()?.run()?;
                match self.pool.resume(number) {
                    Some(run) => self.receive(Outcome::Searched(run)),
                    None if goal == Goal::Repair => self.change(Desk::open),
                    None => self.change(Desk::optimise),
                }
            }
            Action::CheckAnswer => self.dialog = Some(Dialog::Check(String::new())),
            Action::CopyAnswer => self.put_out(Output::Copy)?,
        }
        Some(())
    }

    fn pause(&mut self) {
        if let Some(run) = self.pool.pause() {
            self.receive(Outcome::Searched(run));
        }
    }

    fn start(&mut self, work: Work) {
        match work {
            Work::Solve(compiled, goal) => {
                if let Some(failure) = self.pool.solve(compiled, goal) {
                    self.receive(failure);
                }
            }
            Work::Cancel => self.pool.cancel(),
            Work::Nothing => {}
        }
    }

    fn hear_solver(&mut self, event: solving::Event) -> bool {
        let (outcome, has_crashed) = self.pool.receive(event);
        if has_crashed {
            self.tell(Notice::warning(
                Topic::Solver,
                "A solver crashed and has been replaced. Nothing was lost.",
            ));
        }
        outcome.map(|outcome| self.receive(outcome)).is_some() || has_crashed
    }

    fn receive(&mut self, outcome: Outcome) {
        // An untouched example is not worth a save: it would open again just the same.
        if self
            .desk_mut()
            .is_some_and(|desk| desk.receive(outcome) && desk.history.present().number.is_some())
        {
            self.save();
        }
    }

    fn save(&self) {
        if let Some(Version { number, document }) = self.desk().map(|desk| desk.history.present()) {
            self.autosave.save(*number, document.clone());
        }
    }
}
