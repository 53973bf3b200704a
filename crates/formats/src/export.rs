//! One writer per format, for the page and the command line alike.

use serde::{Deserialize, Serialize};
use slotwise_document::answer::{Answer, Checked};
use slotwise_document::bulletin::Bulletin;
use slotwise_document::compile::Plan;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{Content, Document, School};

use crate::calendar::Calendars;
pub use crate::json::{write as stream_json, write_dance as stream_dance_json};
use crate::roster::{USUAL_DAYS, assume_week};
pub use crate::table::input_csv;
use crate::table::{csv, listing};
pub use crate::writing::{Effort, Options};
use crate::{asc, calendar, contest, fet, json, untis, website, workbook, xhstt};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Text,
    Json,
    Csv,
    Xlsx,
    Ics,
    Html,
    Fet,
    Asc,
    Untis,
    Xhstt,
}

impl Format {
    /// Those that the extension of a file is enough to name.
    pub const BY_EXTENSION: [Self; 7] =
        [Self::Text, Self::Json, Self::Csv, Self::Xlsx, Self::Ics, Self::Html, Self::Fet];

    /// Whether it can be marked as not valid. The others are made to be handed out or imported.
    pub const fn can_say_invalid(self) -> bool {
        matches!(self, Self::Text | Self::Json | Self::Csv | Self::Xhstt)
    }

    /// Whether it is for teachers and pupils to live by, and so needs the term's dates.
    pub const fn is_handed_out(self) -> bool {
        matches!(self, Self::Ics | Self::Html)
    }

    pub const fn extension(self) -> &'static str {
        match self {
            Self::Text | Self::Untis => "txt",
            Self::Asc | Self::Xhstt => "xml",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
            Self::Ics => "ics",
            Self::Html => "html",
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
    write_checked(&document.title, &Checked::new(&document.content, answer)?, format, options)
}

pub fn write_checked(
    title: &str,
    checked: &Checked,
    format: Format,
    options: &Options,
) -> Result<Vec<u8>, Mistake> {
    let written = match (format, checked) {
        (_, Checked::Timetable(timetable))
            if !timetable.broken_musts.is_empty() && !format.can_say_invalid() =>
        {
            Err("A timetable that breaks musts is written only as text, JSON, CSV or XHSTT.".into())
        }
        (Format::Text, _) => Ok(contest::answer_text(checked).into_bytes()),
        (Format::Json, _) => {
            let mut bytes = Vec::new();
            json::write(checked, options.effort, &mut bytes)
                .map(|()| bytes)
                .map_err(|why| why.to_string())
        }
        (Format::Csv, _) => Ok(csv::write(&listing::of(checked))),
        (Format::Xlsx, _) => workbook::write(title, checked),
        (Format::Ics | Format::Html, Checked::Timetable(timetable)) => {
            hand_out(&Bulletin::new(title, timetable), format, options).map(String::into_bytes)
        }
        (Format::Fet, Checked::Timetable(checked)) => {
            fet::write(title, checked.school, &checked.plan, checked.timetable)
                .map(String::into_bytes)
        }
        (Format::Asc, Checked::Timetable(checked)) => Ok(asc::write(checked).into_bytes()),
        (Format::Untis, Checked::Timetable(checked)) => Ok(untis::write(checked).into_bytes()),
        (Format::Xhstt, Checked::Timetable(checked)) => {
            xhstt::write(checked, options.now).map(String::into_bytes)
        }
        (Format::Fet | Format::Asc | Format::Untis | Format::Xhstt, _) => {
            Err("Only a timetable can be written for another timetabling program.".into())
        }
        (Format::Ics | Format::Html, _) => {
            Err("Only a timetable can be written as a calendar or a web page.".into())
        }
    };
    written.map_err(|message| Mistake::new(Place::Anywhere, message))
}

fn hand_out(bulletin: &Bulletin, format: Format, options: &Options) -> Result<String, String> {
    let mut calendars = Calendars::new(bulletin, options.now)?;
    options.earlier.iter().for_each(|earlier| calendars.supersede(earlier));
    match (format, &options.for_name) {
        (Format::Html, _) => Ok(website::write(bulletin, &calendars)),
        (_, Some(name)) => calendars.write(Some(calendar::find(&bulletin.school, name)?)),
        (_, None) => calendars.write(None),
    }
}

/// A sentence for each thing that a format cannot hold of a school.
pub fn caveats(format: Format, school: &School, plan: &Plan) -> Vec<String> {
    match format {
        Format::Fet => fet::caveats(school, plan),
        Format::Asc => asc::caveats(school, plan),
        Format::Untis => untis::caveats(school),
        Format::Text
        | Format::Json
        | Format::Csv
        | Format::Xlsx
        | Format::Ics
        | Format::Html
        | Format::Xhstt => Vec::new(),
    }
}

/// The whole school as a workbook that reads back the same. It needs no timetable.
pub fn school_workbook(document: &Document) -> Result<Vec<u8>, Mistake> {
    let written = match &document.content {
        Content::Timetable(school) => workbook::school::write(&document.title, school),
        _ => Err("Only a school can be written as a school's workbook.".into()),
    };
    written.map_err(|message| Mistake::new(Place::Anywhere, message))
}

/// The workbook of a school that has nothing but a usual week.
pub fn school_template() -> Result<Vec<u8>, Mistake> {
    let mut school = School { spread_evenly: true, ..School::default() };
    assume_week(&mut school, USUAL_DAYS, 0);
    school_workbook(&Document::new("", Content::Timetable(Box::new(school))))
}
