//! A whole school kept in a workbook.

use std::io::Cursor;

use crate::common::{
    fixture, on_page, opened, refusal, reviewed, schools, seeded, solve, teaching, titled,
};
use calamine::{Reader, Xlsx};
use proptest::prelude::*;
use slotwise_document::{Content, Document, Kind, compile};
use slotwise_formats::export::{school_template, school_workbook};

/// Rooms that stand in a row of their own come back as the last rules.
fn assert_reads_back(document: &Document) {
    let in_order = |mut document: Document| {
        let Content::Timetable(school) = &mut document.content else { panic!() };
        school.rules.sort_by_key(|rule| format!("{rule:?}"));
        document
    };
    let again = opened(school_workbook(document).unwrap(), &on_page(Kind::Timetable)).0;
    assert_eq!(in_order(again), in_order(document.clone()));
}

/// The template after someone has typed rows into it, each as its sheet and `heading=text` cells.
fn filled_in(rows: &[(&str, &[&str])]) -> Vec<u8> {
    let mut new = rust_xlsxwriter::Workbook::new();
    for (name, old) in Xlsx::new(Cursor::new(school_template().unwrap())).unwrap().worksheets() {
        let sheet = new.add_worksheet().set_name(&name).unwrap();
        for (row, column, cell) in old.used_cells() {
            sheet.write(row as u32, column as u16, cell.to_string()).unwrap();
        }
        for (row, (_, cells)) in
            (old.height() as u32..).zip(rows.iter().filter(|(own, _)| *own == name))
        {
            for (heading, text) in cells.iter().map(|cell| cell.split_once('=').unwrap()) {
                let column =
                    old.headers().unwrap().iter().position(|own| own == heading).expect(heading);
                sheet.write(row, column as u16, text).unwrap();
            }
        }
    }
    new.save_to_buffer().unwrap()
}

const MATHS: (&str, &[&str]) =
    ("Lessons", &["Subject=Maths", "Groups=7A + 7B", "Teachers=Lind", "Lessons=2", "Rooms=Lab"]);

#[test]
fn schools_from_every_source_read_back_the_same() {
    for name in [
        "timetable-v1.json",
        "timetable-v2.json",
        "school-v6.fet",
        "lists/asc-2012.xml",
        "lists/untis-GPU002.TXT",
    ] {
        assert_reads_back(&opened(fixture(name), &on_page(Kind::Timetable)).0);
    }
}

#[test]
fn the_term_reads_back_the_same() {
    let mut document = opened(fixture("in-use-v2.json"), &on_page(Kind::Timetable)).0;
    let Content::Timetable(school) = &mut document.content else { panic!() };
    school.records = Default::default();
    assert_reads_back(&document);
}

#[test]
fn the_template_can_be_filled_in_by_hand() {
    let workbook = filled_in(&[
        MATHS,
        ("Teachers", &["Name=Lind", "Unavailable=Mon + tue + Wed + * 1-7"]),
        ("Rules", &["Rule=most-days", "Who=Lind", "Number=2"]),
    ]);
    let (mut school, summary, _) = reviewed(workbook, &on_page(Kind::Timetable));
    assert_eq!(teaching(&school), ["Maths | 7A + 7B | Lind | 2"]);
    assert!(summary.contains(r#"the group "7A", the group "7B" and the room "Lab""#), "{summary}");
    assert_eq!(compile::timetable(&school).map(drop), Ok(()));
    solve(&mut school);
    assert_eq!(crate::common::stored(&school), ["Maths 4.8 x1 Lab", "Maths 5.8 x1 Lab"]);
}

#[test]
fn a_wrong_cell_is_named_with_its_sheet() {
    for (row, said) in [
        (
            ("Teachers", &["Name=Lind", "Unavailable=Someday"][..]),
            r#"In the sheet "Teachers": Cell C2"#,
        ),
        (("Teachers", &["Name=Lind", "Unavailable=Mon 9"]), "Periods count from 1 to 8"),
        (("Rules", &["Rule=be nice"]), "no kind of rule"),
        (("Rules", &["Rule=most-days", "Who=teacher: Sato"]), r#"No teacher is called "Sato""#),
        (("Rules", &["Rule=days-apart", "Lessons=lessons: 1-4000000000"]), "limit"),
        (("Lessons", &["Subject=Art", "Teachers=#N/A"]), "C3"),
    ] {
        let message = refusal(Kind::Timetable, filled_in(&[MATHS, row]));
        assert!(message.contains(said), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_school_reads_back_the_same(mut school in schools::school(), texts in prop::array::uniform4("[ \n\t\"+_x=#1.e\u{301}\u{7}é-]{0,5}")) {
        solve(&mut school);
        let [title, day, note, short_name] = texts;
        (school.week.days[0], school.professors[0].short_name) = (day, short_name);
        std::rc::Rc::make_mut(&mut school.courses[0]).classes[0].note = note;
        assert_reads_back(&titled(&title, &school));
    }
}
