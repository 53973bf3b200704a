//! Every way in for a document: a paste, a file, a link, an example or the Recent list.

use std::rc::Rc;

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{Document, Kind};
use slotwise_document::{limits, saved};
use slotwise_formats::{contest, read};

use super::app::{App, Message, Viewpoint};
use super::dialogs::Dialog;
use super::notices::{Notice, Topic};
use super::route;
use crate::browser;
use crate::desk::Version;
use crate::files::{Reply, Request};
use crate::pages::{self, TEXT_TAB};
use crate::storage::{self, Stored};

/// Bytes on their way through the reader, kept in case they must be read another way.
#[derive(Clone)]
pub struct Source {
    pub bytes: Rc<[u8]>,
    pub options: read::Options,
}

pub enum Intake {
    /// Asks the user for a file.
    Browse,
    File(web_sys::File),
    Paste(String),
    Link(String),
    Read(Source),
    /// What the reader made of a source.
    Reading(Source, Reply),
    /// A document, and the line that says where it came from.
    Load(Document, Option<Notice>),
    Example(usize),
    Recent(Stored),
    ListRecent,
    DeleteRecent(String),
}

impl App {
    pub(super) fn take_in(&mut self, intake: Intake) {
        if let Some(kind) = intake.page().filter(|&kind| kind != self.kind) {
            route::replace(kind);
            self.turn_to(kind);
        }
        if self.desk().is_none() {
            self.postponed = Some(intake);
            return;
        }
        match intake {
            Intake::Browse => browser::find("#file").iter().for_each(|input| input.click()),
            Intake::File(file) => self.read_file(file.into()),
            Intake::Paste(text) if self.is_timetable_answer(&text) => {
                self.dialog = Some(Dialog::Check(text))
            }
            Intake::Paste(text) => self.read(source(self.kind, String::new(), text.into_bytes())),
            Intake::Link(shared) => {
                self.files.ask(&Request::ReadLink(shared), self.link.callback(open_link))
            }
            Intake::Read(source) => self.read(source),
            Intake::Reading(source, reply) => self.accept(source, reply),
            Intake::Load(document, notice) => {
                let number = Some(self.next_number());
                self.load(Version { number, document: Rc::new(document) });
                notice.into_iter().for_each(|notice| self.tell(notice));
            }
            Intake::Example(index) => self.load(Version {
                number: None,
                document: Rc::new(self.page().examples()[index].document()),
            }),
            Intake::Recent(stored) => {
                let version = self.adopt(stored);
                self.load(version);
            }
            Intake::ListRecent => self.link.send_future(list_recent(None)),
            Intake::DeleteRecent(id) => self.link.send_future(list_recent(Some(id))),
        }
    }

    fn load(&mut self, version: Version) {
        let tab = if version.document.draft.is_some() { TEXT_TAB } else { 0 };
        (self.viewpoint, self.dialog) =
            (Viewpoint { tab, serial: self.next_number(), ..Viewpoint::default() }, None);
        self.dismiss(Topic::Files);
        self.change(|desk| desk.load(version));
    }

    fn is_timetable_answer(&self, text: &str) -> bool {
        let plan = self.desk().and_then(|desk| desk.fresh()?.compiled.plan());
        plan.is_some_and(|plan| contest::claimed_fatigue(plan, text).is_some())
    }

    fn read_file(&mut self, file: gloo::file::File) {
        let kind = self.kind;
        self.link.send_future(async move {
            let bytes = match limits::bytes(usize::try_from(file.size()).unwrap_or(usize::MAX)) {
                Ok(()) => gloo::file::futures::read_as_bytes(&file)
                    .await
                    .or(Err("The browser could not read it.".into())),
                Err(refusal) => Err(refusal),
            };
            match bytes {
                Ok(bytes) => Message::Intake(Intake::Read(source(kind, file.name(), bytes))),
                Err(why) => Message::Tell(not_opened(&file.name(), &why)),
            }
        });
    }

    fn read(&mut self, source: Source) {
        self.dialog = None;
        let request = Request::Read(source.bytes.to_vec().into(), source.options.clone());
        self.files.ask(
            &request,
            self.link
                .callback(move |reply| Message::Intake(Intake::Reading(source.clone(), reply))),
        );
    }

