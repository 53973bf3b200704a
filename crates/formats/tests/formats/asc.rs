//! aSc's XML, in and out.

use crate::common::schools::{self, assert_is_read_or_refused, damaged};
use crate::common::{
    choosing, exported, fixture, on_page, refusal, reviewed, school, seeded, stored, summary,
    teaching,
};
use proptest::prelude::*;
use slotwise_core::timetable::{Slot, check_timetable};
use slotwise_document::{Kind, Owner, School, compile, master};
use slotwise_formats::export::Format;

fn sample() -> String {
    String::from_utf8(fixture("lists/asc-2012.xml")).unwrap()
}

/// Lind teaches Maths to 7A, as `lessons` say.
fn file(lessons: &[&str], cards: &str) -> String {
    let lesson = |(id, more)| {
        format!(r#"<lesson id="L{id}" subjectid="S" classids="C" teacherids="T" {more}/>"#)
    };
    format!(
        r#"<timetable><weeksdefs><weeksdef id="A" weeks="10"/><weeksdef id="B" weeks="01"/>
        <weeksdef id="X" weeks="10,01"/><weeksdef id="W" weeks="11"/></weeksdefs>
        <termsdefs><termsdef id="T1" terms="10" name="Autumn"/><termsdef id="T2" terms="01" name="Spring"/></termsdefs>
        <subjects><subject id="S" name="Maths"/></subjects><teachers><teacher id="T" name="Lind"/></teachers>
        <classes><class id="C" name="7A"/></classes><daysdefs><daysdef id="D" days="00100"/></daysdefs>
        <lessons>{}</lessons><cards>{cards}</cards></timetable>"#,
        String::from_iter(lessons.iter().enumerate().map(lesson)),
    )
}

fn is_valid(school: &School) -> bool {
    let plan = compile::timetable(school).unwrap();
    check_timetable(&plan.problem, &plan.stored).violations.is_empty()
}

#[test]
fn cards_are_the_timetable_to_keep() {
    let (school, summary, _) = reviewed(sample(), &on_page(Kind::Timetable));
    assert!(school.keep);
    assert_eq!(
        stored(&school),
        [
            "English 1.2 x1 101",
            "English 1.2 x1 102",
            "English 3.2 x1 101",
            "English 3.2 x1 102",
            "Maths 1.1 x1 101",
            "Maths 2.1 x2 101",
            "Maths 3.1 x1 101",
            "Maths 4.1 x1 102",
            "Maths 5.1 x1 101",
            "Sport 2.3 x2 Gym"
        ],
    );
    assert_eq!((&*school.week.days[4], &*school.week.periods[4].start), ("Friday", "12:30"));
    for said in ["no time off and no rules", "form teachers", "3 divisions without lessons"] {
        assert!(summary.contains(said), "{summary}");
    }
}

#[test]
fn periods_a_week_are_an_average_over_the_weeks() {
    let lessons = [
        r#"periodsperweek="0.5" weeksdefid="A""#,
        r#"periodsperweek="1.0" periodspercard="2" weeksdefid="X""#,
        r#"periodsperweek="2" weeksdefid="W""#,
    ];
    let cards = r#"<card lessonid="L0" period="1" days="10000" weeks="10"/>
        <card lessonid="L1" period="1" days="10000" weeks="01"/><card lessonid="L1" period="2" days="10000" weeks="01"/>"#;
    let school = school(file(&lessons, cards));
    let courses = Vec::from_iter(
        school.courses.iter().map(|course| [&*course.count, &course.length, &course.week]),
    );
    assert_eq!(courses, [["1", "", "A"], ["1", "2", "either"], ["2", "", ""]]);
    assert_eq!(stored(&school), ["Maths 1.1 x1 A", "Maths 1.1 x2 B"]);
}

#[test]
fn one_term_is_read_and_another_can_be_chosen() {
    let text = file(
        &[r#"periodsperweek="1" termsdefid="T1""#, r#"periodsperweek="2" termsdefid="T2""#],
        "",
    );
    let (autumn, summary, review) = reviewed(&text, &on_page(Kind::Timetable));
    assert_eq!(teaching(&autumn), ["Maths | 7A | Lind | 2"]);
    assert!(
        review.is_due && summary.contains("\"Autumn\", which leaves out 1 course"),
        "{summary}"
    );
    assert_eq!(teaching(&reviewed(&text, &choosing("term-2")).0), ["Maths | 7A | Lind | 4"]);
}

#[test]
fn time_off_and_a_lesson_s_days_hold() {
    let text = file(&[r#"daysdefid="D""#], "")
        .replace(r#"name="Lind""#, r#"name="Lind" timeoff="1,1,100000001""#);
    let mut school = school(text);
    assert_eq!(school.professors[0].unavailable[0], Slot { day: 2, period: 0 });
    crate::common::solve(&mut school);
    assert_eq!(stored(&school), ["Maths 3.8 x1"]);
}

#[test]
fn mistakes_name_their_line() {
    for (from, to, said) in [
        (
            r#"teacherids="A9E6CFE024D2DBE1""#,
            r#"teacherids="X""#,
            r#"line 67: The file has no teacher with the id "X"."#,
        ),
        (r#"periodsperweek="3.0""#, r#"periodsperweek="many""#, "line 62"),
        (r#"periodspercard="1""#, r#"periodspercard="40""#, "1 to 32"),
        (r#"periodsperweek="3.0""#, r#"periodsperweek="900000""#, "more than any week has"),
        (r#"period="4" days"#, r#"period="9" days"#, r#"no period "9""#),
        (
            r#"<teacher id="D9FE7FDC554FD608""#,
            r#"<teacher id="2CE45BC3EC650574""#,
            "more than one teacher",
        ),
        ("</timetable>", "", "cut off"),
    ] {
        let message = refusal(Kind::Timetable, sample().replacen(from, to, 1));
        assert!(message.contains(said), "{message}");
    }
}

#[test]
fn five_divisions_in_each_class_of_a_large_school_are_read() {
    let rows = |table: &str, count: usize, row: &dyn Fn(usize) -> String| {
        format!(
            "<{table}>{}</{table}>",
            String::from_iter((0..count).map(|id| format!(r#"<row id="{id}" {}/>"#, row(id))))
        )
    };
    let text = [
        rows("teachers", 250, &|id| format!(r#"name="Teacher {id}""#)),
        rows("classes", 100, &|id| format!(r#"name="Class {id}""#)),
        rows("groups", 1_000, &|id| {
            format!(
                r#"classid="{}" name="G{}" divisiontag="{}""#,
                id / 10,
                id % 10,
                1 + id % 10 / 2
            )
        }),
        rows("lessons", 2_500, &|id| {
            format!(r#"groupids="{}" teacherids="{}""#, id % 1_000, id / 10)
        }),
    ];
    let text = format!("<timetable>{}</timetable>", text.concat());
    assert!(summary(&text).contains("250 teachers, 2,500 lessons"));
    let school = school(text);
    let parts = school.smallest_parts();
    let of =
        |name: &str| &parts[school.groups.iter().position(|group| group.name == name).unwrap()];
    let overlap = |one, other| of(one).iter().any(|part| of(other).contains(part));
    assert!(!overlap("Class 0 G0", "Class 0 G1") && !overlap("Class 0 G0", "Class 1 G2"));
    assert!((2..10).all(|other| {
        of("Class 0 G0").iter().any(|part| of(&format!("Class 0 G{other}")).contains(part))
    }));
    assert!(compile::timetable(&school).is_ok());
}

#[test]
fn ids_that_were_read_are_written_back() {
    let written = exported(&mut school(sample()), Format::Asc);
    let (sample, written) = (sample(), roxmltree::Document::parse(&written).unwrap());
    let tables = Vec::from_iter(written.root_element().children().filter(|node| node.is_element()));
    assert_eq!(
        Vec::from_iter(tables.iter().map(|table| table.tag_name().name())).join(" "),
        "periods daysdefs weeksdefs termsdefs subjects teachers classrooms classes groups lessons cards",
    );
    for row in
        tables[4..10].iter().flat_map(|table| table.children()).filter(|node| node.is_element())
    {
        assert!(
            sample.contains(&format!(
                "<{} id=\"{}\"",
                row.tag_name().name(),
                row.attribute("id").unwrap()
            )),
            "{row:?}"
        );
    }
    // One for each period of each lesson.
    assert_eq!(tables[10].children().filter(|node| node.is_element()).count(), 17);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_is_written_reads_back_with_its_timetable(mut old in schools::school()) {
        let new = school(exported(&mut old, Format::Asc));
        // A group that is seldom together is written as a year, with its parts for classes.
if master::group_rows(&old, &compile::timetable(&old).unwrap()).iter().all(|row| matches!(row, Owner::Group(0 | 1))) {
prop_assert_eq!(teaching(&new), teaching(&old)); }
        prop_assert_eq!(stored(&new), stored(&old));
        prop_assert!(is_valid(&new));
    }

    #[test]
    fn a_damaged_file_is_read_or_refused(text in damaged(sample())) {
        assert_is_read_or_refused(text.as_bytes(), &on_page(Kind::Timetable));
    }
}
