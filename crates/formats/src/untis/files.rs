//! Which of the given files is which export of Untis. None has headings.

use std::collections::BTreeMap;

use slotwise_document::Kind;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number;
use slotwise_document::words::quoted;

use super::fields::{lesson, placed};
use crate::cells::{Grid, is_numeric};
use crate::reading::{Decoded, Options, Setting, base_name, decode};
use crate::table::delimited;

/// The number in each file's name, such as `GPU001.TXT`.
pub const TIMETABLE: u16 = 1;
pub const LESSONS: u16 = 2;
pub const CLASSES: u16 = 3;
pub const TEACHERS: u16 = 4;
pub const ROOMS: u16 = 5;
pub const SUBJECTS: u16 = 6;
pub const REQUESTS: u16 = 16;
const KNOWN: [u16; 7] = [TIMETABLE, LESSONS, CLASSES, TEACHERS, ROOMS, SUBJECTS, REQUESTS];

/// GPU002 has 45 or 46, by its version.
const FEWEST_LESSON_FIELDS: usize = 40;

#[derive(Default)]
pub struct Files {
    grids: BTreeMap<u16, Grid>,
    /// The names of those that are none of the known ones.
    pub others: Vec<String>,
    /// Of the lessons, which the other files follow.
    pub encoding: Option<&'static str>,
    pub setting: Option<Setting>,
}

/// One line of a file.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    file: u16,
    grid: &'a Grid,
    row: usize,
}

impl Files {
    /// `None` unless one of them is an export of Untis.
    pub fn sort(bytes: &[u8], options: &Options) -> Result<Option<Self>, Mistake> {
        let companions =
            options.companions.iter().map(|other| (&*other.file_name, &other.bytes[..]));
        let given = [(&*options.file_name, bytes)].into_iter().chain(companions);
        let given = Vec::from_iter(
            given.map(|(name, bytes)| (number_of(name, bytes, options), name, bytes)),
        );
        if given.iter().all(|(number, ..)| *number != Some(LESSONS)) {
            let Some(number) = given[0].0 else { return Ok(None) };
            let message = format!(
                "This is GPU{number:03} of Untis, which holds no lessons. Open it together with GPU002."
            );
            return Err(Mistake::new(Place::Anywhere, message));
        }
        let mut files = Self::default();
        // All of them together show their encoding better than one, and short names must match.
        let legacy = given
            .iter()
            .filter(|(number, _, bytes)| number.is_some() && std::str::from_utf8(bytes).is_err());
        let legacy = Vec::from_iter(legacy.map(|(.., bytes)| *bytes));
        let mut options = Options { companions: Vec::new(), ..options.clone() };
        if legacy.iter().all(|bytes| !bytes.contains(&0))
            && let Ok(Decoded { encoding, setting, .. }) = decode(&legacy.join(&b'\n'), &options)
        {
            (files.encoding, files.setting) = (encoding, setting);
        }
        for (number, name, bytes) in given {
            let Some(number) =
                number.filter(|number| KNOWN.contains(number) && !files.grids.contains_key(number))
            else {
                files.others.push(quoted(base_name(name)));
                continue;
            };
            options.encoding =
                files.encoding.filter(|_| std::str::from_utf8(bytes).is_err()).map(String::from);
            let grid = decode(bytes, &options).and_then(|decoded| delimited::read(&decoded.text));
            let grid = grid.map_err(|mistake| in_file(number, mistake.place, &mistake.message))?;
            files.grids.insert(number, grid.unwrap_or_default());
        }
        Ok(Some(files))
    }

    pub fn has(&self, file: u16) -> bool {
        self.grids.contains_key(&file)
    }

    pub fn records(&self, file: u16) -> impl Iterator<Item = Record<'_>> {
        self.grids
            .get(&file)
            .into_iter()
            .flat_map(move |grid| (0..grid.height()).map(move |row| Record { file, grid, row }))
    }
}

/// By its first line where that tells, and otherwise by a name such as `GPU003.TXT`.
fn number_of(name: &str, bytes: &[u8], options: &Options) -> Option<u16> {
    /// The bytes in which the first line is looked for. Every input is asked, so it must be cheap.
    const LONGEST_LINE: usize = 4_096;
    let name = base_name(name).to_ascii_uppercase();
    let named = name
        .strip_suffix(".TXT")
        .and_then(|stem| stem.split_once("GPU"))
        .and_then(|(_, rest)| rest.get(..3)?.parse().ok());
    let start = &bytes[..bytes.len().min(LONGEST_LINE)];
    let encoding = encoding_rs::Encoding::for_bom(start)
        .map_or(encoding_rs::WINDOWS_1252, |(encoding, _)| encoding);
    let text = encoding.decode(start).0;
    let line = text
        .lines()
        .find(|line| line.contains(char::is_alphanumeric) && !line.starts_with("sep="))?;
    let separators =
        [',', ';', '\t'].map(|separator| line.matches(separator).count()).into_iter().max()?;
    let is_for_timetables = options.kind.is_none_or(|kind| kind == Kind::Timetable);
    let by_shape = || {
        let grid = delimited::read(line).ok()?.filter(|grid| grid.height() > 0)?;
        let (cell, is_count) = (
            |field: usize| grid.cell(0, field - 1),
            |text: &str| !text.is_empty() && number::count(text).is_ok(),
        );
        let has_names = |fields: [usize; 3]| {
            fields.map(cell).iter().any(|name| !name.is_empty() && !is_numeric(name))
        };
        let has_counts = |fields: &[usize]| fields.iter().all(|&field| is_count(cell(field)));
        match separators {
            FEWEST_LESSON_FIELDS..
                if has_counts(&[
                    lesson::NUMBER,
                    lesson::CLASS_PERIODS,
                    lesson::TEACHER_PERIODS,
                ]) && has_names([lesson::CLASS, lesson::TEACHER, lesson::SUBJECT]) =>
            {
                Some(LESSONS)
            }
            // GPU001 has one or two empty fields after the period.
            7 | 8
                if has_counts(&[placed::NUMBER, placed::DAY, placed::PERIOD])
                    && has_names([placed::CLASS, placed::TEACHER, placed::SUBJECT])
                    && line.ends_with([',', ';', '\t'])
                    && is_for_timetables =>
            {
                Some(TIMETABLE)
            }
            _ => None,
        }
    };
    named.or_else(by_shape)
}

fn in_file(file: u16, place: Place, message: &str) -> Mistake {
    Mistake::new(place, format!("In GPU{file:03}: {message}"))
}

impl<'a> Record<'a> {
    /// `field` is one of [`super::fields`].
    pub fn text(self, field: usize) -> &'a str {
        self.grid.cell(self.row, field - 1)
    }

    /// An empty field is 0.
    pub fn count(self, field: usize) -> Result<usize, Mistake> {
        number::count(self.text(field)).map_err(|fault| {
            self.mistake(&format!("field {field}: {}", fault.explain(self.text(field))))
        })
    }

    /// The rooms of a field.
    pub fn several(self, field: usize) -> Vec<String> {
        self.text(field)
            .split('~')
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .map(String::from)
            .collect()
    }

    pub fn mistake(self, message: &str) -> Mistake {
        in_file(self.file, Place::Line(self.grid.line(self.row)), message)
    }
}
