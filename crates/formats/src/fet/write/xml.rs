//! XML, one element to a line.

use std::fmt::{Display, Write};

#[derive(Default)]
pub struct Xml {
    pub text: String,
    depth: usize,
}

impl Xml {
    pub fn nested(depth: usize) -> Self {
        Self { text: String::new(), depth }
    }

    pub fn line(&mut self, markup: impl Display) {
        // Writing to a string cannot fail.
        _ = writeln!(self.text, "{}{markup}", "\t".repeat(self.depth));
    }

    /// Every piece of a user's text passes through here.
    pub fn field(&mut self, tag: &str, value: impl Display) {
        let is_illegal = |c: char| {
            (c < ' ' && !matches!(c, '\t' | '\n' | '\r')) || matches!(c, '\u{fffe}' | '\u{ffff}')
        };
        let text = value.to_string().replace(is_illegal, " ");
        let escaped = quick_xml::escape::escape(text).replace('\r', "&#13;");
        self.line(format_args!("<{tag}>{escaped}</{tag}>"));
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

    pub fn element(&mut self, tag: &str, contents: impl FnOnce(&mut Self)) {
        self.line(format_args!("<{tag}>"));
        self.depth += 1;
        contents(self);
        self.depth -= 1;
        self.line(format_args!("</{tag}>"));
    }
}
