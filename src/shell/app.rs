//! The root component: the shell's state, and the one reducer that changes it.

use std::rc::Rc;

use gloo::events::EventListener;
use slotwise_document::mistake::Place;
use slotwise_document::{Kind, saved};
use yew::prelude::*;

use super::message::{Dialog, Dispatch, Intake, Message, Office, Output, Source};
use super::notice::{Notice, Notices, Topic};
use super::viewpoint::Viewpoint;
use super::workbench::{Heard, Workbench};
use super::{dialogs, intake, listeners, output, route, views};
use crate::browser;
use crate::desk::{Desk, Snapshot};
use crate::files::{Files, Request};
use crate::office::link::{self, Tab};
use crate::pages::Action;
use crate::solving::Pool;
use crate::storage::{self, Autosave, Stored, Trouble};

pub struct App {
    workbench: Workbench,
    viewpoint: Viewpoint,
    dialog: Option<Dialog>,
    notices: Notices,
    files: Files,
    /// What to do once this page has its desk.
    postponed: Option<Intake>,
    /// The tab to open once the office has loaded.
    awaited_office: Option<Tab>,
    /// Whether the browser may erase autosaves. Most may, so it gets a mark and not a notice.
    may_lose_autosaves: bool,
    // Callbacks are compared by address, so these two are made once to keep props equal.
    dispatch: Dispatch,
    act: Callback<Action>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let dispatch: Dispatch = context.link().callback(|message: Message| message);
        let autosave = Autosave::new(dispatch.reform(Message::Trouble));
        let pool = Pool::new(dispatch.reform(Message::Solver));
        dispatch.emit(Message::Navigated);
        Self {
            workbench: Workbench::new(route::current().0, pool, autosave.clone()),
            viewpoint: Viewpoint::default(),
            dialog: None,
            notices: Notices::default(),
            files: Files::default(),
            postponed: None,
            awaited_office: None,
            may_lose_autosaves: false,
            act: dispatch.reform(Message::Act),
            _listeners: listeners::attach(&dispatch, autosave),
            dispatch,
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        self.reduce(message)
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Self { workbench, viewpoint, notices, dispatch, act, .. } = self;
        let (kind, desk) = (workbench.kind(), workbench.desk());
        let surroundings = dialogs::Surroundings {
            kind,
            desk,
            refusal: notices.warning_on(Topic::Files),
            dispatch,
        };
        html! {
            <>
                {views::header(kind, desk, dispatch)}
                <main>
                    if let Some(desk) = desk {
                        {views::title_bar(kind, desk, self.may_lose_autosaves, dispatch)}
                        {views::notices(notices, self.files.is_busy() || self.awaited_office.is_some(), dispatch)}
                        {views::panes(kind, desk, viewpoint, act)}
                    }
                </main>
                {dialogs::view(self.dialog.as_ref(), &surroundings)}
            </>
        }
    }
}

impl App {
    /// Tells whether there may be anything new to draw.
    fn reduce(&mut self, message: Message) -> bool {
        match message {
            Message::Navigated => self.navigate(),
            Message::Restored(kind, stored) => self.furnish(kind, stored),
            Message::Act(action) => self.perform(action),
            Message::Solver(event) => match self.workbench.hear(event) {
                Heard::Nothing => return false,
                Heard::Outcome => {}
                Heard::Crash => self.notices.tell(Notice::warning(
                    Topic::Solver,
                    "A solver crashed and has been replaced. Nothing was lost.",
                )),
            },
            Message::Intake(intake) => self.take_in(intake),
            Message::Output(output) => self.put_out(output),
            Message::Office(step) => self.visit_office(step),
            Message::Undo => self.workbench.change(Desk::undo),
            Message::Redo => self.workbench.change(Desk::redo),
            Message::Save => {
                if let Some(desk) = self.workbench.desk_for_output() {
                    output::save(desk.document());
                }
            }
            Message::Show(dialog) => self.dialog = Some(dialog),
            Message::CloseDialog => self.dialog = None,
            Message::Tell(notice) => self.notices.tell(notice),
            Message::Trouble(Trouble::NotPromised) => self.may_lose_autosaves = true,
            Message::ExplainAutosave => self.warn_of(Trouble::NotPromised),
            Message::Trouble(trouble) => self.warn_of(trouble),
            Message::Dismiss(topic) => self.notices.dismiss(topic),
            Message::CancelFiles => (self.files, self.awaited_office) = (Files::default(), None),
            Message::Delivered => {}
        }
        true
    }

