//! Calendars and the web page.

mod common;

use common::{Folder, run};

const LIST: &str = "Class,Teacher,Subject,Lessons\n7A,Lind,Maths,2\n7B,Sato,Art,1\n";
const TERM: &str = "timetable --title Hillside --from 2027-03-15 --weeks 4";

#[test]
fn a_calendar_follows_its_flags() {
    let flags = "--format ics --for lind --time-zone Asia/Tokyo --weekdays Sun --holiday 2027-03-22..2027-03-28 --holiday 2027-12-24";
    let calendar = run(&format!("{TERM} {flags}"), LIST).stdout;
    let count = |text: &str| calendar.matches(text).count();
    assert_eq!(
        [count("BEGIN:VEVENT"), count("EXDATE;TZID=Asia/Tokyo:2027032"), count("TZOFFSETTO:+0900")],
        [2, 2, 1]
    );
    assert!(calendar.contains("X-WR-CALNAME:Lind · Hillside"), "{calendar}");
}

#[test]
fn writing_a_calendar_again_cancels_what_is_gone() {
    let (folder, fewer) = (Folder::with(&[]), LIST.replace("Maths,2", "Maths,1"));
    let cancelled = |arguments: &str, list: &str, file: &str| {
        assert_eq!(folder.run(&format!("{arguments} -o {file}"), list).code, Some(0));
        String::from_utf8(folder.read(file)).unwrap().matches("STATUS:CANCELLED").count()
    };
    assert_eq!(cancelled(TERM, LIST, "old.ics"), 0);
    assert_eq!(cancelled("timetable --from 2027-03-22 --updates old.ics", &fewer, "new.ics"), 1);
    assert_eq!(cancelled(TERM, &fewer, "old.ics"), 1);
    assert_eq!(cancelled("timetable --from 2027-09-06", &fewer, "old.ics"), 0);
}

#[test]
fn the_web_page_needs_nothing_else() {
    let page = run(&format!("{TERM} --format html"), LIST).stdout;
    assert!(page.contains("<title>Hillside</title>") && page.contains("Lind"));
    assert!(!page.contains("http://") && !page.contains("https://") && !page.contains(" src="));
}

#[test]
fn bad_flags_are_refused_before_the_search() {
    for (flags, words) in [
        ("--format ics --holiday 15.2.2027", "not a date"),
        ("--format ics --time-zone Berlin", "not a time zone"),
        ("--format ics --weekdays Funday", "not a weekday"),
        ("--format ics --weeks 0", "1 to 520"),
        ("--format html --for Lind", "holds everyone's"),
        ("--holiday 2027-02-15", "--format ics"),
        ("--format xlsx --paper A5", "A4, A3 or Letter"),
    ] {
        let refusal = run(&format!("timetable {flags}"), LIST);
        assert!(
            refusal.code == Some(2) && refusal.stderr.contains(words),
            "{flags}: {}",
            refusal.stderr
        );
    }
}
