//! The rows about when lessons are, alone or among each other.

use std::collections::HashSet;

use slotwise_core::timetable::rules::{
    Apart, AtOnce, Disjoint, Distance, Edge, Kind, Occupy, Order, Sequence, Share, Strength, Times,
    Together, Touch,
};

use super::Form::{
    Activity, ActivityAt, Filter, FilterAndPart, List, Ordinals, Singles, Tags, TwoLists,
};
use super::entry::{ANY, MAY_BE_EMPTY, empty};
use super::scope::Windows;
use super::{Entry, FetTimes, Needs, RuleOption, Scope};

pub const STARTS_IN: &str = "starts-in";
pub const LIES_IN: &str = "lies-in";
pub const NOT_IN: &str = "not-in";
pub const SAME_START: &str = "same-start";
pub const IN_PARALLEL: &str = "in-parallel";
pub const DAYS_APART: &str = "days-apart";
pub const HALF_DAYS_APART: &str = "half-days-apart";
pub const AT_ONCE: &str = "most-at-once";
pub const ADJACENT: &str = "adjacent-if-same-day";
pub const NEVER_THREE: &str = "never-three-a-day";

const TOUCHING: RuleOption =
    RuleOption::new(ADJACENT, "; two on one day must touch").fet("Consecutive_If_Same_Day");
const NOT_THREE: RuleOption = RuleOption::new(NEVER_THREE, "; never three on one day");