    fn accept(&mut self, source: Source, reply: Reply) {
        match reply {
            Reply::Read { document, summary, swappable } => match saved::read(&document) {
                Ok(document) => self.offer(source, document, summary, swappable),
                Err(mistake) => self.refuse(&source, &mistake),
            },
            Reply::Question(question, choices) => {
                self.dialog = Some(Dialog::Question(source, question, choices))
            }
            Reply::Refused(mistake) => self.refuse(&source, &mistake),
            Reply::Written(_) => {}
        }
    }

    /// Loads a document that has been read, or offers it to the page that it belongs to.
    fn offer(&mut self, source: Source, mut document: Document, summary: String, swappable: bool) {
        let kind = document.content.kind();
        if document.title.is_empty() {
            document.title = PASTED.into();
        }
        let load = self.on(move || Message::Intake(Intake::Load(document.clone(), None)));
        if Some(kind) != source.options.kind {
            let label = pages::page(kind).label();
            let notice = Notice::news(
                Topic::Files,
                format!("This input belongs on the {label} page. {summary}"),
            );
            return self.tell(notice.offering(format!("Open it in {label}"), load));
        }
        load.emit(());
        let mut notice = Notice::news(Topic::Files, summary);
        if swappable {
            let swapped = Source {
                options: read::Options { swap: !source.options.swap, ..source.options },
                ..source
            };
            notice = notice.offering(
                "Swap rows and columns",
                self.on(move || Message::Intake(Intake::Read(swapped.clone()))),
            );
        }
        self.link.send_message(Message::Tell(notice));
    }

    /// Contest text with a slip in it opens in the Text tab, to be mended there. Anything else,
    /// such as text past a limit, leaves the open document alone.
    fn refuse(&mut self, source: &Source, mistake: &Mistake) {
        let name = if source.options.file_name.is_empty() {
            "The paste"
        } else {
            &source.options.file_name
        };
        let text = std::str::from_utf8(&source.bytes).ok().filter(|text| {
            matches!(mistake.place, Place::Line(_))
                && !mistake.is_past_limit
                && contest::read(self.kind, text).err().as_ref() == Some(mistake)
        });
        let Some(text) = text else { return self.tell(not_opened(name, &mistake.to_string())) };
        let title = if source.options.file_name.is_empty() { PASTED } else { name };
        self.take_in(Intake::Load(
            Document { draft: Some(text.into()), ..Document::new(title, self.page().blank()) },
            None,
        ));
    }
}

const PASTED: &str = "Pasted problem";

impl Intake {
    fn page(&self) -> Option<Kind> {
        match self {
            Self::Load(document, _) => Some(document.content.kind()),
            Self::Recent(stored) => Some(stored.kind()),
            _ => None,
        }
    }
}

fn source(kind: Kind, file_name: String, bytes: Vec<u8>) -> Source {
    Source {
        bytes: bytes.into(),
        options: read::Options { kind: Some(kind), file_name, ..read::Options::default() },
    }
}

fn not_opened(name: &str, why: &str) -> Notice {
    Notice::warning(Topic::Files, format!("{name} was not opened: {why}"))
}

fn open_link(reply: Reply) -> Message {
    let news = "Opened from a link, as a copy of your own. What you had before is under Recent.";
    match reply.text().and_then(|text| saved::read(&text)) {
        Ok(document) => {
            Message::Intake(Intake::Load(document, Some(Notice::news(Topic::Files, news))))
        }
        Err(mistake) => Message::Tell(not_opened("The link", &mistake.message)),
    }
}

async fn list_recent(to_delete: Option<String>) -> Message {
    let deleted = match to_delete {
        Some(id) => storage::delete(&id).await,
        None => Ok(()),
    };
    match deleted.and(storage::list().await) {
        Ok(mut listings) => {
            listings.retain(|listing| !storage::is_example(&listing.id));
            Message::Show(Some(Dialog::Recent(listings)))
        }
        Err(_) => Message::Trouble(storage::Trouble::Refused),
    }
}
