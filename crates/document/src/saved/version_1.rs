//! The migration from version 1, which had `links` where there are now `rules`.

use serde::Deserialize;

use crate::catalogue::DAYS_APART;
use crate::content::{Content, Document, Lessons, Rule};

/// Where version 1 had its links.
pub const LINKS: &str = "document.content.links";

#[derive(Deserialize)]
struct Body {
    document: OldDocument,
}

#[derive(Deserialize)]
struct OldDocument {
    content: OldContent,
}

#[derive(Deserialize)]
struct OldContent {
    timetable: OldSchool,
}

#[derive(Deserialize)]
struct OldSchool {
    #[serde(default)]
    links: Vec<Link>,
}

/// A least distance in days between classes that are not exactly one course.
#[derive(Deserialize)]
struct Link {
    classes: Vec<u32>,
    days_apart: usize,
    wish: bool,
}

/// Adds to a document what the present version's reader passed over in its text.
pub fn migrate(text: &str, document: &mut Document) -> serde_json::Result<()> {
    let Content::Timetable(school) = &mut document.content else { return Ok(()) };
    let Body { document: old } = serde_json::from_str(text)?;
    school.rules.extend(old.content.timetable.links.into_iter().map(|link| {
        std::rc::Rc::new(Rule {
            kind: DAYS_APART.into(),
            lessons: vec![Lessons::Ids(link.classes)],
            number: link.days_apart.min(slotwise_core::timetable::limits::DAYS),
            wish: link.wish.then(|| "1".into()),
            ..Rule::default()
        })
    }));
    Ok(())
}