    fn perform(&mut self, action: Action) {
        self.viewpoint.reveal.take_if(|_| !matches!(action, Action::Ask(_)));
        match action {
            Action::Edit(content) => self.workbench.edit(content),
            Action::Retitle(title) => self.workbench.retitle(title),
            Action::Type(text) => self.workbench.type_text(text),
            Action::ShowTab(tab) => self.viewpoint.tab = tab,
            Action::ShowCase(case) => self.viewpoint.case = case,
            Action::Ask(choice) => self.viewpoint.asked = choice,
            Action::Reveal(place) => self.reveal(place),
            Action::Retry => self.workbench.change(Desk::open),
            Action::Optimise => self.workbench.change(Desk::optimise),
            Action::Closest => self.workbench.change(Desk::seek_closest),
            Action::EndGuide => {
                self.viewpoint.is_guided = false;
                browser::focus_soon(".pane.answer");
            }
            Action::Cancel => self.workbench.cancel(),
            Action::Pause => self.workbench.pause(),
            Action::Resume => self.workbench.resume(),
            Action::CheckAnswer => self.dialog = Some(Dialog::Check(String::new())),
            Action::CopyAnswer => self.put_out(Output::CopyAnswer),
        }
    }

    fn take_in(&mut self, intake: Intake) {
        if let Some(kind) = intake.page().filter(|&kind| kind != self.workbench.kind()) {
            route::replace(kind);
            self.turn_to(kind);
        }
        let Some(desk) = self.workbench.desk() else {
            self.postponed = Some(intake);
            return;
        };
        let kind = self.workbench.kind();
        match intake {
            Intake::Browse => views::choose_file(),
            Intake::Files(files) => self.dispatch_later(intake::read_files(kind, files)),
            Intake::Accept(document, reviewed) => {
                self.take_in(intake::accept(document, &reviewed, &self.dispatch))
            }
            Intake::Paste(text) if intake::is_timetable_answer(desk, &text) => {
                self.dialog = Some(Dialog::Check(text));
            }
            Intake::Paste(text) => self.read(intake::pasted(kind, text)),
            Intake::Link(shared) => {
                self.files.ask(&Request::ReadLink(shared), self.dispatch.reform(intake::open_link));
            }
            Intake::Read(source) => self.read(source),
            Intake::Reading(source, reply) => {
                self.reduce(intake::follow_reading(kind, source, reply, &self.dispatch));
            }
            Intake::Load(document, notice) => {
                let version = self.workbench.numbered(document);
                self.load(version);
                if let Some(notice) = notice {
                    self.notices.tell(notice);
                }
            }
            Intake::Example(index) => self.load(self.workbench.example(index)),
            Intake::Recent(stored) => {
                let version = self.workbench.adopt(stored);
                self.load(version);
            }
            Intake::ListRecent => self.dispatch_later(intake::list_recent()),
            Intake::DeleteRecent(id) => self.dispatch_later(intake::delete_recent(id)),
        }
    }

    fn visit_office(&mut self, step: Office) {
        match step {
            Office::Wanted(tab) => {
                (self.dialog, self.awaited_office) = (None, Some(tab));
                link::send(link::WANTED, "");
            }
            Office::Ready => {
                let Some(tab) = self.awaited_office.take() else { return };
                self.workbench.settle();
                if let Some(desk) = self.workbench.desk() {
                    link::send(
                        link::OPEN,
                        &format!("{}{}", tab as usize, saved::write(desk.document())),
                    );
                }
            }
            Office::Failed => {
                self.awaited_office = None;
                let why = "That part of Slotwise could not be loaded. Check the connection and reload; your work is kept.";
                self.notices.tell(Notice::warning(Topic::Files, why));
            }
            Office::Edited(text) => match saved::read(&text) {
                Ok(document) => self.workbench.replace(document),
                Err(mistake) => {
                    self.leave_office();
                    self.notices.tell(Notice::warning(Topic::Files, mistake.message));
                }
            },
        }
    }

