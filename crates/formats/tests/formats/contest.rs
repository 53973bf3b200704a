//! Contest text in, out, and edited over an existing document.

use std::rc::Rc;

use slotwise_document::compile;
use slotwise_document::mistake::Place;
use slotwise_document::{Content, Course, Kind, Row, School, Sheet};
use slotwise_formats::contest::{
    read, read_timetable_answer, reread, write, write_timetable_answer,
};

const DANCE: &str = "2 3 2\n5 1\n5 1\n1 1\n2 2\n3 4\n";

fn refusal(kind: Kind, text: &str) -> String {
    read(kind, text).unwrap_err().to_string()
}

fn school(text: &str) -> School {
    let Ok(Content::Timetable(school)) = read(Kind::Timetable, text) else { panic!("{text}") };
    *school
}

fn sheet(columns: &[&str], rows: &[&[&str]]) -> Sheet {
    let owned = |cells: &[&str]| cells.iter().map(|&cell| cell.to_owned()).collect();
    let row = |row: &&[&str]| Rc::new(Row { name: row[0].into(), cells: owned(&row[1..]) });
    Sheet::new(owned(columns), rows.iter().map(row).collect())
}

#[test]
fn each_kind_is_written_as_it_was_read() {
    for (kind, text) in [
        (Kind::Timetable, "2 3 4\n1 0 2\n0 0 5\n"),
        (Kind::Dance, "1 2 2\n5.50 -\n0 1\n- 3.05\n"),
        (Kind::Seating, "2 1 1\n5 -10\n1 2 0\n-1\n3\n-1\n"),
        (Kind::Socks, "0 3\n"),
    ] {
        assert_eq!(write(&read(kind, text).unwrap()), text);
    }
}

#[test]
fn the_way_it_was_copied_changes_nothing() {
    for copied in [
        "2 3 2 5 1 5 1 1 1 2 2 3 4 ".to_owned(),
        DANCE.replace(' ', "\n"),
        DANCE.replace('\n', "\r"),
        format!("\u{feff}{}", DANCE.replace(' ', "\u{a0} ").replace('\n', " \r\n\r\n")),
        format!("```text\n{DANCE}```\n"),
        format!("Sample Input 1\nCopy\n{DANCE}OutputCopy\n15\n"),
        "| 2 | 3 | 2 |\n|---|:-:|---|\n|5|1|\n|5|1|\n|1|1|\n|2|2|\n|3|4|".to_owned(),
    ] {
        assert_eq!(write(&read(Kind::Dance, &copied).unwrap()), DANCE, "{copied}");
    }
    assert_eq!(write(&read(Kind::Seating, "2 1 0\n3 \u{2212}4").unwrap()), "2 1 0\n3 -4\n-1\n");
}

#[test]
fn mistakes_name_their_line() {
    for (kind, text, start) in [
        (Kind::Dance, "2 3 2\n5 1\n5\n1 1\n2 2\n3 4\n", "line 3: This row has 1 number,"),
        (Kind::Dance, "1 1 1\n-5\n1\n", "line 2: \"-5\" is negative"),
        (Kind::Dance, "1 1 1\n20000000\n0.5\n", "line 3: \"0.5\" cannot be read"),
        (Kind::Dance, "2000000000 1 1\n", "line 1: 2,000,000,001 people is past the limit"),
        (Kind::Socks, "3 2\n2 4\n3 5\n\n", "line 3: The input ends after 2 rows"),
        (Kind::Socks, "1 2\n2 4\n3 5\n", "line 3: \"3\" comes after all the rows"),
        (Kind::Socks, "2 2\n2 4\n3.5 5\n", "line 3: \"3.5\" is not a whole number"),
        (Kind::Socks, "9000 2\n", "line 1: 9,000 packs is past the limit of 5,000"),
        (Kind::Seating, "4 2 4\n", "line 1: The birthday child is number 4"),
        (Kind::Seating, "4 2 0\n1 2\n3 4\n5 6\n7 8\n-1", "line 2: This row has 2 numbers"),
        (Kind::Seating, "1 2 0\n5\n-1\n", "line 3: This -1 may be"),
        (Kind::Timetable, "1 1\n1 2\n", "line 1: This line should hold 3 numbers"),
        (Kind::Timetable, "1 2 6 0 1 2\n0 3 0 6 5 1\n", "line 1: This line has 6 numbers"),
        (Kind::Timetable, " \n", "The input is empty"),
    ] {
        assert!(refusal(kind, text).starts_with(start), "{}", refusal(kind, text));
    }
}

