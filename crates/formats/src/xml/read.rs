//! Parsing within limits.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use roxmltree::{Document, Node, ParsingOptions};
use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};

/// Ten times those of the largest known school. The parser reserves memory for each tag and
/// attribute, so both are counted first.
const MOST_TAGS: usize = 3_000_000;

/// `file` is what messages call it, such as "FET file".
pub fn parse<'a>(text: &'a str, file: &str) -> Result<Document<'a>, Mistake> {
    let tags = text.bytes().filter(|byte| matches!(byte, b'<' | b'=')).count();
    limits::at_most(tags, MOST_TAGS, "XML tag")
        .map_err(|why| Mistake::new(Place::Anywhere, why))?;
    let options = ParsingOptions { nodes_limit: MOST_TAGS as u32, ..ParsingOptions::default() };
    Document::parse_with_options(text, options).map_err(|error| match error {
        roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
            Mistake::new(Place::Anywhere, format!("This {file} is cut off before its end."))
        }
        _ => Mistake::new(
            Place::Line(error.pos().row as usize),
            format!("This {file} is not valid XML: {error}."),
        ),
    })
}

pub fn line_of(node: Node) -> Place {
    line_at(node.document(), node.range().start)
}

/// Counts the lines from the start, so it is not for faults that may be passed over.
pub fn line_at(document: &Document, offset: usize) -> Place {
    Place::Line(document.text_pos_at(offset).row as usize)
}

/// The name of the first element, without its prefix.
pub fn root_name(text: &str) -> Option<String> {
    let mut reader = Reader::from_str(text);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => return Some(tag.local_name().as_ref().into()),
            Event::Eof => return None,
            _ => {}
        }
    }
}

/// An attribute of a streamed element, by its whole name or the part after its prefix.
pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let mut attributes = attributes.with_checks(false).map_while(Result::ok);
    let found =
        attributes.find(|one| one.key.0 == name || one.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}
