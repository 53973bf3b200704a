//! The steps by which a paste, a file, a link or the Recent list becomes a document. Each ends in
//! the message that calls for the next.

use std::rc::Rc;

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{Document, Kind, limits, saved};
use slotwise_formats::contest;
use slotwise_formats::read::{self, Companion, Review};

use super::message::{Dialog, Dispatch, Intake, Message, Reviewed, Source};
use super::notice::{Notice, Topic};
use crate::desk::Desk;
use crate::files::Reply;
use crate::pages;
use crate::storage::{self, Trouble};

const PASTED_TITLE: &str = "Pasted problem";

pub fn is_timetable_answer(desk: &Desk, text: &str) -> bool {
    let plan = desk.fresh().and_then(|solved| solved.compiled.plan());
    plan.is_some_and(|plan| contest::claimed_fatigue(plan, text).is_some())
}

pub fn pasted(kind: Kind, text: String) -> Source {
    source(kind, String::new(), text.into_bytes())
}

/// The first is the input, and the others are its companions.
pub async fn read_files(kind: Kind, files: Vec<web_sys::File>) -> Message {
    let (mut read, mut size) = (Vec::new(), 0_u64);
    for file in files.into_iter().map(gloo::file::File::from) {
        size += file.size();
        if let Err(refusal) = limits::bytes(usize::try_from(size).unwrap_or(usize::MAX)) {
            return not_opened(&file.name(), &refusal);
        }
        match gloo::file::futures::read_as_bytes(&file).await {
            Ok(bytes) => read.push(Companion { file_name: file.name(), bytes }),
            Err(_) => return not_opened(&file.name(), "The browser could not read it."),
        }
    }
    let mut read = read.into_iter();
    let Some(Companion { file_name, bytes }) = read.next() else { return Message::Delivered };
    let mut source = source(kind, file_name, bytes);
    source.options.companions = read.collect();
    Intake::Read(source).into()
}

fn source(kind: Kind, file_name: String, bytes: Vec<u8>) -> Source {
    Source {
        bytes: bytes.into(),
        options: read::Options { kind: Some(kind), file_name, ..read::Options::default() },
        is_under_review: false,
    }
}

/// What to do about the reader's reply, on the page of this kind.
pub fn follow_reading(kind: Kind, source: Source, reply: Reply, dispatch: &Dispatch) -> Message {
    match reply {
        Reply::Read { document, summary, swappable, review } => match saved::read(&document) {
            Ok(document) => offer(source, document, summary, swappable, *review, dispatch),
            Err(mistake) => refuse(kind, &source, &mistake),
        },
        Reply::Unclear(mistake, review) => Message::Show(Dialog::Review(Reviewed {
            source,
            review: review.into(),
            headline: mistake.to_string(),
            document: None,
        })),
        Reply::Question(question, choices) => {
            Message::Show(Dialog::Question(source, question, choices))
        }
        Reply::Refused(mistake) => {
            dispatch.emit(Message::CloseDialog);
            refuse(kind, &source, &mistake)
        }
        Reply::Written(..) => Message::Delivered,
    }
}

/// Loads a document that has been read, or first shows how, or offers it to the page that it
/// belongs to.
fn offer(
    mut source: Source,
    mut document: Document,
    summary: String,
    swappable: bool,
    review: Review,
    dispatch: &Dispatch,
) -> Message {
    if document.title.is_empty() {
        document.title = PASTED_TITLE.into();
    }
    let kind = document.content.kind();
    let (headline, is_due) = (review.headline.clone(), review.is_due || source.is_under_review);
    let reviewed =
        Reviewed { source: source.clone(), review: review.into(), headline, document: None };
    if is_due {
        return Message::Show(Dialog::Review(Reviewed {
            document: Some(document.into()),
            ..reviewed
        }));
    }
    if Some(kind) != source.options.kind {
        let label = pages::page(kind).label();
        let news = format!("This input belongs on the {label} page. {summary}");
        let load = dispatch.reform(move |()| Intake::Load(document.clone(), None).into());
        let notice = Notice::news(Topic::Files, news).offering(format!("Open it in {label}"), load);
        return Message::Tell(notice);
    }
    let mut notice = news(summary, &reviewed, dispatch);
    if swappable {
        source.options.swap = !source.options.swap;
        let swap = dispatch.reform(move |()| Intake::Read(source.clone()).into());
        notice = notice.offering("Swap rows and columns", swap);
    }
    Intake::Load(document, Some(notice)).into()
}

