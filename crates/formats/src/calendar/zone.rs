//! Time zones. Their rules come with the program, so a calendar is the same on every machine.

use jiff::Timestamp;
use jiff::tz::{Dst, Offset, TimeZone, TimeZoneDatabase};
use slotwise_document::NO_TIME_ZONE;
use slotwise_document::almanac::Date;
use slotwise_document::words::quoted;

use super::lines::{Lines, SECONDS_A_DAY};

pub struct Zone {
    pub name: String,
    rules: TimeZone,
}

/// The zones that have a region in their name, and UTC, in order.
pub fn time_zones() -> Vec<String> {
    let database = TimeZoneDatabase::bundled();
    let names = database.available().map(|name| name.to_string());
    let mut names = Vec::from_iter(names.filter(|name| name.contains('/') || name == "UTC"));
    names.sort_unstable();
    names
}

impl Zone {
    pub fn named(name: &str) -> Result<Option<Self>, String> {
        let name = name.trim();
        if name.is_empty() || name.eq_ignore_ascii_case(NO_TIME_ZONE) {
            return Ok(None);
        }
        let rules = TimeZoneDatabase::bundled().get(name).ok();
        let zone = rules.and_then(|rules| Some(Self { name: rules.iana_name()?.into(), rules }));
        zone.map(Some)
            .ok_or_else(|| format!("{} is not a time zone such as Europe/Berlin.", quoted(name)))
    }

    /// Its VTIMEZONE, with every change of the clocks from a year before one date to just after another.
    pub fn describe(&self, [from, until]: [Date; 2]) -> String {
        let [start, end] = [from + -366, until + 2].map(|date| {
            Timestamp::from_second(i64::from(SECONDS_A_DAY) * i64::from(date - Date::at(0)))
                .unwrap_or_default()
        });
        let mut lines = Lines::default();
        lines.put("BEGIN", "VTIMEZONE").put("TZID", &self.name);
        let mut before = self.rules.to_offset(start);
        let mut observe = |since: Timestamp, offset: Offset, dst: Dst, name: &str| {
            let kind = if dst.is_dst() { "DAYLIGHT" } else { "STANDARD" };
            lines
                .put("BEGIN", kind)
                .put("DTSTART", &before.to_datetime(since).strftime("%Y%m%dT%H%M%S").to_string())
                .put("TZOFFSETFROM", &hours_and_minutes(before))
                .put("TZOFFSETTO", &hours_and_minutes(offset))
                .text("TZNAME", name)
                .put("END", kind);
            before = offset;
        };
        let first = self.rules.to_offset_info(start);
        observe(start, first.offset(), first.dst(), first.abbreviation());
        for change in self.rules.following(start).take_while(|change| change.timestamp() <= end) {
            observe(change.timestamp(), change.offset(), change.dst(), change.abbreviation());
        }
        lines.put("END", "VTIMEZONE");
        lines.0
    }
}

fn hours_and_minutes(offset: Offset) -> String {
    let minutes = offset.seconds().abs() / 60;
    format!(
        "{}{:02}{:02}",
        if offset.seconds() < 0 { '-' } else { '+' },
        minutes / 60,
        minutes % 60
    )
}
