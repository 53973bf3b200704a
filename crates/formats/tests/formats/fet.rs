//! Importing FET files.

use crate::common::{on_page, opened, refusal, school};
use slotwise_core::timetable::Slot;
use slotwise_document::compile;
use slotwise_document::{Kind, Layout, School};

const VERSION_6: &str = include_str!("../fixtures/school-v6.fet");

/// The school of `VERSION_6` with one more constraint, which comes last.
fn with_rule(kind: &str, fields: &str) -> String {
    let weight = "<Weight_Percentage>100</Weight_Percentage>";
    let end = "</Time_Constraints_List>";
    VERSION_6.replace(end, &format!("<Constraint{kind}>{weight}{fields}</Constraint{kind}>{end}"))
}

fn in_version_5(text: &str, suffix: &str) -> String {
    text.replace("6.8.5", &format!("5.31.5{suffix}")).replace("<Mode>Official</Mode>", "")
}

fn not_applied(school: &School) -> Vec<(&str, usize)> {
    school.not_applied.iter().map(|rule| (&*rule.kind, rule.count)).collect()
}

#[test]
fn activities_become_courses_of_the_smallest_subgroups() {
    let school = school(VERSION_6);
    let courses: Vec<_> = (school.courses.iter().enumerate())
        .map(|(at, course)| {
            format!("{} {}x{}", school.course_label(at), course.count, course.length)
        })
        .collect();
    let expected = [
        "Maths for 1A with Lind 2x2+1",
        "Song for Choir with Lind + Sato & Co 1x",
        "Duty with Sato & Co 1x",
    ];
    assert_eq!(courses, expected);
    let plan = compile::timetable(&school).unwrap();
    let people: Vec<_> = (0..plan.people.len()).map(|at| plan.person_name(&school, at)).collect();
    assert_eq!(people, ["A only", "Both", "Lind", "Sato & Co"]);
    assert_eq!(plan.lessons.iter().map(|lesson| lesson.id).collect::<Vec<_>>(), [10, 11, 20, 21]);
    assert_eq!((&*school.week.periods[1].start, &*school.week.periods[1].end), ("9:00", "9:45"));
    assert_eq!(opened(VERSION_6, &on_page(Kind::Socks)).0.title, "Hill School");
}

#[test]
fn rules_are_applied_or_listed() {
    let school = school(VERSION_6);
    let plan = compile::timetable(&school).unwrap();
    let model = plan.problem.school();
    let at = |day, period| vec![Slot { day, period }];
    assert_eq!(model.week.breaks, at(2, 2));
    let away: Vec<_> = model.people.iter().map(|person| person.unavailable.clone()).collect();
    assert_eq!(away, [vec![], at(1, 0), at(0, 0), vec![]]);
    let pins: Vec<_> = model.classes.iter().map(|c| (c.pinned_day, c.pinned_period)).collect();
    assert_eq!(pins, [(None, None), (None, None), (Some(1), None), (Some(2), Some(1))]);
    assert_eq!((&*school.courses[0].days_apart, school.courses[0].wish), ("2", false));
    let rules: Vec<_> =
        school.rules.iter().map(|rule| (&*rule.kind, rule.wish.as_deref(), rule.off)).collect();
    let expected = [
        ("starts-in", Some("0.8"), false),
        ("days-apart", Some("0.995"), false),
        ("most-gaps-a-week", None, false),
        ("most-gaps-a-day", None, true),
    ];
    assert_eq!(rules, expected);
    assert_eq!(school.rules[1].options, ["adjacent-if-same-day", "never-three-a-day"]);
    // The file has no such room.
    assert_eq!(not_applied(&school), [("ConstraintSubjectPreferredRoom", 1)]);
}

#[test]
fn versions_5_and_7_give_the_same_school() {
    let mut version_5 = VERSION_6.replace("6.8.5", "5.23.0").replace("<Mode>Official</Mode>", "");
    for tag in ["Day", "Hour"] {
        version_5 = version_5.replace(&format!("<{tag}><Name>"), "<Name>");
        version_5 = version_5.replace(&format!("</Name></{tag}>"), "</Name>");
    }
    let version_7 = VERSION_6.replace("6.8.5", "7.0.1").replace("Preferred_", "");
    assert_eq!(school(version_5), school(VERSION_6));
    assert_eq!(school(format!("\u{feff}{version_7}")), school(VERSION_6));
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    for (text, why) in [
        (VERSION_6.replace("Official", "Exams"), "mode \"Exams\""),
        (
            VERSION_6.replace("Times><Weight_Percentage>100", "Times><Weight_Percentage>-5"),
            "not a number from 0 to 100",
        ),
        (VERSION_6.replace("6.8.5", "8.0.0"), "version \"8.0.0\""),
        (
            VERSION_6.replace("<Students>Choir", "<Students>Band"),
            "line 20: The file has no student set",
        ),
        (VERSION_6.replace("<Id>11", "<Id>10"), "Two activities have the id 10"),
        (VERSION_6.replace("<Activity_Id>21", "<Activity_Id>20"), "two different starts"),
        (VERSION_6[..900].to_owned(), "FET file is"),
        (format!("<fet>{}", "<a>".repeat(200_000)), "cut off"),
        ("<?xml version=\"1.0\"?><html/>".to_owned(), "not a FET file"),
    ] {
        assert!(
            refusal(Kind::Timetable, &text).contains(why),
            "{}",
            refusal(Kind::Timetable, &text)
        );
    }
}

