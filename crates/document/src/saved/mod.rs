//! The JSON file behind Save and Open.

mod validate;
mod version_1;

use serde::{Deserialize, Serialize};
use serde_ignored::Path;
use validate::validate;

use crate::content::Document;
use crate::limits;
use crate::mistake::{Mistake, Place};
use crate::words::{listed, quoted};

const FORMAT: &str = "slotwise";
const VERSION: u32 = 2;

/// A few bytes of JSON can take much more memory once read, so its marks are counted first.
/// The largest dance has 7 million strings, and half a million objects.
const MOST_MARKS: [(u8, usize, &str); 3] =
    [(b'"', 14_400_000, "quote"), (b'{', 1_500_000, "object"), (b',', 12_000_000, "value")];

/// Each new one is compared with all before it, and the warning names only the first few.
const MOST_UNKNOWN_FIELDS: usize = 100;

#[derive(Serialize)]
struct Written<'a> {
    format: &'a str,
    version: u32,
    document: &'a Document,
}

/// What every version of the format has in common.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Header {
    format: String,
    version: u32,
}

#[derive(Deserialize)]
struct Body {
    document: Document,
}

pub fn write(document: &Document) -> String {
    // Serialising fails only on maps with keys that are not text, and a document has no map.
    serde_json::to_string(&Written { format: FORMAT, version: VERSION, document })
        .unwrap_or_default()
}

pub fn read(text: &str) -> Result<Document, Mistake> {
    read_by(text, |text, _| serde_json::from_str(text))
}

/// Also a sentence about fields that mean nothing to Slotwise, such as misspelt ones.
pub fn read_with_warning(text: &str) -> Result<(Document, Option<String>), Mistake> {
    let mut unknown: Vec<(String, String)> = Vec::new();
    let document = read_by(text, |text, version| {
        let note = |path: Path| {
            let (key, place) = (last_key(&path), steps(&path));
            let is_known = ["format", "version"].contains(&&*place)
                || (version == 1 && place == version_1::LINKS);
            if !is_known
                && unknown.len() < MOST_UNKNOWN_FIELDS
                && unknown.iter().all(|(seen, _)| *seen != key)
            {
                unknown.push((key, place));
            }
        };
        serde_ignored::deserialize(&mut serde_json::Deserializer::from_str(text), note)
    })?;
    let fields: Vec<String> = unknown
        .iter()
        .map(|(key, place)| {
            let within = place.strip_suffix(key.as_str()).unwrap_or(place).trim_end_matches('.');
            let within = within.trim_start_matches("document.content.");
            if within.is_empty() { quoted(key) } else { format!("{} in {within}", quoted(key)) }
        })
        .collect();
    let warning = (!fields.is_empty()).then(|| {
        format!("Warning: unknown, and so not applied: {}. Check the spelling.", listed(&fields))
    });
    Ok((document, warning))
}

/// `parse` is given the text and its version.
fn read_by(
    text: &str,
    parse: impl FnOnce(&str, u32) -> serde_json::Result<Body>,
) -> Result<Document, Mistake> {
    let refuse = |message: String| Mistake::new(Place::Anywhere, message);
    limits::bytes(text.len()).map_err(refuse)?;
    let text = text.trim_start_matches('\u{feff}');
    let header: Header = serde_json::from_str(text).map_err(damaged)?;
    if header.format != FORMAT || header.version == 0 {
        return Err(refuse("This is JSON, but not a file saved by Slotwise.".into()));
    }
    if header.version > VERSION {
        return Err(refuse(format!(
            "This file has format version {}, from a newer Slotwise. This one reads version \
             {VERSION}: update it to open the file.",
            header.version
        )));
    }
    for (mark, most, noun) in MOST_MARKS {
        let found = text.bytes().filter(|&byte| byte == mark).count();
        limits::at_most(found, most, noun)
            .map_err(|why| refuse(format!("This file is too large: {why}")))?;
    }
    let Body { mut document } = parse(text, header.version).map_err(damaged)?;
    if header.version == 1 {
        version_1::migrate(text, &mut document).map_err(damaged)?;
    }
    validate(&document.content)
        .map_err(|fault| refuse(format!("This saved file is damaged: {fault}.")))?;
    Ok(document)
}

fn last_key(path: &Path) -> String {
    if let Path::Map { key, .. } = path { key.clone() } else { String::new() }
}

/// `document.content.groups[2].name`.
fn steps(path: &Path) -> String {
    match path {
        Path::Root => String::new(),
        Path::Seq { parent, index } => format!("{}[{index}]", steps(parent)),
        Path::Map { parent: Path::Root, key } => key.clone(),
        Path::Map { parent, key } => format!("{}.{key}", steps(parent)),
        Path::Some { parent }
        | Path::NewtypeStruct { parent }
        | Path::NewtypeVariant { parent } => steps(parent),
    }
}

fn damaged(error: serde_json::Error) -> Mistake {
    let message = if error.is_eof() {
        "This saved file is cut off before its end.".into()
    } else {
        format!("This is not a Slotwise file, or it is damaged: {error}.")
    };
    Mistake::new(Place::Line(error.line().max(1)), message)
}
