//! The rows about a person's day or week.

use slotwise_core::timetable::rules::{
    Attendance, Balance, EarlyStart, Gaps, Load, Pause, Rest, Run, Span, Times, Variety,
};

use super::Form::{
    People, PeopleAndFixedTags, PeopleAndTag, PeopleAndTags, PeopleAndTwoTags, Person,
};
use super::entry::{ANY, MAY_BE_EMPTY, empty};
use super::{Entry, FetTimes, Needs, RuleOption, Scope, Side};

pub const AWAY: &str = "away";
pub const GAPS_A_WEEK: &str = "most-gaps-a-week";
pub const START_EARLY: &str = "start-early";
pub const MOST_IN_HOURS: &str = "most-periods-in-hours";
pub const FREE_IN_HOURS: &str = "free-in-hours";
pub const LEAST_A_DAY: &str = "least-periods-a-day";
pub const LEAST_DAYS: &str = "least-days";

pub(super) const SPARE: RuleOption = RuleOption::new("one-spare", ", or one more once a week")
    .fet("Allow_One_Day_Exception_of_Plus_One")
    .side(Side::Teachers);
const CIRCULAR: RuleOption =
    RuleOption::new("circular", ", from the last day to the first too").fet("Circular");

pub const ENTRIES: &[Entry] = &[
    Entry::new(AWAY, "{who} has no lessons in {times}", away)
        .fet(&[(Person, "NotAvailableTimes")])
        .times(FetTimes::NOT_AVAILABLE)
        .short_fields(),
    Entry::new("most-periods-a-day", "{who} has at most {number period} a day", |s| {
        s.add(most_periods(s), &s.week.days)
    })
    .fet(&[(People, "MaxHoursDaily")])
    .number("Maximum_Hours_Daily")
    .wishes(),
    Entry::new(
        "most-periods-of-lessons-a-day",
        "{who} has at most {number period} of {lessons} a day",
        |s| s.add(most_periods(s), &s.week.days),
    )
    .fet(&[(PeopleAndTag, "ActivityTagMaxHoursDaily")])
    .number("Maximum_Hours_Daily")
    .wishes()
    .needs(Needs::WholeDaysInFet),
    Entry::new(MOST_IN_HOURS, "{who} has at most {number period} a day in {hours}", |s| {
        s.add(most_periods(s), &s.hours_of(&s.week.days))
    })
    .fet(&[(People, "MaxHoursDailyInInterval")])
    .number("Maximum_Hours_Daily")
    .wishes()
    .side(Side::Neither)
    .short_fields(),
    Entry::new(FREE_IN_HOURS, "{who} has at least {number free period} a day in {hours}", |s| {
        let most = s.rule.hours_among(s.week.periods).len().saturating_sub(s.number);
        s.add(Load { most, ..most_periods(s) }, &s.hours_of(&s.week.days))
    }),
    Entry::new(LEAST_A_DAY, "{who} has at least {number period} a day", least_periods_a_day)
        .fet(&[(People, "MinHoursDaily")])
        .number("Minimum_Hours_Daily")
        .options(&[empty("Allow_Empty_Days")]),
    Entry::new(
        "least-periods-of-lessons-a-day",
        "{who} has at least {number period} of {lessons} a day",
        |s| s.add(least_periods(s), &s.week.days),
    )
    .fet(&[(PeopleAndTag, "ActivityTagMinHoursDaily")])
    .number("Minimum_Hours_Daily")
    .options(&[empty("Allow_Empty_Days")]),
    Entry::new("most-in-a-row", "{who} has at most {number period} in a row", |s| {
        s.add(Run { most: s.number }, &s.week.days)
    })
    .fet(&[(People, "MaxHoursContinuously")])
    .number("Maximum_Hours_Continuously")
    .wishes(),
    Entry::new(
        "most-of-lessons-in-a-row",
        "{who} has at most {number period} of {lessons} in a row",
        |s| s.add(Run { most: s.number }, &s.week.days),
    )
    .fet(&[(PeopleAndTag, "ActivityTagMaxHoursContinuously")])
    .number("Maximum_Hours_Continuously")
    .wishes(),
    Entry::new(GAPS_A_WEEK, "{who} has at most {number gap} a week", |s| {
        s.add(gaps_in_all(s.number), &s.week.days)
    })
    .fet(&[(People, "MaxGapsPerWeek")])
    .number("Max_Gaps"),
    Entry::new("most-gaps-a-day", "{who} has at most {number gap} a day", |s| {
        s.add(gaps_each(s.number), &s.week.days)
    })
    .fet(&[(People, "MaxGapsPerDay")])
    .number("Max_Gaps"),
    Entry::new(
        "most-span-a-day",
        "{who} spends at most {number period} a day from first lesson to last",
        |s| s.add(span(s), &s.week.days),
    )
    .fet(&[(People, "MaxSpanPerDay")])
    .number("Max_Span")
    .options(&[SPARE])
    .needs(Needs::WholeDaysInFetForGroups),
    Entry::new(
        "even-days",
        "{who} has days whose lessons differ by at most {number period}",
        |s| s.add(Balance { most: s.number }, &s.week.real_days),
    ),
    Entry::new("most-days", "{who} comes in on at most {number day}", |s| {
        s.add(Attendance { least: 0, most: s.number }, &s.week.days)
    })
    .fet(&[(People, "MaxDaysPerWeek")])
    .number("Max_Days_Per_Week"),
    Entry::new(LEAST_DAYS, "{who} comes in on at least {number day}", |s| {
        s.add(Attendance { least: s.number, most: ANY }, &s.week.days)
    })
    .fet(&[(People, "MinDaysPerWeek")])
    .number("Minimum_Days_Per_Week")
    .side(Side::Teachers),
    Entry::new("most-days-in-hours", "{who} has lessons in {hours} on at most {number day}", |s| {
        s.add(Attendance { least: 0, most: s.number }, &s.hours_of(&s.week.days))
    })
    .fet(&[(People, "IntervalMaxDaysPerWeek")])
    .number("Max_Days_Per_Week"),
    Entry::new(
        START_EARLY,
        "{who} starts each day in the first period, with at most {number exception} in the second",
        |s| s.add(EarlyStart { most_late: s.number }, &s.week.days),
    )
    .fet(&[(People, "EarlyMaxBeginningsAtSecondHour")])
    .number("Max_Beginnings_At_Second_Hour")
    .side(Side::Groups),
    Entry::new(
        "rest-overnight",
        "{who} rests for at least {number period} between one day and the next",
        rest_overnight,
    )
    .fet(&[(People, "MinRestingHours")])
    .number("Minimum_Resting_Hours")
    .options(&[CIRCULAR])
    .needs(Needs::WholeDaysInFet),
    Entry::new(
        "pause-after",
        "{who} has at least {number period} after {first} before {last}",
        |s| s.add_timeless(Pause { least: s.number }),
    )
    .fet(&[(PeopleAndTwoTags, "MinGapsBetweenOrderedPairOfActivityTags")])
    .number("MinGaps")
    .short_fields(),
    Entry::new("pause-between", "{who} has at least {number period} between {lessons}", |s| {
        s.add_timeless(Pause { least: s.number })
    })
    .fet(&[(PeopleAndTag, "MinGapsBetweenActivityTag")])
    .number("MinGaps")
    .short_fields(),
    Entry::new("most-sorts-a-day", "{who} has at most {number} of these a day: {lessons}", |s| {
        s.add(Variety { most: s.number }, &s.week.days)
    })
    .fet(&[
        (PeopleAndFixedTags, "MaxTwoActivityTagsPerDayFromN1N2N3"),
        (PeopleAndTags, "MaxActivityTagsPerDayFromSet"),
    ])
    .number("Maximum_Allowed_Activity_Tags"),
];

