//! Sizes past which input is refused. They are checked before anything large is allocated.

use slotwise_core::{dance, seating, socks, timetable};

use crate::words::{counted, thousands};

/// The most bytes in a file, a paste, or anything unpacked from one.
pub const BYTES: usize = 64 << 20;

/// Two for each lesson of the largest school, as a FET file may fix both its time and its room.
pub const RULES: usize = 200_000;
/// A rule's number or its least. It is more than any week has periods, so it can stand for "any".
pub const RULE_NUMBER: usize = 10_000;

/// Subjects and tags: one for each lesson of the largest school.
pub const LABELS: usize = timetable::limits::CLASSES;
/// The tags of one course, the options of one rule, or the like. Each is searched from its start.
pub(crate) const SHORT_LIST: usize = 1_000;
/// The times of one rule, room or person: each period of the longest week, many times over.
pub(crate) const TIMES: usize = 100_000;

/// In one case of a small problem. The search for those that conflict takes longer with each.
pub const OVERRIDES: usize = 1_000;
/// Ten years. A calendar goes through every week for every lesson.
pub(crate) const TERM_WEEKS: usize = 520;
/// More than a year has days. Every date of every lesson is held against each.
pub(crate) const HOLIDAYS: usize = 400;
/// Kept versions, each a whole school that every save writes again.
pub const VERSIONS: usize = 100;
/// Of all versions together, packed. It leaves most of [`BYTES`] to the school itself.
pub const VERSION_BYTES: usize = 16_000_000;
/// On one date. Each period of each absence is offered to every teacher.
pub(crate) const ABSENCES: usize = 100;
/// Dates with absences: about ten years of school days.
pub(crate) const COVER_DAYS: usize = 2_000;

/// A refusal that names the limit.
pub type Verdict = Result<(), String>;

pub fn bytes(found: usize) -> Verdict {
    if found > BYTES {
        return Err(format!("The input is larger than the limit of {} MiB.", BYTES >> 20));
    }
    Ok(())
}

pub fn at_most(found: usize, limit: usize, noun: &str) -> Verdict {
    if found > limit {
        return Err(format!(
            "{} is past the limit of {}.",
            counted(found, noun),
            thousands(limit as u64)
        ));
    }
    Ok(())
}

pub fn timetable(groups: usize, professors: usize) -> Verdict {
    at_most(groups, timetable::limits::GROUPS, "group")?;
    at_most(professors, timetable::limits::PROFESSORS, "teacher")
}

pub fn week(days: usize, periods: usize) -> Verdict {
    at_most(days, timetable::limits::DAYS, "day")?;
    at_most(periods, timetable::limits::PERIODS, "period")
}

pub fn classes(classes: usize) -> Verdict {
    at_most(classes, timetable::limits::CLASSES, "lesson")
}

pub fn dance(people: usize, slots: usize) -> Verdict {
    at_most(people, dance::limits::PEOPLE, "person")?;
    at_most(slots, dance::limits::SLOTS, "slot")?;
    at_most(people * slots, dance::limits::BIDS, "bid")
}

pub fn seating(children: usize, seats: usize) -> Verdict {
    at_most(children, seating::limits::CHILDREN, "child")?;
    at_most(seats, seating::limits::SEATS, "seat")
}

pub fn socks(packs: usize, models: usize) -> Verdict {
    at_most(packs, socks::limits::PACKS, "pack")?;
    at_most(models, socks::limits::MODELS, "model")
}
