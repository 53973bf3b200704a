//! The rows that give a least and a most, and count by how much those are missed. They say all
//! that the XHSTT archive does.

use slotwise_core::timetable::rules::{
    Alongside, Attendance, Clashes, Gaps, Kind, Lag, Lengths, Load, Openings, Starts,
};

use super::scope::Windows;
use super::{Entry, Scope};

pub const PERIODS_BETWEEN: &str = "periods-between";
pub const GAPS_BETWEEN: &str = "gaps-between";
pub const COMES_BETWEEN: &str = "comes-between";
pub const STARTS_BETWEEN: &str = "starts-between";
pub const SPLIT_INTO: &str = "split-into";
pub const SPLIT_WITH: &str = "split-with";
pub const LONG_STARTS_IN: &str = "long-starts-in";
pub const ALONGSIDE: &str = "alongside";
pub const LAG: &str = "lag";
pub const ONE_AT_A_TIME: &str = "one-at-a-time";

pub const ENTRIES: &[Entry] = &[
    Entry::new(
        SPLIT_WITH,
        "{lessons}: each course has {least} to {number lesson} of {shortest} to {longest period}",
        |s| lengths(s, true),
    ),
    Entry::new(
        SPLIT_INTO,
        "{lessons}: each course is {least} to {number lesson}, all of {shortest} to {longest period}",
        |s| lengths(s, false),
    ),
    Entry::new(
        LONG_STARTS_IN,
        "{lessons}: those of {shortest} to {longest period} start only in {times}",
        |s| {
            for_each_course(
                s,
                Openings { shortest: s.rule.shortest, longest: s.rule.longest },
                &s.times(),
            )
        },
    ),
    Entry::new(STARTS_BETWEEN, "{lessons}: {least} to {number} start in each of {windows}", |s| {
        s.add(Starts { least: s.rule.least, most: s.number }, &s.windows())
    }),
    Entry::new(ALONGSIDE, "{lessons}: always in the same periods", alongside).sets(),
    Entry::new(LAG, "{first}: over {least} to {number period} before {last}", |s| {
        s.add_timeless(Lag { least: s.rule.least, most: s.number })
    })
    .sets(),
    Entry::new(
        PERIODS_BETWEEN,
        "{who} has none or {least} to {number period} in each of {windows}",
        |s| {
            s.add(
                Load {
                    least: s.rule.least,
                    most: s.number,
                    may_be_empty: true,
                    counts_periods: true,
                },
                &s.windows(),
            )
        },
    ),
    Entry::new(GAPS_BETWEEN, "{who} has {least} to {number gap} in all within {windows}", |s| {
        s.add(
            Gaps { least: s.rule.least, most: s.number, in_all: true, one_spare: false },
            &s.windows(),
        )
    }),
    Entry::new(COMES_BETWEEN, "{who} comes in for {least} to {number} of {windows}", |s| {
        s.add(Attendance { least: s.rule.least, most: s.number }, &s.windows())
    }),
    Entry::new(ONE_AT_A_TIME, "{who} has one lesson at a time", |s| s.add_timeless(Clashes)),
];

fn lengths(s: &mut Scope, allows_others: bool) {
    let (shortest, longest) = (s.rule.shortest, s.rule.longest);
    let kind = Lengths { shortest, longest, least: s.rule.least, most: s.number, allows_others };
    for_each_course(s, kind, &Windows::default());
}

fn for_each_course(s: &mut Scope, kind: impl Into<Kind>, windows: &Windows) {
    let (kind, mut classes, lessons) = (kind.into(), s.sets.concat(), s.lessons);
    classes.sort_unstable();
    for course in classes.chunk_by(|&one, &other| lessons[one].course == lessons[other].course) {
        s.sets = vec![course.into()];
        s.add(kind.clone(), windows);
    }
}

/// Courses of like lessons lose nothing by keeping in step, and then move as one.
fn alongside(s: &mut Scope) {
    let lengths =
        |set: &Vec<usize>| Vec::from_iter(set.iter().map(|&class| s.classes[class].length));
    let is_course = |set: &Vec<usize>| {
        set.iter().all(|&class| s.lessons[class].course == s.lessons[set[0]].course)
    };
    let are_alike = s.sets.iter().all(|set| is_course(set) && lengths(set) == lengths(&s.sets[0]));
    s.add_timeless(Alongside { in_step: are_alike && s.rule.is_must() });
}
