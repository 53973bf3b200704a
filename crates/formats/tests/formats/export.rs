//! Every export, read back by something other than what wrote it.

use std::io::Cursor;

use crate::common::{on_page, opened};
use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};
use slotwise_core::timetable::{Options as Search, Slot, Solver, Timetable};
use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::Answer;
use slotwise_document::compile;
use slotwise_document::{Content, Document, Kind};
use slotwise_formats::export::{Format, Options, write};

const AWKWARD: [&str; 4] =
    ["=1+1", "<b>", "Lind; Jr", "Two\nlines, 'é' [x]/\\ and a very long name"];

fn document(kind: Kind, input: &str) -> Document {
    opened(input, &on_page(kind)).0
}

/// Class `n` is on day `n`, in the first period.
fn answer(document: &Document) -> Answer {
    match &document.content {
        Content::Timetable(school) => {
            let plan = compile::timetable(school).unwrap();
            let starts = (0..plan.lessons.len()).map(|day| Some(Slot { day, period: 0 })).collect();
            let bound = Solver::new(&plan.problem, Search::default()).progress().bound();
            let timetable = Timetable::without_rooms(starts);
            Answer::Timetable { timetable, bound, has_least_penalty: true }
        }
        Content::Dance(sheet) => {
            Answer::Dance(dance::solve(&compile::dance(sheet).unwrap().problem))
        }
        Content::Seating(parties) => {
            Answer::Seating(compile::seating(parties).unwrap().iter().map(seating::solve).collect())
        }
        Content::Socks(sheet) => Answer::Socks(socks::solve(&compile::socks(sheet).unwrap())),
    }
}

fn exported(document: &Document, format: Format) -> Vec<u8> {
    write(document, &answer(document), format, &Options::default()).unwrap()
}

fn awkward_school() -> Document {
    let [a, b, c, d] = AWKWARD;
    document(Kind::Timetable, &format!("Group,\"{c}\",\"{d}\",History,{a}\n{a},2,0\n{b},0,1\n"))
}

fn csv_rows(document: &Document) -> Vec<Vec<String>> {
    let bytes = exported(document, Format::Csv);
    let text = bytes.strip_prefix("\u{feff}".as_bytes()).expect("Excel needs the mark");
    let records = csv::ReaderBuilder::new().has_headers(false).from_reader(text).into_records();
    records.map(|record| record.unwrap().iter().map(String::from).collect()).collect()
}

fn json(document: &Document) -> Value {
    serde_json::from_slice(&exported(document, Format::Json)).unwrap()
}

#[test]
fn csv_has_a_row_per_class_and_no_formula() {
    let rows = csv_rows(&awkward_school());
    assert_eq!(rows.len(), 4);
    assert_eq!(rows[1], ["Mon", "1", "", "", "1", "'=1+1", "Lind; Jr", "", "1", "1"]);
    assert_eq!(rows[3][5..7], [AWKWARD[1], AWKWARD[3]]);
}

#[test]
fn the_exact_answers_list_their_allocation() {
    let dance = document(Kind::Dance, "Name,Role,Mon\nJan,Leader,€2.25\nInes,Follower,€5\n");
    assert_eq!(csv_rows(&dance)[1], ["Mon", "Ines", "Jan", "5.00", "2.25", "7.25"]);
    assert_eq!(
        (&json(&dance)["takings"], &json(&dance)["pairs"][0]["gentleman"]),
        (&json!(7.25), &json!(2))
    );

    let seating = document(Kind::Seating, "2 1 0\n-1 5\n2 2 0\n-1 -1\n0 -1\n-1\n");
    assert_eq!(exported(&seating, Format::Text), b"0\n0\n");
    let cases = json(&seating)["cases"].take();
    assert_eq!(
        (&cases[0]["status"], &cases[1]["status"]),
        (&json!("impossible"), &json!("optimal"))
    );
    assert_eq!(csv_rows(&seating)[3], ["2", "Seat 1", "Child 0", "0", "no", "birthday"]);

    let socks = document(Kind::Socks, "2 1\n3\n4\n");
    assert_eq!(csv_rows(&socks)[1..], [["Pack 1", "no", "3"], ["Pack 2", "yes", "4"]]);
    let mut workbook = Xlsx::new(Cursor::new(exported(&socks, Format::Xlsx))).unwrap();
    assert_eq!(workbook.worksheet_range("Packs").unwrap()[(2, 2)], Data::Float(4.0));
}

#[test]
fn a_workbook_has_a_safely_named_sheet_for_everyone() {
    let mut workbook = Xlsx::new(Cursor::new(exported(&awkward_school(), Format::Xlsx))).unwrap();
    let long = "Two lines, 'é'  x    and a very";
    let names = ["Whole school", "=1+1", "<b>", "Lind; Jr", long, "History (2)", "=1+1 (2)"];
    assert_eq!(workbook.sheet_names(), [&names[..], &["Room 1", "Room 2"]].concat());
    let whole = workbook.worksheet_range("Whole school").unwrap();
    assert_eq!(whole[(1, 0)], Data::String("=1+1".into()));
    assert!(workbook.worksheet_formula("Whole school").unwrap().is_empty());
    let week = workbook.worksheet_range("Lind; Jr").unwrap();
    assert_eq!([&week[(0, 2)], &week[(1, 2)]].map(Data::to_string), ["Tue", "=1+1\nRoom 1"]);
}

#[test]
fn nothing_is_written_that_fails_the_checker() {
    let school = awkward_school();
    let mut clash = answer(&school);
    let Answer::Timetable { timetable: Timetable { starts, .. }, .. } = &mut clash else {
        unreachable!()
    };
    starts[1] = starts[0];
    let (socks, other_socks) =
        (document(Kind::Socks, "1 1\n2\n"), document(Kind::Socks, "1 1\n4\n"));
    for format in Format::BY_EXTENSION.into_iter().chain([Format::Asc, Format::Untis]) {
        let refusal = write(&school, &clash, format, &Options::default()).unwrap_err();
        assert!(refusal.message.contains("two lessons at once on Mon period 1"));
        assert!(write(&socks, &answer(&other_socks), format, &Options::default()).is_err());
    }
}
