//! The tables of an aSc file. All values are attributes, and any of them may be missing.

use std::collections::HashMap;

use roxmltree::Node;
use slotwise_document::mistake::Mistake;
use slotwise_document::number;
use slotwise_document::words::quoted;
use unicode_normalization::UnicodeNormalization;

use crate::xml::line_of;

#[derive(Clone, Copy)]
pub struct Row<'a>(pub Node<'a, 'a>);

impl<'a> Row<'a> {
    /// The rows of one of the root's tables.
    pub fn table(self, name: &str) -> impl Iterator<Item = Self> {
        let tables = self.0.children().filter(move |table| table.has_tag_name(name));
        tables.flat_map(|table| table.children()).filter(Node::is_element).map(Self)
    }

    pub fn get(self, attribute: &str) -> &'a str {
        self.0.attribute(attribute).unwrap_or("").trim()
    }

    /// The items of an attribute that holds a comma list.
    pub fn list(self, attribute: &str) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.get(attribute).split(',').map(str::trim).filter(|item| !item.is_empty())
    }

    /// The ids in an attribute such as `classids`, or in its singular.
    pub fn ids(self, plural: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        self.list(plural).chain(self.list(plural.trim_end_matches('s')))
    }

    pub fn name(self) -> String {
        let full = format!("{} {}", self.get("firstname"), self.get("lastname"));
        let names = [self.get("name"), full.trim(), self.get("short"), self.get("id"), "?"];
        names.into_iter().find(|name| !name.is_empty()).unwrap_or("").nfc().collect()
    }

    pub fn number(self, attribute: &str) -> Result<Option<usize>, Mistake> {
        let text = self.get(attribute);
        let value = (!text.is_empty()).then(|| number::count(text)).transpose();
        value.map_err(|fault| {
            self.mistake(format!("The attribute {attribute}: {}", fault.explain(text)))
        })
    }

    /// For a value that is passed over if it is wrong.
    pub fn number_if_any(self, attribute: &str) -> Option<usize> {
        number::count(Some(self.get(attribute)).filter(|text| !text.is_empty())?).ok()
    }

    pub fn mistake(self, message: String) -> Mistake {
        Mistake::new(line_of(self.0), message)
    }
}

/// The place in the school of each id of one table.
pub struct Ids<'a> {
    noun: &'static str,
    places: HashMap<&'a str, usize>,
}

impl<'a> Ids<'a> {
    pub fn new(noun: &'static str) -> Self {
        Self { noun, places: HashMap::new() }
    }

    pub fn add(&mut self, row: Row<'a>, place: usize) -> Result<(), Mistake> {
        let id = row.get("id");
        match self.places.insert(id, place) {
            Some(_) if !id.is_empty() => Err(row.mistake(format!(
                "The id {} stands for more than one {}.",
                quoted(id),
                self.noun
            ))),
            _ => Ok(()),
        }
    }

    pub fn get(&self, id: &str) -> Option<usize> {
        self.places.get(id).copied()
    }

    /// Those that an attribute of a row names, each once.
    pub fn find_all(&self, row: Row, plural: &str) -> Result<Vec<usize>, Mistake> {
        let mut places = Vec::new();
        for id in row.ids(plural) {
            let missing = || {
                row.mistake(format!("The file has no {} with the id {}.", self.noun, quoted(id)))
            };
            let place = self.get(id).ok_or_else(missing)?;
            places.extend((!places.contains(&place)).then_some(place));
        }
        Ok(places)
    }
}
