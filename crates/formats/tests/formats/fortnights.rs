//! Weeks A and B in every export.

use std::io::Cursor;

use crate::common::{exported, school, schools, seeded, solve, sorted, stored, titled};
use calamine::{Reader, Xlsx};
use proptest::prelude::*;
use serde_json::Value;
use slotwise_core::timetable::{Slot, check_timetable};
use slotwise_document::bulletin::Bulletin;
use slotwise_document::{Owner, School, compile, master};
use slotwise_formats::contest::read_timetable_answer;
use slotwise_formats::export::{self, Format};
use slotwise_formats::paper;
use slotwise_formats::read::read_timetable_json;

/// Two periods in all, so Art and Music must take turns in the one that Maths leaves.
fn tight() -> School {
    let mut school = school(
        "Class,Teacher,Subject,Lessons,Week\n7A,Lind,Maths,1,\n7A,Sato,Art,1,A\n7A,Ruiz,Music,0.5,\n",
    );
    school.week.days.truncate(1);
    school.week.periods.truncate(2);
    school.professors[0].unavailable = vec![Slot { day: 0, period: 1 }];
    school
}

#[test]
fn two_fortnightly_lessons_share_a_period() {
    let mut school = tight();
    solve(&mut school);
    assert_eq!(stored(&school), ["Art 1.2 x1 A", "Maths 1.1 x1", "Music 1.2 x1 B"]);
}

#[test]
fn a_split_group_keeps_its_row_though_its_lessons_are_fortnightly() {
    let mut school = school("Class,Teacher,Lessons,Week\n7A,Lind,2,A\n");
    school.split_group(0, "French / German").unwrap();
    school.split_group(0, "Boys / Girls").unwrap();
    assert_eq!(
        master::group_rows(&school, &compile::timetable(&school).unwrap()),
        [Owner::Group(0)]
    );
}

#[test]
fn json_and_csv_give_the_week_of_fortnightly_lessons_only() {
    let json: Value = serde_json::from_str(&exported(&mut tight(), Format::Json)).unwrap();
    let week = |class: &Value| {
        format!("{} {:?}", class["subject"].as_str().unwrap(), class.get("week").map(Value::as_str))
    };
    assert_eq!(
        sorted(json["classes"].as_array().unwrap().iter().map(week)),
        ["Art Some(Some(\"A\"))", "Maths None", "Music Some(Some(\"B\"))"]
    );

    let text = exported(&mut tight(), Format::Csv);
    let mut csv = csv::Reader::from_reader(text.as_bytes());
    let column = csv.headers().unwrap().iter().position(|heading| heading == "Week").unwrap();
    assert_eq!(sorted(csv.records().map(|row| row.unwrap()[column].into())), ["", "A", "B"]);
    assert!(!exported(&mut school("1 1 1\n1\n"), Format::Csv).contains("Week"));
}

#[test]
fn the_checker_sees_two_lessons_in_one_week() {
    let mut school = tight();
    let (json, plan) = (exported(&mut school, Format::Json), compile::timetable(&school).unwrap());
    let both_in_a = read_timetable_json(&school, &plan, &json.replace("\"B\"", "\"A\"")).unwrap();
    let why = plan
        .explain_violation(&school, &check_timetable(&plan.problem, &both_in_a.0).violations[0]);
    assert!(why.contains("7A") && why.contains("week A"), "{why}");
}

#[test]
fn a_calendar_repeats_them_every_other_week() {
    let mut school = tight();
    let answer = solve(&mut school);
    (school.term.from, school.term.until) = ("2027-01-11".into(), "2027-02-14".into());
    let bytes =
        export::write(&titled("", &school), &answer, Format::Ics, &Default::default()).unwrap();
    let calendar = ical::IcalParser::new(&bytes[..]).next().unwrap().unwrap();
    let event = |event: &ical::parser::ical::component::IcalEvent| {
        let value = |name| {
            event.properties.iter().find(|one| one.name == name).unwrap().value.clone().unwrap()
        };
        format!("{} {}", value("DTSTART"), value("RRULE"))
    };
    assert_eq!(
        sorted(calendar.events.iter().map(event)),
        [
            "20270111T090000 FREQ=WEEKLY;COUNT=5",
            "20270111T100000 FREQ=WEEKLY;INTERVAL=2;COUNT=3",
            "20270118T100000 FREQ=WEEKLY;INTERVAL=2;COUNT=2"
        ],
    );
}

#[test]
fn paper_and_workbooks_show_both_lessons_of_a_period() {
    let mut school = tight();
    let (answer, document) = (solve(&mut school), titled("", &school));
    let paper = paper::weeks(&Bulletin::of_stored("", &school).unwrap(), &[Owner::Group(0)], 0)
        .remove(0)
        .html;
    let bytes = export::write(&document, &answer, Format::Xlsx, &Default::default()).unwrap();
    let sheet = Xlsx::new(Cursor::new(bytes)).unwrap().worksheet_range("7A").unwrap();
    let shared = sheet
        .used_cells()
        .map(|(.., cell)| cell.to_string())
        .find(|cell| cell.contains("Art"))
        .unwrap();
    for text in [paper, shared] {
        assert!(
            ["Art", "Music", "eek A", "eek B"].iter().all(|word| text.contains(word)),
            "{text}"
        );
    }
}

#[test]
fn fet_gets_both_weeks_in_a_row() {
    let both = school(exported(&mut tight(), Format::Fet));
    assert_eq!(both.week.days, ["Mon A", "Mon B"]);
    let pins = both.courses.iter().flat_map(|course| {
        course.classes.iter().map(|one| {
            format!("{} {} {}", course.subject, one.pinned_day.unwrap(), one.pinned_period.unwrap())
        })
    });
    assert_eq!(sorted(pins), ["Art 0 1", "Maths 0 0", "Maths 1 0", "Music 1 1"]);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn answers_pass_the_checker_again(mut school in schools::school()) {
        let (json, plan) = (exported(&mut school, Format::Json), compile::timetable(&school).unwrap());
        let report = check_timetable(&plan.problem, &read_timetable_json(&school, &plan, &json)?.0);
        prop_assert_eq!(report, check_timetable(&plan.problem, &plan.stored));
    }

    #[test]
    fn contest_text_reads_back(counts in prop::array::uniform4("[01]\\.5|1|2"), weeks in prop::array::uniform4("|A|B|either")) {
        let rows = ["7A,Lind", "7A,Sato", "7B,Lind", "7B,Sato"].iter().zip(counts).zip(weeks);
        let rows = String::from_iter(rows.map(|((who, count), week)| format!("{who},{count},{week}\n")));
        let mut school = school(format!("Class,Teacher,Lessons,Week\n{rows}"));
        let (text, plan) = (exported(&mut school, Format::Text), compile::timetable(&school).unwrap());
        let report = check_timetable(&plan.problem, &read_timetable_answer(&school, &plan, &text)?);
        prop_assert_eq!(report, check_timetable(&plan.problem, &plan.stored));
    }
}
