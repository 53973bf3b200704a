//! The activities that FET exports as CSV.

use crate::common::schools::{assert_is_read_or_refused, damaged};
use crate::common::{fixture, in_unicode, on_page, refusal, school, seeded};
use proptest::prelude::*;
use slotwise_document::Kind;

fn sample() -> String {
    String::from_utf8(fixture("lists/fet-activities.csv")).unwrap().replace('\u{feff}', "")
}

#[test]
fn splits_tags_and_minimum_days_are_kept() {
    let school = school(sample());
    let courses = Vec::from_iter(
        school.courses.iter().map(|one| [&*one.count, &one.length, &one.days_apart]),
    );
    assert_eq!(
        courses[..4],
        [["3", "2+2+1", "1"], ["4", "", ""], ["1", "2", ""], ["2", "2+1", "2"]]
    );
    assert_eq!(school.courses[2].tags, ["Lab"]);
    let [wish] = &school.rules[..] else { panic!() };
    assert_eq!((&*wish.kind, wish.number, wish.wish.as_deref()), ("days-apart", 1, Some("0.95")));
}

#[test]
fn separators_quotes_encodings_and_headings_may_vary() {
    let headless = sample().split_once('\n').unwrap().1.to_owned();
    let reverse = |line: &str| Vec::from_iter(line.rsplit(',')).join(",") + "\n";
    let reversed = sample().lines().map(reverse).collect();
    for text in [
        sample().replace(',', ";"),
        sample().replace(',', "\t").replace('"', ""),
        headless,
        reversed,
    ] {
        in_unicode(&text).into_iter().for_each(|bytes| assert_eq!(school(bytes), school(sample())));
    }
}

#[test]
fn a_teacher_who_is_named_twice_teaches_once() {
    let headings = sample().lines().next().unwrap().to_owned();
    let school = school(headings + "\n7A,Maths,Lind+Sato+Lind,,1,,,,\n");
    assert_eq!(school.courses[0].professors, [0, 1]);
}

#[test]
fn a_wrong_split_and_a_finished_timetable_are_refused() {
    assert!(
        refusal(Kind::Timetable, sample().replace("2+2+1", "2+2"))
            .starts_with("line 2: Split Duration")
    );
    assert!(
        refusal(Kind::Timetable, "Activity Id,Day,Hour,Students Sets\n1,Mon,1,7A\n")
            .contains("Open the .fet file")
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_damaged_file_is_read_or_refused(text in damaged(sample())) {
        assert_is_read_or_refused(text.as_bytes(), &on_page(Kind::Timetable));
    }
}
