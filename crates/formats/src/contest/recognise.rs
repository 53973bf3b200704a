//! Contest text, and which of the contests it belongs to.

use slotwise_document::Kind;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number;

use super::numbers::Numbers;
use super::scan::Scanner;
use crate::reading::{Found, Options, Stop};

pub fn read(text: &str, options: &Options) -> Result<Found, Stop> {
    let kind = match options.kind {
        Some(kind) => kind,
        None => choose_kind(text, options)?,
    };
    let mistake = match read_as(kind, text) {
        Ok(found) => return Ok(found),
        Err(mistake) => mistake,
    };
    // A row too few or too many is a mistake, even if it happens to make another problem.
    if let ([other], true) = (&kinds_that_fit(text)[..], fails_at_once(text, &mistake)) {
        let mut found = read_as(*other, text)?;
        found.remarks.push(format!("It is not {} input, because of {mistake}", kind.name()));
        return Ok(found);
    }
    Err(mistake.into())
}

/// Whether the first line starts with two whole numbers and a space between them.
pub fn starts_with_sizes(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    scanner.seek_word();
    let line = scanner.rest_of_line().trim_end();
    let words = line.split(|c| c != '\t' && number::is_space(c)).filter(|word| !word.is_empty());
    let sizes = words.take(2).filter(|word| word.bytes().all(|byte| byte.is_ascii_digit()));
    sizes.count() == 2
}

pub fn read_as(kind: Kind, text: &str) -> Result<Found, Mistake> {
    let mut scanner = Scanner::new(text);
    let mut found = Found::new(Numbers::scan(kind, &mut scanner)?.content(), "contest text");
    if scanner.skipped_output {
        found.skipped.push("the sample output".into());
    }
    Ok(found)
}

fn choose_kind(text: &str, options: &Options) -> Result<Kind, Stop> {
    match kinds_that_fit(text)[..] {
        [kind] => Ok(kind),
        [] => ask_kind(&Kind::ALL, options),
        ref kinds => ask_kind(kinds, options),
    }
}

pub fn ask_kind(kinds: &[Kind], options: &Options) -> Result<Kind, Stop> {
    let label = |kind: Kind| match kind {
        Kind::Timetable => "A timetable",
        Kind::Dance => "A dance course",
        Kind::Seating => "Party seating",
        Kind::Socks => "Packs of socks",
    };
    let choices: Vec<_> = kinds.iter().map(|&kind| (kind.name(), label(kind))).collect();
    Ok(kinds[options.ask("Which problem is this the input of?".into(), &choices)?])
}

fn kinds_that_fit(text: &str) -> Vec<Kind> {
    // Without its closing line, a seating case is just a timetable turned on its side.
    let closed = || text.lines().any(|line| number::whole(line) == Ok(-1));
    let fits = |kind| Numbers::read(kind, text).is_ok() && (kind != Kind::Seating || closed());
    Kind::ALL.into_iter().filter(|&kind| fits(kind)).collect()
}

/// Whether the mistake is in the header or the first row, and more follows.
fn fails_at_once(text: &str, mistake: &Mistake) -> bool {
    let mut scanner = Scanner::new(text);
    scanner.seek_word();
    scanner.rest_of_line();
    scanner.seek_word();
    let first_row = scanner.line;
    scanner.rest_of_line();
    matches!(mistake.place, Place::Line(line) if line < first_row || line == first_row && scanner.seek_word())
}
