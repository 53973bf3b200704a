//! One writer per format, for the page and the command line alike.

mod calendar;
mod csv;
mod input;
mod json;
mod listing;
mod paper;
mod workbook;

pub use calendar::calendar_defaults;
pub use input::input_csv;
pub use paper::write as paper;
use serde::{Deserialize, Serialize};
use slotwise_document::Document;
use slotwise_document::answer::{Answer, Checked};
use slotwise_document::mistake::{Mistake, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Text,
    Json,
    Csv,
    Xlsx,
    Ics,
}

impl Format {
    pub const ALL: [Self; 5] = [Self::Text, Self::Json, Self::Csv, Self::Xlsx, Self::Ics];

    pub const fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
            Self::Ics => "ics",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// The group or professor whose calendar it is. Without one it is everyone's.
    pub for_name: Option<String>,
    /// The calendar's first day, as `YYYY-MM-DD`. Without one it is the coming Monday.
    pub from: Option<String>,
    /// How many weeks the calendar runs. Without a number, [`DEFAULT_WEEKS`].
    pub weeks: Option<u32>,
    /// The time of writing, in seconds since 1970.
    pub now: u64,
    /// What the search took, for a timetable's JSON.
    pub effort: Option<Effort>,
}

pub const DEFAULT_WEEKS: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort {
    pub moves: u64,
    pub microseconds: u64,
}

/// Checks the answer against the document, and writes it.
pub fn write(
    document: &Document,
    answer: &Answer,
    format: Format,
    options: &Options,
) -> Result<Vec<u8>, Mistake> {
    let checked = Checked::new(&document.content, answer)?;
    let written = match (format, &checked) {
        (Format::Text, _) => Ok(crate::contest::answer_text(&checked).into_bytes()),
        (Format::Json, _) => json::write(&checked, options.effort).map_err(|why| why.to_string()),
        (Format::Csv, _) => Ok(csv::write(&listing::of(&checked))),
        (Format::Xlsx, _) => workbook::write(&checked)
            .map_err(|why| format!("The workbook cannot be written: {why}")),
        (Format::Ics, Checked::Timetable(timetable)) => {
            calendar::write(&document.title, timetable, options)
        }
        (Format::Ics, _) => Err("Only a timetable can be written as a calendar.".into()),
    };
    written.map_err(|message| Mistake::new(Place::Anywhere, message))
}

/// Finds what [`write`] would refuse in a calendar's settings, before any time goes on a search.
pub fn check_calendar(
    school: &slotwise_document::School,
    options: &Options,
) -> Result<(), Mistake> {
    let settings = calendar::Settings::new(school, options);
    settings.map(drop).map_err(|message| Mistake::new(Place::Anywhere, message))
}
