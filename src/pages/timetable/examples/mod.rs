//! Made-up schools, the contest's samples, and what New begins with.

mod empty;
mod hillside;
mod northgate;
mod tables;

use empty::{LUNCH_AT_NOON, empty_school};
use slotwise_document::rulebook::Preset;
use slotwise_document::{Content, Kind};
pub use tables::{blank, random};

use crate::pages::example::{Example, sample};

const CONTEST: &str = "From “University Schedule”, Codeforces 775A";
const THIRD_SAMPLE: &str =
    "5 7 10\n1 3 6 0 1 2 4\n0 3 0 6 5 1 4\n3 5 1 2 3 2 4\n2 3 1 1 4 1 2\n2 4 3 2 4 3 2";

pub const ALL: &[Example] = &[
    Example {
        title: "Hillside School",
        note: "4 groups and 7 teachers. Every day starts at 8:30 and has no gaps",
        content: || Content::Timetable(Box::new(hillside::school())),
    },
    Example {
        title: "Northgate Secondary",
        note: "30 groups, with labs, language and arts options, part-timers and lunch",
        content: || Content::Timetable(Box::new(northgate::school())),
    },
    Example {
        title: "Contest sample 1",
        note: CONTEST,
        content: || sample(Kind::Timetable, "3 3 1\n1 0 0\n0 1 0\n0 0 1"),
    },
    Example {
        title: "Contest sample 2",
        note: CONTEST,
        content: || sample(Kind::Timetable, "3 1 1\n1\n1\n1"),
    },
    Example {
        title: "Contest sample 3",
        note: CONTEST,
        content: || sample(Kind::Timetable, THIRD_SAMPLE),
    },
];

pub const BEGINNINGS: &[Example] = &[
    Example {
        title: "A school",
        note: "Monday to Friday with the usual rules, in four short steps",
        content: || Content::Timetable(Box::new(empty_school(LUNCH_AT_NOON, &Preset::ALL))),
    },
    Example {
        title: "A contest table",
        note: "Lessons a week for each group and teacher, and nothing else",
        content: blank,
    },
];
