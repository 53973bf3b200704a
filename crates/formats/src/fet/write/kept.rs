//! The parts of an imported file that go back as they came.

use roxmltree::Document;
use slotwise_document::School;

use super::source::Caveats;

/// Those of a list that are well formed and name only people and rooms that still exist. Each is
/// one element, so its text cannot reach outside the list.
pub fn still_valid<'a>(school: &'a School, list: &str, caveats: &mut Caveats) -> Vec<Document<'a>> {
    let exists =
        |field: roxmltree::Node| match (field.tag_name().name(), field.text().unwrap_or("")) {
            (_, "") => true,
            ("Teacher" | "Teacher_Name", name) => {
                school.professors.iter().any(|one| one.name == name)
            }
            ("Students" | "Students_Name", name) => {
                school.groups.iter().any(|one| one.name == name)
            }
            ("Room" | "Preferred_Room", name) => {
                school.named_rooms.iter().any(|one| one.name == name)
            }
            _ => true,
        };
    let mut valid = Vec::new();
    for kept in school.kept.iter().filter(|kept| kept.list == list) {
        match Document::parse(&kept.xml) {
            Ok(parsed) if parsed.descendants().all(exists) => valid.push(parsed),
            _ => {
                let tag = kept.xml.trim_start_matches('<').split('>').next().unwrap_or("");
                caveats.add("Left out, as it names something that is gone", tag.into());
            }
        }
    }
    valid
}

pub fn markup<'a>(kept: &Document<'a>) -> &'a str {
    &kept.input_text()[kept.root_element().range()]
}

pub fn number(kept: &Document, tag: &str) -> Option<usize> {
    kept.root_element()
        .children()
        .find(|field| field.has_tag_name(tag))?
        .text()?
        .trim()
        .parse()
        .ok()
}
