//! Every way out: saved files, exports, print, links and the clipboard.

use std::rc::Rc;

use slotwise_document::mistake::Mistake;
use slotwise_document::{Content, Document, Kind, saved};
use slotwise_formats::export::{self, Format};
use yew::Callback;

use super::message::{Dialog, Dispatch, Message, Output};
use super::notice::{Notice, Topic};
use super::route;
use crate::browser;
use crate::desk::Desk;
use crate::files::{Product, Reply, Request};

/// Mail and chat programs begin to cut links at about this many characters.
const LONGEST_LINK: usize = 30_000;

/// Where to take what the file worker has written.
pub enum Delivery {
    Download { file_name: String },
    Printer,
    Clipboard,
    Link(Kind),
}

/// Needs no worker, so that work can be saved when none will load.
pub fn save(document: &Document) {
    let file_name = format!("{}.slotwise.json", file_stem(document));
    browser::download(&file_name, saved::write(document).as_bytes());
}

/// What to ask of the file worker. `None` when that takes an answer, and there is none.
pub fn errand(output: Output, desk: &Desk) -> Option<(Request, Delivery)> {
    let document = desk.document();
    let stem = file_stem(document);
    let write_answer = |product| {
        let answer = desk.fresh()?.answer()?;
        Some(Request::WriteAnswer(saved::write(document), answer, product))
    };
    Some(match output {
        Output::Input => {
            let file_name = format!("{stem} input.csv");
            (Request::WriteInput(saved::write(document)), Delivery::Download { file_name })
        }
        Output::School => {
            let file_name = format!("{stem} school.xlsx");
            (Request::WriteSchool(Some(saved::write(document))), Delivery::Download { file_name })
        }
        Output::Template => (
            Request::WriteSchool(None),
            Delivery::Download { file_name: "School template.xlsx".into() },
        ),
        Output::File(format) => {
            let file_name = match format {
                // The programs that import it look for this name.
                Format::Untis => "GPU001.TXT".into(),
                _ => format!("{stem}.{}", format.extension()),
            };
            let options =
                export::Options { now: browser::now_in_seconds(), ..export::Options::default() };
            (write_answer(Product::File(format, options))?, Delivery::Download { file_name })
        }
        Output::Print => (write_answer(Product::Paper)?, Delivery::Printer),
        Output::CopyAnswer => {
            let text = Product::File(Format::Text, export::Options::default());
            (write_answer(text)?, Delivery::Clipboard)
        }
        Output::Share => {
            let request = Request::WriteLink(saved::write(&as_shared(document)));
            (request, Delivery::Link(document.content.kind()))
        }
    })
}

impl Delivery {
    pub fn on_reply(self, dispatch: &Dispatch) -> Callback<Reply> {
        let dispatch = dispatch.clone();
        Callback::from(move |reply| {
            let failure = |why: Mistake| Message::Tell(Notice::warning(Topic::Files, why.message));
            dispatch.emit(self.deliver(reply, &dispatch).unwrap_or_else(failure));
        })
    }

    fn deliver(&self, reply: Reply, dispatch: &Dispatch) -> Result<Message, Mistake> {
        match self {
            Self::Download { file_name } => {
                let caveats = if let Reply::Written(_, caveats) = &reply {
                    caveats.join(" ")
                } else {
                    String::new()
                };
                browser::download(file_name, &reply.bytes()?);
                if !caveats.is_empty() {
                    return Ok(Message::Tell(Notice::warning(Topic::Files, caveats)));
                }
            }
            Self::Printer => browser::print(&reply.text()?),
            Self::Clipboard => {
                wasm_bindgen_futures::spawn_local(copy_answer(reply.text()?, dispatch.clone()));
            }
            Self::Link(kind) => return Ok(Message::Show(link_dialog(*kind, &reply.text()?))),
        }
        Ok(Message::Delivered)
    }
}

fn file_stem(document: &Document) -> &str {
    match document.title.trim() {
        "" => document.content.kind().name(),
        title => title,
    }
}

/// Whoever opens a link has seen its timetable, so their edits should repair it. Absences are
/// private, and versions would make it too long.
fn as_shared(document: &Document) -> Document {
    let mut shared = document.clone();
    if let Content::Timetable(school) = &mut shared.content {
        (school.keep, school.records) = (true, Rc::default());
    }
    shared
}

fn link_dialog(kind: Kind, shared: &str) -> Dialog {
    let address = route::share_link(kind, shared);
    if address.len() > LONGEST_LINK { Dialog::LinkTooLong } else { Dialog::Link(address) }
}

async fn copy_answer(text: String, dispatch: Dispatch) {
    let news = "The answer is on the clipboard, as the contest wants it.";
    dispatch.emit(if browser::copy(&text).await {
        Message::Tell(Notice::news(Topic::Files, news))
    } else {
        Message::Show(Dialog::Answer(text))
    });
}
