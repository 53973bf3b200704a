//! From a file or standard input to a document.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use slotwise_document::limits;
use slotwise_document::{Document, Kind};
use slotwise_formats::contest::{self, Numbers};
use slotwise_formats::read::{self, Companion, ENCODING_CHOICE, Options, Reading, Review};

use crate::arguments;
use crate::failure::Failure;
use crate::output::tell;

pub enum Input {
    /// Plain contest text, which needs no document unless names are to be written.
    Numbers(Numbers),
    Document {
        document: Document,
        /// How it was read.
        summary: String,
    },
}

impl arguments::Reading {
    pub fn added_to(&self, options: Options) -> Options {
        Options {
            swap: self.swap,
            choice: self.read_as.clone(),
            columns: self.columns.clone(),
            encoding: self.encoding.clone(),
            ..options
        }
    }
}

impl Input {
    pub fn load(
        kind: Kind,
        file: Option<&PathBuf>,
        reading: &arguments::Reading,
        options: Options,
    ) -> Result<Self, Failure> {
        let (mut source, options) =
            (Source::open(file.map(PathBuf::as_path))?, reading.added_to(options));
        let mut start = Vec::new();
        if kind == Kind::Dance && options == Options::default() && !source.is_typed {
            match contest::stream_dance(&mut source.reader) {
                Ok(numbers) => return Ok(Self::Numbers(numbers)),
                Err(text) => start = text,
            }
        }
        Self::read(kind, &source.read_on(start)?, file, options)
    }

    pub fn read(
        kind: Kind,
        bytes: &[u8],
        file: Option<&PathBuf>,
        mut options: Options,
    ) -> Result<Self, Failure> {
        if options == Options::default()
            && let Some(numbers) = read::plain_numbers(bytes, kind)
        {
            return Ok(Self::Numbers(numbers));
        }
        options.kind = Some(kind);
        options.file_name = file.map(|path| path.display().to_string()).unwrap_or_default();
        match read::read_strictly(bytes, &options)? {
            Reading::Read { document, summary, review, .. } => {
                accept(kind, document, &(summary + &other_ways(&review)))
            }
            Reading::Unclear { mistake, review } => {
                let roles = arguments::role_words();
                Err(Failure::bad_input(format!(
                    "{mistake}\nSay what each column holds, starting from:\n  {}\nThe roles are {roles}.",
                    review.flags()
                )))
            }
            Reading::Question { question, choices } => {
                let flags = choices.iter().map(|c| format!("\n  --read-as {}: {}", c.id, c.label));
                Err(Failure::bad_input(question + &flags.collect::<String>()))
            }
        }
    }

    /// Tells how the input was read, unless it was plain contest text.
    pub fn into_document(self) -> Document {
        match self {
            Self::Numbers(numbers) => Document::new("", numbers.content()),
            Self::Document { document, summary } => {
                tell(&summary);
                document
            }
        }
    }
}

/// A line for each flag that would undo a guess.
fn other_ways(review: &Review) -> String {
    let mut lines = Vec::from_iter(
        review
            .columns
            .iter()
            .any(|column| column.is_guess)
            .then(|| format!("Columns: {}", review.flags())),
    );
    for setting in &review.settings {
        let chosen = &setting.choices[setting.chosen];
        if chosen.id.starts_with(ENCODING_CHOICE) {
            lines.push(format!("{}. If that looks wrong, give --encoding NAME.", chosen.label));
            continue;
        }
        let others =
            setting.choices.iter().enumerate().filter(|(index, _)| *index != setting.chosen);
        lines.extend(others.map(|(_, other)| {
            format!("Or --read-as {}. {}: {}", other.id, setting.label, other.label)
        }));
    }
    lines.iter().map(|line| format!("\n  {line}")).collect()
}

fn accept(kind: Kind, document: Document, summary: &str) -> Result<Input, Failure> {
    let found = document.content.kind();
    if found != kind {
        let name = found.name();
        let message = format!("This looks like {name} input: try `slotwise {name}`. {summary}");
        return Err(Failure::bad_input(message));
    }
    // The content of such a file is older than what its author last saw.
    if let Some(Err(mistake)) = document.draft.as_ref().map(|draft| contest::read(kind, draft)) {
        let message = format!("This file was saved with unfinished contest text, at {mistake}");
        return Err(Failure::bad_input(message));
    }
    Ok(Input::Document { document, summary: summary.into() })
}

pub fn read_companions(files: &[PathBuf]) -> Result<Vec<Companion>, Failure> {
    let mut all = 0;
    let read = |file: &PathBuf| {
        let bytes = read_bytes(Some(file))?;
        all += bytes.len();
        limits::bytes(all).map_err(Failure::bad_input)?;
        Ok(Companion { file_name: file.display().to_string(), bytes })
    };
    files.iter().map(read).collect()
}

/// Reads a file, or standard input without one or for `-`, and never more than the limit.
pub fn read_bytes(file: Option<&Path>) -> Result<Vec<u8>, Failure> {
    Source::open(file)?.read_on(Vec::new())
}

struct Source {
    name: String,
    reader: Box<dyn Read>,
    /// In bytes, or 0 if it is not known.
    size: u64,
    is_typed: bool,
}

impl Source {
    fn open(file: Option<&Path>) -> Result<Self, Failure> {
        let Some(path) = file.filter(|path| path.as_os_str() != "-") else {
            let is_typed = io::stdin().is_terminal();
            if is_typed {
                tell("Type or paste the input, then press Ctrl+D on a line of its own.");
            }
            return Ok(Self {
                name: "standard input".into(),
                reader: Box::new(io::stdin().lock()),
                size: 0,
                is_typed,
            });
        };
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| cannot_read(&name, &error))?;
        let size = file.metadata().map_or(0, |metadata| metadata.len());
        Ok(Self { name, size, is_typed: file.is_terminal(), reader: Box::new(file) })
    }

    /// `bytes` is what has been read already.
    fn read_on(self, mut bytes: Vec<u8>) -> Result<Vec<u8>, Failure> {
        let most = (limits::BYTES + 1).saturating_sub(bytes.len()) as u64;
        bytes.reserve_exact(self.size.min(most) as usize + 1);
        self.reader
            .take(most)
            .read_to_end(&mut bytes)
            .map_err(|error| cannot_read(&self.name, &error))?;
        limits::bytes(bytes.len()).map_err(Failure::bad_input)?;
        Ok(bytes)
    }
}

fn cannot_read(name: &str, error: &io::Error) -> Failure {
    Failure::bad_input(format!("Cannot read {name}: {error}."))
}