#[test]
fn rereading_a_dance_keeps_names_order_roles_and_spelling() {
    let rows: [&[&str]; 3] =
        [&["Jan", "Leader", "€3"], &["Ines", "follower", "€5.50"], &["Olek", "leader", ""]];
    let old = Content::Dance(sheet(&["Part", "Mon"], &rows));
    assert_eq!(write(&old), "1 2 1\n5.50\n3\n-\n");
    assert_eq!(reread(&old, "1 2 1\n5.50\n3\n-\n\n"), Ok(old.clone()));

    let edited: [&[&str]; 3] = [rows[1], &["Lady 2", "follower", "7"], rows[2]];
    let new = reread(&old, "2 1 1\n5.50\n7\n-\n").unwrap();
    assert_eq!(new, Content::Dance(sheet(&["Part", "Mon"], &edited)));
}

#[test]
fn names_follow_their_row_and_column_when_one_is_deleted() {
    let old = Content::Socks(sheet(&["Red", "Blue"], &[&["A", "1", "2"], &["B", "", "4"]]));
    let without_a = sheet(&["Red", "Blue"], &[&["B", "", "4"]]);
    assert_eq!(reread(&old, "1 2\n0 4"), Ok(Content::Socks(without_a)));
    let without_red = sheet(&["Blue"], &[&["A", "2"], &["B", "4"]]);
    assert_eq!(reread(&old, "2 1\n2\n4"), Ok(Content::Socks(without_red)));
}

#[test]
fn rereading_a_school_keeps_what_the_matrix_does_not_show() {
    let mut old = school("2 2 9\n1 2\n3 0\n");
    old.rooms.clear();
    old.groups[1].name = "1B".into();
    Rc::make_mut(&mut old.courses[2]).subject = "Art".into();
    old.courses.push(Rc::new(Course { groups: vec![0, 1], ..Course::simple(0, 1, "2") }));
    let mut expected = old.clone();
    Rc::make_mut(&mut expected.courses[2]).count = "5".into();
    let new = reread(&Content::Timetable(Box::new(old)), "2 2 2\n1 2\n5 0\n");
    assert_eq!(new, Ok(Content::Timetable(Box::new(expected))));
}

#[test]
fn a_timetable_answer_reads_back_with_joint_classes_and_doubles() {
    let mut school = school("2 2 9\n1 0\n0 2\n");
    let joint = Course { groups: vec![0, 1], length: "2".into(), ..Course::simple(0, 0, "1") };
    school.courses.push(Rc::new(joint));
    let plan = compile::timetable(&school).unwrap();
    let at = |day, period| Some(slotwise_core::timetable::Slot { day, period });
    let starts = slotwise_core::timetable::Timetable::without_rooms(vec![
        at(0, 0),
        at(1, 0),
        at(0, 3),
        at(0, 1),
    ]);
    let text = write_timetable_answer(&school, &plan, &starts, 99);
    assert!(text.starts_with("99\n\n1 0 0 0 0 0\n1 0 0 0 0 0\n1 0 0 0 0 0\n0 0"), "{text}");
    assert_eq!(read_timetable_answer(&school, &plan, &text).unwrap(), starts);

    let wrong = read_timetable_answer(&school, &plan, &text.replacen("1 0", "1 2", 1)).unwrap_err();
    assert_eq!(wrong.place, Place::Line(3));
    assert!(wrong.message.contains("Group 1 has 0 lessons a week with Professor 2"));
}
