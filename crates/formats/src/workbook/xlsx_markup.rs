//! What `calamine` does not tell of a sheet: what is hidden, and which formulas have no value. Its
//! merged cells are found in the same pass.

use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use slotwise_document::mistake::Mistake;
use zip::ZipArchive;

use super::outline::Outline;
use super::sheets::damaged;
use crate::xml::attribute;

#[derive(Default)]
pub struct Markup {
    pub outline: Outline,
    /// By line and column.
    pub uncalculated: HashSet<(usize, usize)>,
}

pub struct Parts<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The file of each sheet, by its name.
    files: HashMap<String, String>,
    /// The limit on the unpacked size counts each part once, so none may be read again.
    sheets_read: HashSet<usize>,
}

impl<'a> Parts<'a> {
    pub fn of(bytes: &'a [u8]) -> Result<Self, Mistake> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut parts = Self { archive, files: HashMap::new(), sheets_read: HashSet::new() };
        let targets = parts.pairs("workbook.xml.rels", "Relationship", ["Id", "Target"])?;
        let sheets = parts.pairs("workbook.xml", "sheet", ["name", "id"])?;
        let file = |(name, id): (String, String)| Some((name, targets.get(&id)?.clone()));
        parts.files = sheets.into_iter().filter_map(file).collect();
        Ok(parts)
    }

    /// The index of the part whose path ends like this.
    fn find(&self, path: &str) -> Option<usize> {
        let ending = format!("/{}", path.trim_start_matches(['/', '.']).to_lowercase());
        let is_it =
            |name: &str| format!("/{}", name.to_lowercase().replace('\\', "/")).ends_with(&ending);
        let mut names = (0..self.archive.len()).map(|index| self.archive.name_for_index(index));
        names.position(|name| name.and_then(Result::ok).is_some_and(|name| is_it(&name)))
    }

    /// A part that is missing is empty.
    fn text(&mut self, part: Option<usize>) -> Result<String, Mistake> {
        let mut bytes = Vec::new();
        if let Some(index) = part {
            self.archive
                .by_index(index)
                .map_err(damaged)?
                .read_to_end(&mut bytes)
                .map_err(damaged)?;
        }
        Ok(String::from_utf8(bytes).unwrap_or_default())
    }

    /// Two attributes of each element of a kind.
    fn pairs(
        &mut self,
        path: &str,
        element: &str,
        [key, value]: [&str; 2],
    ) -> Result<HashMap<String, String>, Mistake> {
        let mut pairs = HashMap::new();
        scan(&self.text(self.find(path))?, |event| {
            if let Event::Start(tag) = event
                && tag.local_name().as_ref() == element
            {
                pairs.extend(attribute(tag, key).zip(attribute(tag, value)));
            }
        })?;
        Ok(pairs)
    }

    pub fn markup(&mut self, sheet: &str) -> Result<Markup, Mistake> {
        let part = self.files.get(sheet).and_then(|file| self.find(file));
        if part.is_some_and(|part| !self.sheets_read.insert(part)) {
            return Err(damaged("two sheets share one part"));
        }
        let text = self.text(part)?;
        let mut scanner = Scanner::default();
        // Most large sheets have none of these, and are spared a second pass.
        if ["hidden=", "mergeCell", "f>", "<f ", "<f/", ":f "]
            .iter()
            .any(|sign| text.contains(sign))
        {
            scan(&text, |event| scanner.see(event))?;
        }
        Ok(scanner.markup)
    }
}

fn scan(text: &str, mut see: impl FnMut(&Event)) -> Result<(), Mistake> {
    let mut reader = Reader::from_str(text);
    (reader.config_mut().expand_empty_elements, reader.config_mut().check_end_names) =
        (true, false);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Eof => return Ok(()),
            event => see(&event),
        }
    }
}

#[derive(Default)]
struct Scanner {
    markup: Markup,
    line: usize,
    next_column: usize,
    /// Of the present cell.
    is_text: bool,
    is_formula: bool,
    has_value: bool,
    in_value: bool,
}

impl Scanner {
    fn see(&mut self, event: &Event) {
        match event {
            Event::Start(tag) => self.open(tag),
            Event::Text(_) | Event::GeneralRef(_) => self.has_value |= self.in_value,
            Event::End(tag) => {
                self.in_value = false;
                if tag.local_name().as_ref() == "c" && self.is_formula && !self.has_value {
                    self.markup
                        .uncalculated
                        .insert((self.line, self.next_column.saturating_sub(1)));
                }
            }
            _ => {}
        }
    }

    fn open(&mut self, tag: &BytesStart) {
        let number = |name: &str| Some(attribute(tag, name)?.parse::<u32>().ok()? as usize);
        let is_hidden = || matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true"));
        let outline = &mut self.markup.outline;
        match tag.local_name().as_ref() {
            "row" => {
                (self.line, self.next_column) =
                    (number("r").unwrap_or(self.line.saturating_add(1)), 0);
                outline
                    .hidden_lines
                    .extend(is_hidden().then(|| self.line..self.line.saturating_add(1)));
            }
            "col" if is_hidden() => {
                outline.hidden_columns.extend(
                    number("min").zip(number("max")).map(|(min, max)| min.saturating_sub(1)..max),
                );
            }
            "c" => {
                let place = attribute(tag, "r").and_then(|name| place(&name));
                let (line, column) = place.unwrap_or((self.line, self.next_column));
                (self.line, self.next_column) = (line, column.saturating_add(1));
                self.is_text = attribute(tag, "t").as_deref() == Some("str");
                (self.is_formula, self.has_value) = (false, false);
            }
            "f" => self.is_formula = true,
            // A formula may well come to an empty text.
            "v" | "t" => (self.in_value, self.has_value) = (true, self.has_value || self.is_text),
            "mergeCell" => {
                let range = attribute(tag, "ref").unwrap_or_default();
                let corners =
                    range.split_once(':').and_then(|(first, last)| place(first).zip(place(last)));
                outline.merged.extend(corners.map(|(first, last)| (first, last.0)));
            }
            _ => {}
        }
    }
}

/// The line and the column of `C4`.
fn place(name: &str) -> Option<(usize, usize)> {
    let (letters, digits) = name
        .split_at(name.find(|c: char| !c.is_ascii_uppercase()).filter(|at| (1..=3).contains(at))?);
    let column =
        letters.bytes().fold(0, |column, letter| column * 26 + usize::from(letter - b'A') + 1);
    Some((digits.parse().ok()?, column - 1))
}
