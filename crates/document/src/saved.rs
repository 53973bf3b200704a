//! The JSON file behind Save and Open.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use crate::content::{Content, Document, School, Sheet};
use crate::limits;
use crate::mistake::{Mistake, Place};

const FORMAT: &str = "slotwise";
const VERSION: u32 = 1;

/// A few bytes of JSON can stand for a much larger value, so values are counted first.
/// The largest dance has 7 million strings, and half a million objects.
const MOST_MARKS: [(u8, usize, &str); 3] =
    [(b'"', 14_400_000, "quote"), (b'{', 1_500_000, "object"), (b',', 12_000_000, "value")];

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
    let Body { document } = serde_json::from_str(text).map_err(damaged)?;
    validate(&document.content)
        .map_err(|fault| refuse(format!("This saved file is damaged: {fault}.")))?;
    Ok(document)
}

fn damaged(error: serde_json::Error) -> Mistake {
    let message = if error.is_eof() {
        "This saved file is cut off before its end.".into()
    } else {
        format!("This is not a Slotwise file, or it is damaged: {error}.")
    };
    Mistake::new(Place::Line(error.line().max(1)), message)
}

type Validity = Result<(), &'static str>;

fn require(holds: bool, fault: &'static str) -> Validity {
    if holds { Ok(()) } else { Err(fault) }
}

fn validate(content: &Content) -> Validity {
    match content {
        Content::Timetable(school) => validate_school(school),
        Content::Dance(sheet) | Content::Socks(sheet) => validate_sheet(sheet),
        Content::Seating(parties) => parties.iter().try_for_each(|party| {
            let inside = party.birthday.is_none_or(|child| child < party.sheet.columns.len());
            require(inside, "the birthday child is not one of the children")?;
            validate_sheet(&party.sheet)
        }),
    }
}

fn validate_sheet(sheet: &Sheet) -> Validity {
    let rectangular = sheet.rows.iter().all(|row| row.cells.len() == sheet.columns.len());
    require(rectangular, "a row does not have one cell per column")
}

fn validate_school(school: &School) -> Validity {
    let (days, periods) = (school.week.days.len(), school.week.periods.len());
    let in_week = |slots: &[Slot]| slots.iter().all(|s| s.day < days && s.period < periods);
    let below = |indices: &[usize], end: usize| indices.iter().all(|&index| index < end);
    require(in_week(&school.week.breaks), "a break lies outside the week")?;
    for (members, parts) in [(&school.groups, school.groups.len()), (&school.professors, 0)] {
        for member in members {
            require(in_week(&member.unavailable), "an unavailable period lies outside the week")?;
            require(below(&member.parts, parts), "a subgroup does not exist")?;
        }
    }
    for course in &school.courses {
        let known = below(&course.groups, school.groups.len())
            && below(&course.professors, school.professors.len());
        require(known, "a course has a group or professor who does not exist")?;
        for class in &course.classes {
            let inside = in_week(class.start.as_slice())
                && below(class.pinned_day.as_slice(), days)
                && below(class.pinned_period.as_slice(), periods);
            require(inside, "a class or its pin lies outside the week")?;
        }
    }
    Ok(())
}