pub(super) fn most_periods(s: &Scope) -> Load {
    Load { least: 0, most: s.number, may_be_empty: true, counts_periods: false }
}

pub(super) fn least_periods(s: &Scope) -> Load {
    Load {
        least: s.number,
        most: ANY,
        may_be_empty: s.rule.has(MAY_BE_EMPTY),
        counts_periods: false,
    }
}

pub(super) fn gaps_each(most: usize) -> Gaps {
    Gaps { least: 0, most, in_all: false, one_spare: false }
}

pub(super) fn gaps_in_all(most: usize) -> Gaps {
    Gaps { in_all: true, ..gaps_each(most) }
}

pub(super) fn span(s: &Scope) -> Span {
    Span { most: s.number, one_spare: s.rule.has(SPARE.key) }
}

/// A lesson of several people counts once.
fn away(s: &mut Scope) {
    if s.people.len() == 1 {
        return s
            .add(Load { least: 0, most: 0, may_be_empty: true, counts_periods: true }, &s.times());
    }
    s.sets = vec![s.lessons_attended()];
    s.people.clear();
    s.add(Times { only_starts: false, keeps_out: true }, &s.times());
}

/// Of half days, either half may be empty so long as the other is not.
fn least_periods_a_day(s: &mut Scope) {
    let (week, load) = (s.week, least_periods(s));
    if load.may_be_empty || week.real_days == week.days {
        return s.add(load, &week.days);
    }
    s.add(Load { may_be_empty: true, ..load }, &week.days);
    s.add(Attendance { least: week.real_days.len(), most: ANY }, &week.real_days);
}

fn rest_overnight(s: &mut Scope) {
    let days = &s.week.days;
    let nights = days.len().saturating_sub(usize::from(!s.rule.has(CIRCULAR.key)));
    let pairs =
        (0..nights).flat_map(|day| [day, (day + 1) % days.len()]).map(|day| days[day].clone());
    s.add(Rest { least: s.number }, &pairs.collect());
}