    /// The office has its own copy of the document, so it must not outlast that.
    fn leave_office(&mut self) {
        self.awaited_office = None;
        link::send(link::CLOSE, "");
    }

    fn put_out(&mut self, output: Output) {
        if output.has_answer() {
            self.workbench.settle();
        }
        let errand = self.workbench.desk_for_output().and_then(|desk| output::errand(output, desk));
        if let Some((request, delivery)) = errand {
            self.dialog = None;
            self.files.ask(&request, delivery.on_reply(&self.dispatch));
        }
    }

    fn navigate(&mut self) {
        let (kind, shared) = route::current();
        self.turn_to(kind);
        if let Some(shared) = shared {
            // Or a reload would open another copy.
            route::replace(kind);
            self.take_in(Intake::Link(shared));
        }
    }

    fn turn_to(&mut self, kind: Kind) {
        if kind == self.workbench.kind() && self.workbench.desk().is_some() {
            return;
        }
        self.leave_office();
        self.workbench.turn_to(kind);
        self.viewpoint = Viewpoint::default();
        self.dialog = None;
        self.postponed = None;
        self.notices.dismiss(Topic::Files);
        gloo::utils::document().set_title(&format!("{} · Slotwise", self.workbench.page().label()));
        if self.workbench.desk().is_none() {
            let dispatch = self.dispatch.clone();
            self.dispatch_later(async move {
                let stored = storage::restore(kind).await.unwrap_or_else(|trouble| {
                    dispatch.emit(Message::Trouble(trouble));
                    None
                });
                Message::Restored(kind, stored)
            });
        }
    }

    /// Gives a page its desk, with the autosaved document or else the first example.
    fn furnish(&mut self, kind: Kind, stored: Option<Stored>) {
        // While storage was being read, the user may have left the page, or left and come back.
        if kind != self.workbench.kind() || self.workbench.desk().is_some() {
            return;
        }
        let version = match stored {
            Some(stored) => self.workbench.adopt(stored),
            None => self.workbench.example(0),
        };
        self.viewpoint = Viewpoint::opening(&version.document, self.viewpoint.serial);
        self.workbench.furnish(version);
        if let Some(intake) = self.postponed.take() {
            self.take_in(intake);
        }
    }

    fn read(&mut self, source: Source) {
        // A review stays open while it is corrected, so that the focus stays too.
        self.dialog.take_if(|_| !source.is_under_review);
        let request = Request::Read(source.bytes.to_vec().into(), source.options.clone());
        let on_reply =
            self.dispatch.reform(move |reply| Intake::Reading(source.clone(), reply).into());
        self.files.ask(&request, on_reply);
    }

    fn load(&mut self, version: Snapshot) {
        self.leave_office();
        self.viewpoint = Viewpoint::opening(&version.document, self.workbench.next_number());
        self.dialog = None;
        self.notices.dismiss(Topic::Files);
        self.workbench.change(|desk| desk.load(version));
    }

    fn reveal(&mut self, place: Place) {
        let Some(desk) = self.workbench.desk() else { return };
        let (tab, case) =
            self.workbench.page().whereabouts(&desk.document().content, place, self.viewpoint.tab);
        self.viewpoint = Viewpoint { tab, case, reveal: Some(Rc::new(place)), ..self.viewpoint };
    }

    fn warn_of(&mut self, trouble: Trouble) {
        let save = self.dispatch.reform(|()| Message::Save);
        self.notices.tell(Notice::of_storage(trouble).offering("Save a file", save));
    }

    fn dispatch_later(&self, message: impl Future<Output = Message> + 'static) {
        let dispatch = self.dispatch.clone();
        wasm_bindgen_futures::spawn_local(async move { dispatch.emit(message.await) });
    }
}