pub const ENTRIES: &[Entry] = &[
    Entry::new(STARTS_IN, "{lessons}: starting only in {times}", |s| {
        s.add(Times { only_starts: true, keeps_out: false }, &s.times())
    })
    .fet(&[
        (Activity, "ActivityPreferredStartingTimes"),
        (Filter, "ActivitiesPreferredStartingTimes"),
        (FilterAndPart, "SubactivitiesPreferredStartingTimes"),
        (ActivityAt, "ActivityPreferredStartingTime"),
        (ActivityAt, "ActivityPreferredDay"),
    ])
    .times(FetTimes::STARTS)
    .wishes(),
    Entry::new(LIES_IN, "{lessons}: only in {times}", |s| {
        s.add(Times { only_starts: false, keeps_out: false }, &s.times())
    })
    .fet(&[
        (Activity, "ActivityPreferredTimeSlots"),
        (Filter, "ActivitiesPreferredTimeSlots"),
        (FilterAndPart, "SubactivitiesPreferredTimeSlots"),
    ])
    .times(FetTimes::SLOTS)
    .wishes(),
    Entry::new(NOT_IN, "{lessons}: not in {times}", |s| {
        s.add(Times { only_starts: false, keeps_out: true }, &s.times())
    }),
    Entry::new("last-for-groups", "{lessons}: last in the groups' day", |s| {
        edge(s, Edge { is_last: true }, Whose::Groups)
    })
    .fet(&[(Activity, "ActivityEndsStudentsDay"), (Filter, "ActivitiesEndStudentsDay")]),
    Entry::new("first-for-groups", "{lessons}: first in the groups' day", |s| {
        edge(s, Edge { is_last: false }, Whose::Groups)
    })
    .fet(&[(Activity, "ActivityBeginsStudentsDay"), (Filter, "ActivitiesBeginStudentsDay")]),
    Entry::new("last-for-teachers", "{lessons}: last in the teachers' day", |s| {
        edge(s, Edge { is_last: true }, Whose::Teachers)
    })
    .fet(&[(Activity, "ActivityEndsTeachersDay"), (Filter, "ActivitiesEndTeachersDay")]),
    Entry::new("first-for-teachers", "{lessons}: first in the teachers' day", |s| {
        edge(s, Edge { is_last: false }, Whose::Teachers)
    })
    .fet(&[(Activity, "ActivityBeginsTeachersDay"), (Filter, "ActivitiesBeginTeachersDay")]),
    Entry::new(DAYS_APART, "{lessons}: at least {number day} apart", |s| {
        keep_apart(s, &s.week.real_days)
    })
    .fet(&[(List, "MinDaysBetweenActivities")])
    .number("MinDays")
    .options(&[TOUCHING, NOT_THREE])
    .wishes(),
    Entry::new("days-near", "{lessons}: at most {number day} apart", |s| {
        s.add(Apart { least: 0, most: s.number }, &s.week.real_days)
    })
    .fet(&[(List, "MaxDaysBetweenActivities")])
    .number("MaxDays")
    .wishes(),
    Entry::new(HALF_DAYS_APART, "{lessons}: at least {number half day} apart", |s| {
        keep_apart(s, &s.week.days)
    })
    .fet(&[(List, "MinHalfDaysBetweenActivities")])
    .number("MinDays")
    .options(&[TOUCHING, NOT_THREE])
    .wishes()
    .halves(),
    Entry::new("half-days-near", "{lessons}: at most {number half day} apart", |s| {
        s.add(Apart { least: 0, most: s.number }, &s.week.days)
    })
    .fet(&[(List, "MaxHalfDaysBetweenActivities")])
    .number("MaxDays")
    .wishes()
    .halves(),
    Entry::new("terms-near", "{lessons}: at most {number term} apart", |s| {
        s.add(Apart { least: 0, most: s.number }, &s.week.terms)
    })
    .fet(&[(List, "MaxTermsBetweenActivities")])
    .number("MaxTerms")
    .wishes()
    .needs(Needs::Terms),
    Entry::new("periods-apart", "{lessons}: at least {number period} apart when on one day", |s| {
        s.add_timeless(Distance { least: s.number, most: ANY })
    })
    .fet(&[(List, "MinGapsBetweenActivities")])
    .number("MinGaps")
    .wishes(),
    Entry::new("periods-near", "{lessons}: at most {number period} apart when on one day", |s| {
        s.add_timeless(Distance { least: 0, most: s.number })
    })
    .fet(&[(List, "MaxGapsBetweenActivities")])
    .number("MaxGaps")
    .wishes()
    .needs(Needs::BlocksInFet),
    Entry::new(SAME_START, "{lessons}: starting together", |s| {
        s.add_timeless(Together { day: true, period: true })
    })
    .fet(&[(List, "ActivitiesSameStartingTime")])
    .wishes(),
    Entry::new(IN_PARALLEL, "{lessons}: in parallel, lesson by lesson", in_parallel).sets(),
    Entry::new("same-day", "{lessons}: on one day", |s| {
        s.add_timeless(Together { day: true, period: false })
    })
    .fet(&[(List, "ActivitiesSameStartingDay")])
    .wishes(),
    Entry::new("same-period", "{lessons}: starting in one period, on any days", |s| {
        s.add_timeless(Together { day: false, period: true })
    })
    .fet(&[(List, "ActivitiesSameStartingHour")])
    .wishes(),
    Entry::new("no-overlap", "{lessons}: never at the same time", |s| s.add_timeless(Disjoint))
        .fet(&[(Singles, "ActivitiesNotOverlapping"), (Tags, "ActivityTagsNotOverlapping")])
        .wishes(),
    Entry::new("in-a-row", "{lessons}: one straight after the other", |s| {
        in_a_row(s, Sequence { in_order: true })
    })
    .fet(&[(Ordinals(2), "TwoActivitiesConsecutive")])
    .wishes(),
    Entry::new("side-by-side", "{lessons}: in a row, in any order", |s| {
        in_a_row(s, Sequence { in_order: false })
    })
    .fet(&[(Ordinals(2), "TwoActivitiesGrouped"), (Ordinals(3), "ThreeActivitiesGrouped")])
    .wishes(),
    Entry::new("before", "{first}: earlier in the week than {last}", |s| {
        s.add_timeless(Order { only_within_a_day: false })
    })
    .fet(&[(Ordinals(2), "TwoActivitiesOrdered"), (TwoLists, "TwoSetsOfActivitiesOrdered")])
    .wishes(),
    Entry::new("before-within-a-day", "{first}: earlier than {last} when on one day", |s| {
        s.add_timeless(Order { only_within_a_day: true })
    })
    .fet(&[(Ordinals(2), "TwoActivitiesOrderedIfSameDay")])
    .wishes(),
    Entry::new("most-periods-used", "{lessons}: using at most {number period} of {times}", |s| {
        s.add(Occupy { least: 0, most: s.number }, &s.each_time())
    })
    .fet(&[(List, "ActivitiesOccupyMaxTimeSlotsFromSelection")])
    .number("Max_Number_of_Occupied_Time_Slots")
    .times(FetTimes::SELECTED),
    Entry::new("least-periods-used", "{lessons}: using at least {number period} of {times}", |s| {
        at_least(s, Occupy { least: s.number, most: ANY }, &s.each_time())
    })
    .fet(&[(List, "ActivitiesOccupyMinTimeSlotsFromSelection")])
    .number("Min_Number_of_Occupied_Time_Slots")
    .times(FetTimes::SELECTED),
    Entry::new(AT_ONCE, "{lessons}: at most {number} at once in {times}", |s| {
        s.add(AtOnce { least: 0, most: s.number, may_be_empty: true }, &s.times())
    })
    .fet(&[(List, "ActivitiesMaxSimultaneousInSelectedTimeSlots")])
    .number("Max_Number_of_Simultaneous_Activities")
    .times(FetTimes::SELECTED),
    Entry::new("least-at-once", "{lessons}: at least {number} at once in {times}", |s| {
        at_least(
            s,
            AtOnce { least: s.number, most: ANY, may_be_empty: s.rule.has(MAY_BE_EMPTY) },
            &s.times(),
        )
    })
    .fet(&[(List, "ActivitiesMinSimultaneousInSelectedTimeSlots")])
    .number("Min_Number_of_Simultaneous_Activities")
    .times(FetTimes::SELECTED)
    .options(&[empty("Allow_Empty_Slots")]),
    Entry::new("most-in-times", "{lessons}: at most {number} in {times}", |s| {
        s.add(at_most(s.number), &s.times())
    })
    .fet(&[(List, "MaxTotalActivitiesFromSetInSelectedTimeSlots")])
    .number("Max_Total_Number_of_Activities")
    .times(FetTimes::SELECTED)
    .needs(Needs::BlocksInFet),
    Entry::new("most-a-term", "{lessons}: at most {number} a term", |s| {
        s.add(at_most(s.number), &s.week.terms)
    })
    .fet(&[(List, "ActivitiesMaxInATerm")])
    .number("Max_Number_of_Activities_in_A_Term")
    .needs(Needs::Terms),
    Entry::new("least-a-term", "{lessons}: at least {number} a term", |s| {
        at_least(
            s,
            Share { least: s.number, most: ANY, may_be_empty: s.rule.has(MAY_BE_EMPTY) },
            &s.week.terms,
        )
    })
    .fet(&[(List, "ActivitiesMinInATerm")])
    .number("Min_Number_of_Activities_in_A_Term")
    .options(&[empty("Allow_Empty_Terms")])
    .needs(Needs::Terms),
    Entry::new("most-terms", "{lessons}: within {number term}", |s| {
        s.add(Occupy { least: 0, most: s.number }, &s.week.terms)
    })
    .fet(&[(List, "ActivitiesOccupyMaxTerms")])
    .number("Max_Number_of_Occupied_Terms")
    .needs(Needs::Terms),
];