#[test]
fn the_mode_or_else_the_version_gives_the_layout() {
    for (mode, suffix, layout) in [
        ("Official", "-snapshot", Layout::Days),
        ("Official", "-mars", Layout::Days),
        ("Mornings_Afternoons", "-ma10", Layout::HalfDays),
        ("Mornings_Afternoons", "-algeria", Layout::HalfDays),
        ("Terms", "-mathmake", Layout::Terms { days: 5 }),
        ("Block_Planning", "-bp", Layout::Blocks),
    ] {
        assert_eq!(school(VERSION_6.replace("Official", mode)).week.layout, layout);
        assert_eq!(school(in_version_5(VERSION_6, suffix)).week.layout, layout, "{suffix}");
    }
}

#[test]
fn in_half_days_of_version_5_a_day_is_a_morning_with_its_afternoon() {
    let hours = "<Maximum_Hours_Daily>2</Maximum_Hours_Daily>";
    let days = "<Max_Days_Per_Week>2</Max_Days_Per_Week>";
    let interval = format!("{days}<Interval_Start_Hour>9:00-9:45</Interval_Start_Hour>");
    for (kind, fields, suffix, key) in [
        ("TeachersMaxHoursDaily", hours, "", "most-periods-a-day"),
        ("TeachersMaxHoursDaily", hours, "-ma", "most-periods-a-real-day"),
        ("TeachersMaxHoursDailyHalfDays", hours, "-ma", "most-periods-a-day"),
        ("TeachersMaxDaysPerWeek", days, "-ma", "most-real-days"),
        ("TeachersIntervalMaxDaysPerWeek", &interval, "-ma", "most-days-in-hours"),
    ] {
        let school = school(in_version_5(&with_rule(kind, fields), suffix));
        assert_eq!(school.rules.last().unwrap().kind, key);
    }
}

#[test]
fn moroccan_teachers_have_one_half_of_a_day_unless_excepted() {
    let list = "Exception_Teachers_Two_Days_List";
    let text = in_version_5(VERSION_6, "-morocco")
        .replace("</fet>", &format!("<{list}><Teacher>Lind</Teacher></{list}></fet>"));
    let rules = school(text).rules;
    let limits = rules.iter().filter(|rule| rule.kind == "most-split-days");
    assert_eq!(limits.map(|rule| rule.number).collect::<Vec<_>>(), [2, 0]);
}

#[test]
fn the_spellings_of_version_7_mean_the_same() {
    let old = "<Teacher_Name>Lind</Teacher_Name><Students_Name>1A</Students_Name>\
        <Subject_Name>Maths</Subject_Name><Activity_Tag_Name>Hard</Activity_Tag_Name>\
        <Preferred_Starting_Time><Preferred_Starting_Day>Tue</Preferred_Starting_Day>\
        <Preferred_Starting_Hour>9:00-9:45</Preferred_Starting_Hour></Preferred_Starting_Time>";
    let new = old
        .replace("_Name", "")
        .replace("Preferred_Starting_Day", "Day")
        .replace("Preferred_Starting_Hour", "Hour");
    let [old, new] =
        [old, &new].map(|fields| school(with_rule("ActivitiesPreferredStartingTimes", fields)));
    assert_eq!(old, new);
    assert_eq!(
        slotwise_document::catalogue::Wording::of(&new).sentence(new.rules.last().unwrap()),
        "Maths lessons tagged Hard for 1A with Lind: starting only in Tue period 9:00-9:45"
    );
}

#[test]
fn what_is_not_understood_is_listed_and_kept() {
    for (kind, fields) in [
        ("TeachersNeverOnBirthdays", ""),
        ("TeachersMaxGapsPerDay", "<Max_Gaps>1</Max_Gaps><Only_In_Winter>true</Only_In_Winter>"),
        ("TeachersMaxMorningsPerWeek", "<Max_Mornings_Per_Week>1</Max_Mornings_Per_Week>"),
        ("ActivityPreferredRoom", "<Activity_Id>10</Activity_Id>"),
    ] {
        let (school, tag) = (school(with_rule(kind, fields)), format!("Constraint{kind}"));
        assert!(not_applied(&school).contains(&(&tag, 1)), "{kind}");
        assert!(school.kept.iter().any(|kept| kept.xml.ends_with(&format!("{fields}</{tag}>"))));
    }
}

#[test]
fn a_weight_just_short_of_100_is_the_heaviest_wish() {
    let school = school(VERSION_6.replace(">80<", ">99.999999<"));
    assert_eq!(school.rules[0].wish.as_deref(), Some("0.999999"));
}

#[test]
fn a_rule_with_nothing_to_compare_is_passed_over() {
    let lone = with_rule("ActivitiesNotOverlapping", "<Activity_Id>10</Activity_Id>");
    assert_eq!(school(lone), school(VERSION_6));
}
