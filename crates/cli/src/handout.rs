//! The flags that say when a timetable applies, and what calendar or page to make of it.

use std::time::SystemTime;

use slotwise_document::almanac::Date;
use slotwise_document::{Content, Document, School};
use slotwise_formats::calendar;
use slotwise_formats::export::{self, Format};

use crate::arguments::Handout;
use crate::failure::Failure;
use crate::input::read_bytes;
use crate::output::{Output, tell};

/// Refuses flags that the format has no use for, before the input is read.
pub fn check(flags: &Handout, format: Format) -> Result<(), Failure> {
    let is_for_calendar = flags.for_name.is_some()
        || flags.until.is_some()
        || flags.weeks.is_some()
        || flags.time_zone.is_some()
        || flags.first_week.is_some()
        || flags.updates.is_some()
        || flags.skip_holiday_weeks
        || !flags.holidays.is_empty()
        || !flags.weekdays.is_empty()
        // A workbook has the first day in its heading.
        || (flags.from.is_some() && format != Format::Xlsx);
    let fault = match format {
        Format::Html if flags.for_name.is_some() => {
            "--for is for a calendar. The web page holds everyone's."
        }
        Format::Ics | Format::Html => return Ok(()),
        _ if is_for_calendar => "The term's dates and --for are for a calendar. Add --format ics.",
        _ => return Ok(()),
    };
    Err(Failure::bad_input(fault))
}

/// Puts the flags into the document, in place of what it has. What would only fail after the search
/// fails here.
pub fn apply(
    flags: &Handout,
    document: &mut Document,
    output: &Output,
) -> Result<export::Options, Failure> {
    let now = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.as_secs());
    let mut options =
        export::Options { for_name: flags.for_name.clone(), now, ..export::Options::default() };
    let Content::Timetable(school) = &mut document.content else { return Ok(options) };
    let term = &mut school.term;
    if let Some(from) = &flags.from {
        term.from = Date::read(from).map_err(Failure::bad_input)?.to_string();
        term.applies_from.clear();
    }
    for (given, own) in [
        (&flags.title, &mut document.title),
        (&flags.until, &mut term.until),
        (&flags.time_zone, &mut term.time_zone),
    ] {
        if let Some(given) = given {
            own.clone_from(given);
        }
    }
    term.holidays.extend_from_slice(&flags.holidays);
    term.paper = flags.paper.unwrap_or(term.paper);
    term.starts_in_week_b = flags
        .first_week
        .as_ref()
        .map_or(term.starts_in_week_b, |week| week.eq_ignore_ascii_case("b"));
    term.skips_holiday_weeks |= flags.skip_holiday_weeks;
    if !output.format.is_handed_out() {
        return Ok(options);
    }
    let earlier = match &flags.updates {
        Some(path) => Some(read_bytes(Some(path))?),
        None => output.replaced().and_then(|path| read_bytes(Some(path)).ok()),
    };
    options.earlier = earlier.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    prepare_calendar(flags, school, &options).map_err(Failure::bad_input)?;
    school.assumptions().iter().for_each(|assumption| tell(assumption));
    Ok(options)
}

/// Applies the flags that only a calendar has, and sees that one can be made.
fn prepare_calendar(
    flags: &Handout,
    school: &mut School,
    options: &export::Options,
) -> Result<(), String> {
    if let Some(weeks) = flags.weeks {
        school.term.last_for(weeks, Date::at(options.now))?;
    }
    if !flags.weekdays.is_empty() {
        school.set_weekdays(&flags.weekdays)?;
    }
    if let (Some(_), Some(earlier)) = (&flags.updates, &options.earlier) {
        calendar::follow_on(school, earlier, options.now)?;
    }
    if let Some(name) = &flags.for_name {
        calendar::find(school, name)?;
    }
    calendar::check(school, options.now)
}
