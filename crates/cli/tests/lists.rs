//! Opening what a school already has, and writing for other programs.

mod common;

use common::{Folder, json, run};

const LIST: &str = "Class,Teacher,Subject,Hours\n7A,Lind,Maths,2\n7A,Sato,Art,0.5\n";

#[test]
fn a_refusal_prints_flags_that_can_be_mended() {
    let list = "Class,Teacher,Spring,Autumn\n7A,Lind,2,3\n7B,Sato,1,x\n";
    let refused = run("timetable --column Winter=periods", list);
    assert_eq!(refused.code, Some(2));
    assert!(refused.stderr.contains(r#"--column "Teacher=teacher""#), "{}", refused.stderr);

    let answer = json("timetable --column Spring=periods --column Autumn=skip", list);
    assert_eq!(answer["classes"].as_array().unwrap().len(), 3);
    assert!(run("timetable --column Spring=often", list).stderr.contains("periods"));
}

#[test]
fn an_encoding_can_be_named() {
    let folder = Folder::with(&[]);
    std::fs::write(folder.0.path().join("list.csv"), b"Class,Teacher,Hours\n7A,\xa3ada,1\n")
        .unwrap();
    let answer = folder.run("timetable list.csv --encoding windows-1250 --format csv", "");
    assert!(answer.stdout.contains("Łada"), "{}", answer.stdout);
}

#[test]
fn a_school_is_kept_in_a_workbook() {
    let folder = Folder::with(&[("list.csv", LIST)]);
    assert_eq!(folder.run("school list.csv -o school.xlsx", "").code, Some(0));
    assert_eq!(folder.run("timetable school.xlsx -o week.json", "").code, Some(0));
    assert_eq!(folder.run("check list.csv week.json", "").code, Some(0));

    assert_eq!(folder.run("school -o empty.xlsx", "").code, Some(0));
    assert!(folder.read("empty.xlsx").starts_with(b"PK"));
}

#[test]
fn other_programs_get_their_files_and_the_user_is_told_what_they_lack() {
    let asc = run("timetable --format asc", LIST);
    assert!(asc.stderr.contains("no rules"), "{}", asc.stderr);
    assert_eq!(json("timetable", &asc.stdout)["classes"].as_array().unwrap().len(), 3);

    let untis = run("timetable --format untis", LIST);
    assert!(untis.stderr.contains("weeks A and B"), "{}", untis.stderr);
    assert!(untis.stdout.starts_with(r#"1;"7A";"Lind";"Maths";;"#), "{}", untis.stdout);
}

#[test]
fn the_files_of_untis_are_given_together() {
    let lessons = format!("4,1,1,1,\"5a\",\"Trb\",\"D\"{}\r\n", ",".repeat(39));
    let timetable = "4;\"5a\";\"Trb\";\"D\";;3;5;;\r\n";
    let folder = Folder::with(&[("GPU002.TXT", &lessons), ("GPU001.TXT", timetable)]);
    assert_eq!(folder.run("timetable GPU001.TXT GPU002.TXT --format untis", "").stdout, timetable);
    assert_eq!(
        folder.run("timetable GPU002.TXT GPU001.TXT --format untis -o GPU001.TXT", "").code,
        Some(2)
    );
}
