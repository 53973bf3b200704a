//! One writer per format, for the page and the command line alike.

use serde::{Deserialize, Serialize};
use slotwise_document::Document;
use slotwise_document::answer::{Answer, Checked};
use slotwise_document::mistake::{Mistake, Place};

pub use crate::calendar::calendar_defaults;
pub use crate::fet::caveats as fet_caveats;
pub use crate::paper::write as paper;
pub use crate::table::input_csv;
use crate::table::{csv, listing};
pub use crate::writing::{DEFAULT_WEEKS, Effort, Options};
use crate::{calendar, contest, fet, json, workbook};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Text,
    Json,
    Csv,
    Xlsx,
    Ics,
    Fet,
}

impl Format {
    pub const ALL: [Self; 6] =
        [Self::Text, Self::Json, Self::Csv, Self::Xlsx, Self::Ics, Self::Fet];

    /// Whether it can be marked as not valid. The others are made to be handed out or imported.
    pub const fn can_say_invalid(self) -> bool {
        matches!(self, Self::Text | Self::Json | Self::Csv)
    }

    pub const fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
            Self::Ics => "ics",
            Self::Fet => "fet",
        }
    }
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
        (_, Checked::Timetable(timetable))
            if !timetable.broken_musts.is_empty() && !format.can_say_invalid() =>
        {
            Err("A timetable that breaks musts is written only as text, JSON or CSV.".into())
        }
        (Format::Text, _) => Ok(contest::answer_text(&checked).into_bytes()),
        (Format::Json, _) => json::write(&checked, options.effort).map_err(|why| why.to_string()),
        (Format::Csv, _) => Ok(csv::write(&listing::of(&checked))),
        (Format::Xlsx, _) => workbook::write(&checked)
            .map_err(|why| format!("The workbook cannot be written: {why}")),
        (Format::Ics, Checked::Timetable(timetable)) => {
            calendar::write(&document.title, timetable, options)
        }
        (Format::Fet, Checked::Timetable(checked)) => {
            Ok(fet::write(&document.title, checked.school, &checked.plan, checked.timetable)
                .into_bytes())
        }
        (Format::Fet, _) => Err("Only a timetable can be written as a FET file.".into()),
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