fn at_most(most: usize) -> Share {
    Share { least: 0, most, may_be_empty: true }
}

/// A minimum lapses once all its lessons are gone.
fn at_least(s: &mut Scope, kind: impl Into<Kind>, windows: &Windows) {
    if s.sets.iter().any(|set| !set.is_empty()) {
        s.add(kind, windows);
    }
}

/// A row lapses once any of its lessons is gone. One that is named twice stands in it once.
fn in_a_row(s: &mut Scope, row: Sequence) {
    if s.sets.iter().all(|set| !set.is_empty()) {
        let mut known = HashSet::new();
        s.sets.iter_mut().for_each(|set| set.retain(|&class| known.insert(class)));
        s.add_timeless(row);
    }
}

/// The first lessons of all sets start together, and so do the second ones, and so on.
fn in_parallel(s: &mut Scope) {
    let sets = std::mem::take(&mut s.sets);
    for ordinal in 0..sets.iter().map(Vec::len).max().unwrap_or(0) {
        s.sets = vec![sets.iter().filter_map(|set| set.get(ordinal).copied()).collect()];
        s.add_timeless(Together { day: true, period: true });
    }
}

enum Whose {
    Groups,
    Teachers,
}

fn edge(s: &mut Scope, edge: Edge, whose: Whose) {
    s.take_people_of_lessons(matches!(whose, Whose::Teachers));
    s.add_timeless(edge);
}

/// The two options are musts even where the distance is only a wish.
fn keep_apart(s: &mut Scope, windows: &Windows) {
    s.add(Apart { least: s.number, most: ANY }, windows);
    let never_meet = s.strength == Strength::Must && s.number > 0;
    if never_meet {
        return;
    }
    s.strength = Strength::Must;
    if s.rule.has(ADJACENT) {
        s.add(Touch, windows);
    }
    if s.rule.has(NEVER_THREE) && s.sets[0].len() > 2 {
        s.add(at_most(2), windows);
    }
}
