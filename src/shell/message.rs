//! Everything that can be asked of the shell.

use std::rc::Rc;

use slotwise_document::{Document, Kind};
use slotwise_formats::export::Format;
use slotwise_formats::read::{self, Choice, Review};
use yew::Callback;

use super::notice::{Notice, Topic};
use crate::files::Reply;
use crate::office::link::Tab;
use crate::pages::Action;
use crate::solving;
use crate::storage::{Listing, Stored, Trouble};

pub enum Message {
    Navigated,
    /// A page's autosave has been looked for.
    Restored(Kind, Option<Stored>),
    Act(Action),
    Solver(solving::Event),
    Intake(Intake),
    Output(Output),
    Office(Office),
    Undo,
    Redo,
    Save,
    Show(Dialog),
    CloseDialog,
    Tell(Notice),
    Trouble(Trouble),
    ExplainAutosave,
    Dismiss(Topic),
    CancelFiles,
    /// Asks only for a new drawing: the file worker has answered, so it may no longer be busy.
    Delivered,
}

/// Every way in for a document. Each waits until the page has its desk.
pub enum Intake {
    /// Asks the user for a file.
    Browse,
    /// Several may belong together.
    Files(Vec<web_sys::File>),
    Paste(String),
    Link(String),
    Read(Source),
    /// What the reader made of a source.
    Reading(Source, Reply),
    /// The user has seen how it was read, and agrees.
    Accept(Rc<Document>, Reviewed),
    /// A document, and the line that says where it came from.
    Load(Document, Option<Notice>),
    Example(usize),
    Recent(Stored),
    ListRecent,
    DeleteRecent(String),
}

impl Intake {
    /// The page that it opens on, if that is known already.
    pub fn page(&self) -> Option<Kind> {
        match self {
            Self::Load(document, _) => Some(document.content.kind()),
            Self::Recent(stored) => Some(stored.kind()),
            _ => None,
        }
    }
}

/// Bytes on their way through the reader, kept in case they must be read another way.
#[derive(Clone)]
pub struct Source {
    pub bytes: Rc<[u8]>,
    pub options: read::Options,
    /// Whether the user is correcting its reading, and so sees each new one first.
    pub is_under_review: bool,
}

/// A source, and what was made of it.
#[derive(Clone)]
pub struct Reviewed {
    pub source: Source,
    pub review: Rc<Review>,
    /// How it was read, or why it could not be.
    pub headline: String,
    pub document: Option<Rc<Document>>,
}

/// Every way out that goes through the file worker.
pub enum Output {
    Share,
    CopyAnswer,
    Input,
    /// The school as a workbook.
    School,
    Template,
    File(Format),
    /// An exact answer, as a list.
    Print,
}

impl Output {
    /// Whether it holds the answer, which must then be the one that is saved.
    pub fn has_answer(&self) -> bool {
        matches!(self, Self::File(_) | Self::Print)
    }
}

/// The steps of a visit to the office.
pub enum Office {
    Wanted(Tab),
    Ready,
    Failed,
    /// The document, as the text of a saved file.
    Edited(String),
}

/// One is open at a time.
pub enum Dialog {
    Examples,
    New,
    Recent(Vec<Listing>),
    Export,
    Question(Source, String, Vec<Choice>),
    Review(Reviewed),
    Link(String),
    LinkTooLong,
    /// The contest's answer, for a browser that would not take it on the clipboard.
    Answer(String),
    /// Checks an answer. One to a timetable begins with this text.
    Check(String),
}

impl From<Intake> for Message {
    fn from(intake: Intake) -> Self {
        Self::Intake(intake)
    }
}

impl From<Output> for Message {
    fn from(output: Output) -> Self {
        Self::Output(output)
    }
}

/// The way to the reducer.
pub type Dispatch = Callback<Message>;