/// The line that says how a document was read, and offers to read it otherwise.
fn news(
    summary: String,
    Reviewed { source, review, .. }: &Reviewed,
    dispatch: &Dispatch,
) -> Notice {
    let (notice, source) =
        (Notice::news(Topic::Files, summary), Source { is_under_review: true, ..source.clone() });
    if review.columns.is_empty() && review.settings.is_empty() {
        return notice;
    }
    notice.offering(
        "Read it another way",
        dispatch.reform(move |()| Intake::Read(source.clone()).into()),
    )
}

pub fn accept(document: Rc<Document>, reviewed: &Reviewed, dispatch: &Dispatch) -> Intake {
    Intake::Load(
        Rc::unwrap_or_clone(document),
        Some(news(reviewed.headline.clone(), reviewed, dispatch)),
    )
}

/// Contest text with a slip in it opens in the Text tab, to be mended there. Anything else,
/// such as text past a limit, leaves the open document alone.
fn refuse(kind: Kind, source: &Source, mistake: &Mistake) -> Message {
    let file_name = Some(&*source.options.file_name).filter(|name| !name.is_empty());
    match std::str::from_utf8(&source.bytes) {
        Ok(text) if is_slip(kind, text, mistake) => {
            let blank = Document::new(file_name.unwrap_or(PASTED_TITLE), pages::page(kind).blank());
            Intake::Load(Document { draft: Some(text.into()), ..blank }, None).into()
        }
        _ => not_opened(file_name.unwrap_or("The paste"), &mistake.to_string()),
    }
}

fn is_slip(kind: Kind, text: &str, mistake: &Mistake) -> bool {
    matches!(mistake.place, Place::Line(_))
        && !mistake.is_past_limit
        // A table's mistakes have lines too, but the Text tab would not find the same ones.
        && contest::read(kind, text).is_err_and(|found| found == *mistake)
}

pub fn open_link(reply: Reply) -> Message {
    let news = "Opened from a link, as a copy of your own. What you had before is under Recent.";
    match reply.text().and_then(|text| saved::read(&text)) {
        Ok(document) => Intake::Load(document, Some(Notice::news(Topic::Files, news))).into(),
        Err(mistake) => not_opened("The link", &mistake.message),
    }
}

fn not_opened(name: &str, why: &str) -> Message {
    Message::Tell(Notice::warning(Topic::Files, format!("{name} was not opened: {why}")))
}

pub async fn list_recent() -> Message {
    match storage::list().await {
        Ok(mut listings) => {
            listings.retain(|listing| !storage::is_example(&listing.id));
            Message::Show(Dialog::Recent(listings))
        }
        Err(_) => Message::Trouble(Trouble::Refused),
    }
}

pub async fn delete_recent(id: String) -> Message {
    match storage::delete(&id).await {
        Ok(()) => list_recent().await,
        Err(_) => Message::Trouble(Trouble::Refused),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn opens_for_mending(kind: Kind, text: &str) -> bool {
        let mistake = contest::read(kind, text).unwrap_err();
        let message = refuse(kind, &pasted(kind, text.into()), &mistake);
        matches!(message, Message::Intake(Intake::Load(Document { draft: Some(_), .. }, _)))
    }

    #[test]
    fn a_slip_opens_for_mending_whatever_its_words() {
        for text in ["2 2\n1 2\n3\n", "1 2\n1 x\n", "1 2\n1 unlimited\n"] {
            assert!(opens_for_mending(Kind::Socks, text), "{text}");
        }
    }

    #[test]
    fn text_past_a_limit_is_refused() {
        for (kind, text) in [
            (Kind::Socks, "9000 2\n"),
            (Kind::Socks, "99999999999 2\n"),
            (Kind::Socks, "1 1\n2000000000\n"),
            (Kind::Seating, "1 1 0\n-2000000000\n-1\n"),
            (Kind::Seating, "1000000 1 0\n"),
            (Kind::Dance, "2000000000 1 1\n"),
            (Kind::Dance, "1 1 1\n2000000000\n1\n"),
            (Kind::Dance, "1 1 1\n20000000\n0.5\n"),
            (Kind::Timetable, "1000000 1 1\n"),
            (Kind::Timetable, "1 1 1\n1000000\n"),
        ] {
            assert!(!opens_for_mending(kind, text), "{text}");
        }
    }
}
