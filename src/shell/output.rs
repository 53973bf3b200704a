//! Every way out: saved files, exports, print, links and the clipboard.

use gloo::utils::window;
use slotwise_document::agenda::Owner;
use slotwise_document::mistake::Mistake;
use slotwise_document::saved;
use slotwise_document::{Content, Document};
use slotwise_formats::export::{self, Format};

use super::app::{App, Message};
use super::dialogs::Dialog;
use super::notices::{Notice, Topic};
use super::route;
use crate::browser;
use crate::files::{Product, Reply, Request};

/// Mail and chat programs begin to cut links at about this many characters.
const LONGEST_LINK: usize = 30_000;

/// Does something with what the file worker wrote, and may open a dialog.
type Finish = Box<dyn Fn(Reply) -> Result<Option<Dialog>, Mistake>>;

pub enum Output {
    Save,
    Share,
    Copy,
    Input,
    File(Format, export::Options),
    Print(Vec<Owner>),
}

impl App {
    /// `None` when there is nothing to put out.
    pub(super) fn put_out(&mut self, output: Output) -> Option<()> {
        self.desk_mut()?.store_timetable();
        let desk = self.desk()?;
        let (document, kind) = (desk.document().clone(), self.kind);
        let name = file_name(&document);
        let with_answer = |product| {
            Some(Request::WriteAnswer(saved::write(&document), desk.fresh()?.answer()?, product))
        };
        let save = self.on(|| Message::Save);
        let link = self.link.clone();

        let (request, finish): (Request, Finish) = match output {
            Output::Save => {
                browser::download(&(name + ".slotwise.json"), saved::write(&document).as_bytes());
                return Some(());
            }
            Output::Input => {
                (Request::WriteInput(saved::write(&document)), download_as(name + " input.csv"))
            }
            Output::File(format, options) => {
                let options = export::Options { now: browser::now() / 1000, ..options };
                let whose =
                    options.for_name.as_ref().map_or(String::new(), |whose| format!(" {whose}"));
                (
                    with_answer(Product::File(format, options))?,
                    download_as(format!("{name}{whose}.{}", format.extension())),
                )
            }
            Output::Print(owners) => (
                with_answer(Product::Paper(owners))?,
                Box::new(|reply| reply.text().map(|paper| print(&paper))),
            ),
            Output::Copy => {
                let copy = move |reply: Reply| {
                    reply.text().map(|text| link.send_future(copy_answer(text))).and(Ok(None))
                };
                (
                    with_answer(Product::File(Format::Text, export::Options::default()))?,
                    Box::new(copy),
                )
            }
            Output::Share => {
                let show = move |reply: Reply| {
                    let address = route::share_link(kind, &reply.text()?);
                    Ok(Some(if address.len() > LONGEST_LINK {
                        Dialog::LinkTooLong(save.clone())
                    } else {
                        Dialog::Link(address)
                    }))
                };
                (Request::WriteLink(saved::write(&as_shared(&document))), Box::new(show))
            }
        };
        self.dialog = None;
        let on_reply = self.link.callback(move |reply| match finish(reply) {
            Ok(Some(dialog)) => Message::Show(Some(dialog)),
            Ok(None) => Message::Redraw,
            Err(mistake) => Message::Tell(Notice::warning(Topic::Files, mistake.message)),
        });
        self.files.ask(&request, on_reply);
        Some(())
    }
}

fn file_name(document: &Document) -> String {
    Some(document.title.trim())
        .filter(|title| !title.is_empty())
        .unwrap_or(document.content.kind().name())
        .into()
}

fn download_as(name: String) -> Finish {
    Box::new(move |reply| reply.bytes().map(|bytes| browser::download(&name, &bytes)).and(Ok(None)))
}

/// Whoever opens a link has seen its timetable, so their edits should repair it.
fn as_shared(document: &Document) -> Document {
    let mut shared = document.clone();
    if let Content::Timetable(school) = &mut shared.content {
        school.keep = true;
    }
    shared
}

fn print(paper: &str) -> Option<Dialog> {
    let sheet = browser::find("#paper")?;
    sheet.set_inner_html(paper);
    // Left there, it would be what the browser's own Print prints after the next edit.
    gloo::events::EventListener::once(&window(), "afterprint", move |_| sheet.set_inner_html(""))
        .forget();
    _ = window().print();
    None
}

async fn copy_answer(text: String) -> Message {
    match browser::copy(&text).await {
        true => Message::Tell(Notice::news(
            Topic::Files,
            "The answer is on the clipboard, as the contest wants it.",
        )),
        false => Message::Show(Some(Dialog::Answer(text))),
    }
}
