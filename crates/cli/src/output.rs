//! Where answers and messages go.

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use slotwise_formats::export::Format;

use crate::arguments::Files;
use crate::failure::Failure;

/// Formats that someone may well ask for and Slotwise does not write. Other extensions get text.
const UNWRITTEN_EXTENSIONS: [&str; 3] = ["ods", "xls", "pdf"];

/// Writes a message to standard error. Names in it come from the input, so it is kept from
/// steering the terminal.
pub fn tell(message: &str) {
    let message = message.replace(|c: char| c.is_control() && c != '\n', " ") + "\n";
    // There is nowhere left to report that this failed.
    let _ = io::stderr().write_all(message.as_bytes());
}

/// Something that writes itself, however large it is.
type Contents<'a> = &'a dyn Fn(&mut dyn Write) -> io::Result<()>;

pub fn print(bytes: &[u8]) -> Result<(), Failure> {
    print_stream(&|out| out.write_all(bytes))
}

/// Writes to standard output. A reader that has had enough is no failure.
fn print_stream(contents: Contents) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match contents(&mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::bad_input(format!("Cannot write the answer: {error}.")))
        }
        _ => Ok(()),
    }
}

pub struct Output {
    pub format: Format,
    path: Option<PathBuf>,
}

impl Output {
    /// Refuses at once what could otherwise only fail after the search.
    pub fn new(files: &Files, companions: &[PathBuf]) -> Result<Self, Failure> {
        let inputs = [files.file.as_slice(), companions].concat();
        Self::to(files.output.as_ref(), files.format.map(Format::from), &inputs)
    }

    /// Without a `named` format, the path's extension decides.
    pub fn to(
        path: Option<&PathBuf>,
        named: Option<Format>,
        inputs: &[PathBuf],
    ) -> Result<Self, Failure> {
        let path = path.cloned().filter(|path| path.as_os_str() != "-");
        let implied = path.as_ref().and_then(|path| {
            Format::BY_EXTENSION.into_iter().find(|format| extension_is(path, format.extension()))
        });
        let format = named.or(implied).unwrap_or(Format::Text);
        let Some(path) = path else {
            if format == Format::Xlsx && io::stdout().is_terminal() {
                return Err(Failure::bad_input("A terminal cannot show a workbook. Give -o FILE."));
            }
            return Ok(Self { format, path: None });
        };
        // Following links keeps a link a link when its file is replaced.
        let path = fs::canonicalize(&path).unwrap_or(path);
        let is_input =
            inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == path));
        let is_unwritten = UNWRITTEN_EXTENSIONS.iter().any(|kind| extension_is(&path, kind));
        let fault = if path.is_dir() {
            "it is a folder"
        } else if !folder_of(&path).is_dir() {
            "its folder does not exist"
        } else if path.is_file() && is_input {
            "it is the input"
        } else if is_unwritten && named.is_none() {
            "the formats are text, json, csv, xlsx, ics, html, fet, asc, untis and xhstt"
        } else {
            return Ok(Self { format, path: Some(path) });
        };
        Err(cannot_write(&path, &fault))
    }

    /// The file that is there now, if any.
    pub fn replaced(&self) -> Option<&Path> {
        self.path.as_deref().filter(|path| path.is_file())
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Failure> {
        self.stream(&|out| out.write_all(bytes))
    }

    pub fn stream(&self, contents: Contents) -> Result<(), Failure> {
        match &self.path {
            Some(path) => replace(path, contents).map_err(|error| cannot_write(path, &error)),
            None => print_stream(contents),
        }
    }
}

fn extension_is(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

fn cannot_write(path: &Path, reason: &dyn std::fmt::Display) -> Failure {
    Failure::bad_input(format!("Cannot write {}: {reason}.", path.display()))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes beside the file and then renames, so that it is either the old one or the new one.
fn replace(path: &Path, contents: Contents) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe must be written to, not replaced.
        return contents(&mut fs::File::create(path)?);
    }
    // Created the ordinary way, it gets the ordinary permissions and not a temporary file's.
    let create = |path: &Path| fs::File::create_new(path);
    let mut new = tempfile::Builder::new().prefix(".slotwise-").make_in(folder_of(path), create)?;
    if let Some(old) = old {
        if old.permissions().readonly() {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
        }
        new.as_file().set_permissions(old.permissions())?;
    }
    contents(new.as_file_mut())?;
    new.as_file().sync_all()?;
    new.persist(path)?;
    Ok(())
}
