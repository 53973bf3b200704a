//! Short ways to call the reader.

#![allow(dead_code)] // Each test file uses some.

use slotwise_document::{Content, Document, Kind, School};
use slotwise_formats::read::{Options, Reading, read};

pub fn on_page(kind: Kind) -> Options {
    Options { kind: Some(kind), ..Options::default() }
}

/// The document and the summary of input that reads without a question.
pub fn opened(input: impl AsRef<[u8]>, options: &Options) -> (Document, String) {
    match read(input.as_ref(), options) {
        Ok(Reading::Read { document, summary, .. }) => (document, summary),
        other => panic!("{}\ngave {other:?}", String::from_utf8_lossy(input.as_ref())),
    }
}

pub fn content(kind: Kind, input: impl AsRef<[u8]>) -> Content {
    opened(input, &on_page(kind)).0.content
}

pub fn school(input: impl AsRef<[u8]>) -> School {
    match content(Kind::Timetable, input) {
        Content::Timetable(school) => *school,
        other => panic!("{other:?}"),
    }
}

pub fn refusal(kind: Kind, input: impl AsRef<[u8]>) -> String {
    read(input.as_ref(), &on_page(kind)).unwrap_err().to_string()
}
