//! The rows about a person's mornings and afternoons, which need a week of half days.

use slotwise_core::timetable::Window;
use slotwise_core::timetable::rules::{Attendance, EarlyStart, Gaps, Rest, Streak, Variety};

use super::Form::{People, PeopleAndFixedTags, PeopleAndTag, PeopleAndTags};
use super::entry::{ANY, empty};
use super::people::{SPARE, gaps_each, gaps_in_all, least_periods, most_periods, span};
use super::{Entry, RuleOption, Scope, Side};

pub const LEAST_A_MORNING: &str = "least-periods-a-morning";
pub const LEAST_AN_AFTERNOON: &str = "least-periods-an-afternoon";
pub const LEAST_A_REAL_DAY: &str = "least-periods-a-real-day";
pub const LEAST_REAL_DAYS: &str = "least-real-days";
pub const SPLIT_DAYS: &str = "most-split-days";

const FROM_AFTERNOON: RuleOption =
    RuleOption::new("four-from-an-afternoon", ", or 4 that begin with an afternoon")
        .fet("Allow_Afternoon_Morning_Afternoon_Morning_Exception");

pub const ENTRIES: &[Entry] = &[
    Entry::new(
        "most-periods-a-real-day",
        "{who} has at most {number period} in a morning and its afternoon",
        |s| s.add(most_periods(s), &s.week.real_days),
    )
    .fet(&[(People, "MaxHoursDailyRealDays")])
    .number("Maximum_Hours_Daily")
    .wishes()
    .halves(),
    Entry::new(
        "most-periods-of-lessons-a-real-day",
        "{who} has at most {number period} of {lessons} in a morning and its afternoon",
        |s| s.add(most_periods(s), &s.week.real_days),
    )
    .fet(&[(PeopleAndTag, "ActivityTagMaxHoursDailyRealDays")])
    .number("Maximum_Hours_Daily")
    .wishes()
    .halves(),
    Entry::new(
        "most-periods-in-afternoons",
        "{who} has at most {number period} in all afternoons together",
        most_periods_in_afternoons,
    )
    .fet(&[(People, "MaxHoursPerAllAfternoons")])
    .number("Maximum_Hours_Per_All_Afternoons")
    .halves(),
    Entry::new(
        LEAST_A_REAL_DAY,
        "{who} has at least {number period} in a morning and its afternoon",
        |s| s.add(least_periods(s), &s.week.real_days),
    )
    .fet(&[(People, "MinHoursDailyRealDays")])
    .number("Minimum_Hours_Daily")
    .options(&[empty("Allow_Empty_Days")])
    .halves()
    .side(Side::Teachers),
    Entry::new(LEAST_A_MORNING, "{who} has at least {number period} a morning", |s| {
        s.add(least_periods(s), &s.week.mornings)
    })
    .fet(&[(People, "MinHoursPerMorning")])
    .number("Minimum_Hours_Per_Morning")
    .options(&[empty("Allow_Empty_Mornings")])
    .halves(),
    Entry::new(LEAST_AN_AFTERNOON, "{who} has at least {number period} an afternoon", |s| {
        s.add(least_periods(s), &s.week.afternoons)
    })
    .fet(&[(People, "MinHoursPerAfternoon")])
    .number("Minimum_Hours_Per_Afternoon")
    .options(&[empty("Allow_Empty_Afternoons")])
    .halves(),
    Entry::new(
        "most-gaps-a-real-day",
        "{who} has at most {number gap} from a morning through its afternoon",
        most_gaps_a_real_day,
    )
    .fet(&[(People, "MaxGapsPerRealDay")])
    .number("Max_Gaps")
    .options(&[SPARE])
    .halves(),
    Entry::new(
        "most-gaps-in-real-days",
        "{who} has at most {number gap} a week, those round midday included",
        |s| s.add(gaps_in_all(s.number), &s.week.real_days),
    )
    .fet(&[(People, "MaxGapsPerWeekForRealDays")])
    .number("Max_Gaps")
    .halves(),
    Entry::new(
        "most-gaps-in-both-halves",
        "{who} has at most {number gap} within a morning and within its afternoon together",
        most_gaps_in_both_halves,
    )
    .fet(&[(People, "MaxGapsPerMorningAndAfternoon")])
    .number("Max_Gaps")
    .halves()
    .side(Side::Teachers),
    Entry::new("no-gaps-in-afternoons", "{who} has no gaps in the afternoon", |s| {
        s.add(gaps_each(0), &s.week.afternoons)
    })
    .fet(&[(People, "MaxZeroGapsPerAfternoon")])
    .halves()
    .side(Side::Teachers),
    Entry::new(
        "most-span-a-real-day",
        "{who} spends at most {number period} from first lesson to last in a morning and its \
         afternoon",
        |s| s.add(span(s), &s.week.real_days),
    )
    .fet(&[(People, "MaxSpanPerRealDay")])
    .number("Max_Span")
    .options(&[SPARE])
    .halves(),
    Entry::new("most-real-days", "{who} comes in on at most {number whole day}", |s| {
        s.add(Attendance { least: 0, most: s.number }, &s.week.real_days)
    })
    .fet(&[(People, "MaxRealDaysPerWeek")])
    .number("Max_Days_Per_Week")
    .halves(),
    Entry::new(LEAST_REAL_DAYS, "{who} comes in on at least {number whole day}", |s| {
        s.add(Attendance { least: s.number, most: ANY }, &s.week.real_days)
    })
    .fet(&[(People, "MinRealDaysPerWeek")])
    .number("Minimum_Days_Per_Week")
    .halves()
    .side(Side::Teachers),
    Entry::new("most-mornings", "{who} comes in on at most {number morning}", |s| {
        s.add(Attendance { least: 0, most: s.number }, &s.week.mornings)
    })
    .fet(&[(People, "MaxMorningsPerWeek")])
    .number("Max_Mornings_Per_Week")
    .halves(),
    Entry::new("least-mornings", "{who} comes in on at least {number morning}", |s| {
        s.add(Attendance { least: s.number, most: ANY }, &s.week.mornings)
    })
    .fet(&[(People, "MinMorningsPerWeek")])
    .number("Minimum_Mornings_Per_Week")
    .number_of_groups("Min_Mornings_Per_Week")
    .halves(),
    Entry::new(
        "most-mornings-in-hours",
        "{who} has lessons in {hours} on at most {number morning}",
        |s| s.add(Attendance { least: 0, most: s.number }, &s.hours_of(&s.week.mornings)),
    )
    .fet(&[(People, "MorningIntervalMaxDaysPerWeek")])
    .number("Max_Days_Per_Week")
    .halves(),
    Entry::new(
        "mornings-start-early",
        "{who} starts each morning in its first period, with at most {number exception} in the second",
        |s| s.add(EarlyStart { most_late: s.number }, &s.week.mornings),
    )
    .fet(&[(People, "MorningsEarlyMaxBeginningsAtSecondHour")])
    .number("Max_Beginnings_At_Second_Hour")
    .halves()
    .short_fields(),
    Entry::new("two-mornings-in-a-row", "{who} comes in on at most 2 mornings in a row", |s| {
        s.add(Streak { length: 3, step: 1, most: 0 }, &s.week.mornings)
    })
    .fet(&[(People, "MaxTwoConsecutiveMornings")])
    .halves()
    .side(Side::Teachers),
    Entry::new("most-afternoons", "{who} comes in on at most {number afternoon}", |s| {
        s.add(Attendance { least: 0, most: s.number }, &s.week.afternoons)
    })
    .fet(&[(People, "MaxAfternoonsPerWeek")])
    .number("Max_Afternoons_Per_Week")
    .halves(),
    Entry::new("least-afternoons", "{who} comes in on at least {number afternoon}", |s| {
        s.add(Attendance { least: s.number, most: ANY }, &s.week.afternoons)
    })
    .fet(&[(People, "MinAfternoonsPerWeek")])
    .number("Minimum_Afternoons_Per_Week")
    .number_of_groups("Min_Afternoons_Per_Week")
    .halves(),
    Entry::new(
        "most-afternoons-in-hours",
        "{who} has lessons in {hours} on at most {number afternoon}",
        |s| s.add(Attendance { least: 0, most: s.number }, &s.hours_of(&s.week.afternoons)),
    )
    .fet(&[(People, "AfternoonIntervalMaxDaysPerWeek")])
    .number("Max_Days_Per_Week")
    .halves(),
    Entry::new(
        "afternoons-start-early",
        "{who} starts each afternoon in its first period, with at most {number exception} in the second",
        |s| s.add(EarlyStart { most_late: s.number }, &s.week.afternoons),
    )
    .fet(&[(People, "AfternoonsEarlyMaxBeginningsAtSecondHour")])
    .number("Max_Beginnings_At_Second_Hour")
    .halves()
    .short_fields(),
    Entry::new("two-afternoons-in-a-row", "{who} comes in on at most 2 afternoons in a row", |s| {
        s.add(Streak { length: 3, step: 1, most: 0 }, &s.week.afternoons)
    })
    .fet(&[(People, "MaxTwoConsecutiveAfternoons")])
    .halves()
    .side(Side::Teachers),
    Entry::new(
        SPLIT_DAYS,
        "{who} has both a morning and its afternoon on at most {number day}",
        |s| s.add(Streak { length: 2, step: 2, most: s.number }, &s.week.days),
    )
    .halves(),
    Entry::new("three-half-days-in-a-row", "{who} comes in on at most 3 half days in a row", |s| {
        s.add(
            Streak { length: 4, step: if s.rule.has(FROM_AFTERNOON.key) { 2 } else { 1 }, most: 0 },
            &s.week.days,
        )
    })
    .fet(&[(People, "MaxThreeConsecutiveDays")])
    .options(&[FROM_AFTERNOON])
    .halves(),
    Entry::new(
        "rest-at-midday",
        "{who} rests for at least {number period} between morning and afternoon",
        |s| s.add(Rest { least: s.number }, &s.week.days),
    )
    .fet(&[(People, "MinRestingHoursBetweenMorningAndAfternoon")])
    .number("Minimum_Resting_Hours")
    .halves(),
    Entry::new(
        "most-sorts-a-real-day",
        "{who} has at most {number} of these in a morning and its afternoon: {lessons}",
        |s| s.add(Variety { most: s.number }, &s.week.real_days),
    )
    .fet(&[
        (PeopleAndFixedTags, "MaxTwoActivityTagsPerRealDayFromN1N2N3"),
        (PeopleAndTags, "MaxActivityTagsPerRealDayFromSet"),
    ])
    .number("Maximum_Allowed_Activity_Tags")
    .halves(),
];

fn most_periods_in_afternoons(s: &mut Scope) {
    let all = Window(s.week.afternoons.iter().flat_map(|afternoon| afternoon.0.clone()).collect());
    s.add(most_periods(s), &[all].into());
}

/// The spare gap is borrowed from another day.
fn most_gaps_a_real_day(s: &mut Scope) {
    let (days, one_spare) = (&s.week.real_days, s.rule.has(SPARE.key));
    s.add(Gaps { one_spare, ..gaps_each(s.number) }, days);
    if one_spare {
        s.add(gaps_in_all(s.number * days.len()), days);
    }
}

fn most_gaps_in_both_halves(s: &mut Scope) {
    for halves in s.week.days.chunks(2) {
        s.add(gaps_in_all(s.number), &halves.into());
    }
}
