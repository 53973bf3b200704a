//! From a file or standard input to a document.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use slotwise_document::limits;
use slotwise_document::{Document, Kind};
use slotwise_formats::contest::{self, Numbers};
use slotwise_formats::read::{self, Companion, ENCODING_CHOICE, Options, Reading, Review, Role};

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

impl Input {
    pub fn load(
        kind: Kind,
        file: Option<&PathBuf>,
        reading: &arguments::Reading,
        options: Options,
    ) -> Result<Self, Failure> {
        let mut options = Options {
            swap: reading.swap,
            choice: reading.read_as.clone(),
            columns: reading.columns.clone(),
            encoding: reading.encoding.clone(),
            ..options
        };
        let is_plain = options == Options::default();
        // Only a regular file can be read again if it turns out not to be so plain.
        if let Some(path) = file.filter(|path| {
            is_plain && kind == Kind::Dance && path.is_file() && path.as_os_str() != "-"
        }) && let Some(numbers) = File::open(path).ok().and_then(contest::stream_dance)
        {
            return Ok(Self::Numbers(numbers));
        }
        let bytes = read_bytes(file.map(PathBuf::as_path))?;
        if is_plain && let Some(numbers) = read::plain_numbers(&bytes, kind) {
            return Ok(Self::Numbers(numbers));
        }
        options.kind = Some(kind);
        options.file_name = file.map(|path| path.display().to_string()).unwrap_or_default();
        match read::read_strictly(&bytes, &options)? {
            Reading::Read { document, summary, review, .. } => {
                accept(kind, document, &(summary + &other_ways(&review)))
            }
            Reading::Unclear { mistake, review } => {
                let roles = Role::ALL.map(|(_, word, _)| word).join(", ");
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
        let others =
            setting.choices.iter().enumerate().filter(|(index, _)| *index != setting.chosen);
        match setting.choices[setting.chosen].id.starts_with(ENCODING_CHOICE) {
            true => lines.push(format!(
                "{}. If that looks wrong, give --encoding NAME.",
                setting.choices[setting.chosen].label
            )),
            false => lines.extend(others.map(|(_, other)| {
                format!("Or --read-as {}. {}: {}", other.id, setting.label, other.label)
            })),
        }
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
    let most = limits::BYTES as u64 + 1;
    let mut bytes = Vec::new();
    let file = file.filter(|path| path.as_os_str() != "-");
    let outcome = match file {
        Some(path) => File::open(path).and_then(|file| {
            bytes.reserve_exact(file.metadata()?.len().min(most) as usize + 1);
            file.take(most).read_to_end(&mut bytes)
        }),
        None => {
            if io::stdin().is_terminal() {
                tell("Type or paste the input, then press Ctrl+D on a line of its own.");
            }
            io::stdin().lock().take(most).read_to_end(&mut bytes)
        }
    };
    outcome.map_err(|error| {
        let name = file.map_or("standard input".into(), |path| path.display().to_string());
        Failure::bad_input(format!("Cannot read {name}: {error}."))
    })?;
    limits::bytes(bytes.len()).map_err(Failure::bad_input)?;
    Ok(bytes)
}
