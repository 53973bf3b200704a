//! Finding things in a FET file.

use std::collections::HashMap;

use roxmltree::{Document, Node};
use slotwise_document::Kept;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number;
use slotwise_document::words::quoted;

use crate::xml::line_at;

/// A mistake without its line yet. Finding that means reading the file from its start, and a file
/// may have thousands of faulty rules of which only the first is told.
pub struct Flaw {
    offset: Option<usize>,
    message: String,
}

impl Flaw {
    pub fn anywhere(message: String) -> Self {
        Self { offset: None, message }
    }

    pub fn into_mistake(self, document: &Document) -> Mistake {
        let place = self.offset.map_or(Place::Anywhere, |offset| line_at(document, offset));
        Mistake::new(place, self.message)
    }
}

#[derive(Clone, Copy)]
pub struct Element<'a>(pub Node<'a, 'a>);

impl<'a> Element<'a> {
    pub fn tag(self) -> &'a str {
        self.0.tag_name().name()
    }

    pub fn text(self) -> &'a str {
        self.0.text().unwrap_or("")
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.0.children().filter(Node::is_element).map(Self)
    }

    pub fn all(self, tag: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.tag() == tag)
    }

    pub fn child(self, tag: &str) -> Option<Self> {
        self.all(tag).next()
    }

    /// The children of the child called `list`.
    pub fn list(self, list: &str) -> impl Iterator<Item = Self> {
        self.all(list).flat_map(Self::children)
    }

    pub fn required(self, tag: &str) -> Result<Self, Flaw> {
        self.child(tag).ok_or_else(|| self.flaw(format!("<{}> has no <{tag}>.", self.tag())))
    }

    pub fn text_of(self, tag: &str) -> &'a str {
        self.child(tag).map_or("", Self::text)
    }

    /// Its `<Name>`. In early files an item is one.
    pub fn name(self) -> Option<Self> {
        if self.tag() == "Name" { Some(self) } else { self.child("Name") }
    }

    pub fn note(self) -> String {
        self.text_of("Comments").into()
    }

    pub fn is_true(self) -> bool {
        matches!(self.text().trim(), "true" | "yes" | "1")
    }

    /// Whether it is empty, or a switch that is off.
    pub fn says_nothing(self) -> bool {
        self.children().next().is_none() && matches!(self.text().trim(), "" | "false")
    }

    pub fn kept(self, list: &str, id: Option<u32>) -> Kept {
        Kept { list: list.into(), xml: self.0.document().input_text()[self.0.range()].into(), id }
    }

    pub fn optional_number(self, tag: &str) -> Result<Option<usize>, Flaw> {
        self.child(tag)
            .filter(|field| !number::is_blank(field.text()))
            .map(Self::number)
            .transpose()
    }

    pub fn is_active(self) -> bool {
        !matches!(self.text_of("Active").trim(), "false" | "no" | "0")
    }

    pub fn number(self) -> Result<usize, Flaw> {
        let text = self.text();
        let value =
            if number::is_blank(text) { Err(number::Fault::Empty) } else { number::count(text) };
        value.map_err(|fault| self.flaw(format!("<{}>: {}", self.tag(), fault.explain(text))))
    }

    pub fn flaw(self, message: String) -> Flaw {
        Flaw { offset: Some(self.0.range().start), message }
    }
}

/// The names in one of the file's lists, numbered in the order they first appear.
pub struct Names<'a> {
    noun: &'static str,
    indices: HashMap<&'a str, usize>,
    pub names: Vec<&'a str>,
}

impl<'a> Names<'a> {
    pub fn new(noun: &'static str) -> Self {
        Self { noun, indices: HashMap::new(), names: Vec::new() }
    }

    /// Reads a list whose items have a `<Name>` or, in early files, are one.
    pub fn read(
        noun: &'static str,
        items: impl Iterator<Item = Element<'a>>,
    ) -> Result<Self, Flaw> {
        let mut names = Self::new(noun);
        for name in items.filter_map(Element::name) {
            let known = names.names.len();
            if names.add(name.text()) < known {
                return Err(name.flaw(format!("Two {noun}s are called {}.", quoted(name.text()))));
            }
        }
        Ok(names)
    }

    pub fn add(&mut self, name: &'a str) -> usize {
        *self.indices.entry(name).or_insert_with(|| {
            self.names.push(name);
            self.names.len() - 1
        })
    }

    /// The index of the name that `element` holds.
    pub fn find(&self, element: Element) -> Result<usize, Flaw> {
        self.indices.get(element.text()).copied().ok_or_else(|| {
            element.flaw(format!("The file has no {} {}.", self.noun, quoted(element.text())))
        })
    }
}
