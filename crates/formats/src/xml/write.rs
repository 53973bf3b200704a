//! XML, one element to a line.

use std::fmt::{Display, Write};

#[derive(Default)]
pub struct Xml {
    pub text: String,
    depth: usize,
}

impl Xml {
    /// The start of a file.
    pub fn declared() -> Self {
        let mut xml = Self::default();
        xml.line(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
        xml
    }

    pub fn nested(depth: usize) -> Self {
        Self { text: String::new(), depth }
    }

    pub fn line(&mut self, markup: impl Display) {
        // Writing to a string cannot fail.
        _ = writeln!(self.text, "{}{markup}", "\t".repeat(self.depth));
    }

    pub fn field(&mut self, tag: &str, value: impl Display) {
        self.line(format_args!("<{tag}>{}</{tag}>", escaped(&value.to_string())));
    }

    /// An element with nothing but attributes.
    pub fn empty<'a>(
        &mut self,
        tag: &str,
        attributes: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) {
        let attribute = |(name, value)| format!(" {name}={}", attribute_value(value));
        self.line(format_args!(
            "<{tag}{}/>",
            String::from_iter(attributes.into_iter().map(attribute))
        ));
    }

    /// How many there are, and then each.
    pub fn fields<T: Display>(
        &mut self,
        count: &str,
        tag: &str,
        values: impl IntoIterator<Item = T>,
    ) {
        let values = Vec::from_iter(values);
        self.field(count, values.len());
        values.into_iter().for_each(|value| self.field(tag, value));
    }

    /// `tag` may go on with attributes that need no escaping.
    pub fn element(&mut self, tag: &str, contents: impl FnOnce(&mut Self)) {
        self.line(format_args!("<{tag}>"));
        self.depth += 1;
        contents(self);
        self.depth -= 1;
        self.line(format_args!("</{}>", tag.split(' ').next().unwrap_or(tag)));
    }
}

/// With its quotes.
pub fn attribute_value(text: &str) -> String {
    format!("\"{}\"", escaped(text).replace('\n', "&#10;").replace('\t', "&#9;"))
}

/// Every piece of a user's text passes through here.
fn escaped(text: &str) -> String {
    let is_illegal = |c: char| {
        (c < ' ' && !matches!(c, '\t' | '\n' | '\r')) || matches!(c, '\u{fffe}' | '\u{ffff}')
    };
    quick_xml::escape::escape(text.replace(is_illegal, " ")).replace('\r', "&#13;")
}
