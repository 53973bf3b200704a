//! Saved files of every version must go on opening.

use slotwise_document::Kind;
use slotwise_document::{compile, saved};

const VERSION_1: [&str; 4] = [
    include_str!("fixtures/timetable-v1.json"),
    include_str!("fixtures/dance-v1.json"),
    include_str!("fixtures/seating-v1.json"),
    include_str!("fixtures/socks-v1.json"),
];

#[test]
fn version_1_opens_and_loses_nothing() {
    for (text, kind) in VERSION_1.into_iter().zip(Kind::ALL) {
        let document = saved::read(text).unwrap();
        assert_eq!(document.content.kind(), kind);
        assert_eq!(compile::mistakes(&document.content), []);
        assert_eq!(saved::write(&document), text.trim_end());
    }
}

#[test]
fn a_newer_version_is_refused_by_name() {
    let newer = r#"{"format":"slotwise","version":2,"document":"anything"}"#;
    assert!(saved::read(newer).unwrap_err().message.contains("version 2"));
}

#[test]
fn damage_is_refused() {
    let [school, dance, seating, _] = VERSION_1;
    for (text, why) in [
        (school.replace(r#""groups":[1]"#, r#""groups":[3]"#), "does not exist"),
        (school.replace(r#""parts":[1,2]"#, r#""parts":[9]"#), "subgroup"),
        (school.replace(r#""pinned_day":0"#, r#""pinned_day":2"#), "outside the week"),
        (dance.replace(r#","€1""#, ""), "one cell per column"),
        (seating.replace(r#""birthday":0"#, r#""birthday":2"#), "birthday"),
        (school[..200].to_owned(), "cut off"),
        (r#"{"name":"something else"}"#.to_owned(), "not a file saved by Slotwise"),
        (format!(r#"{{"format":{}"#, "[".repeat(100_000)), "damaged"),
    ] {
        let message = saved::read(&text).unwrap_err().message;
        assert!(message.contains(why), "{message}");
    }
}

#[test]
fn a_version_1_link_opens_whole() {
    let shared = slotwise_formats::share::decode(include_str!("fixtures/timetable-v1.link").trim());
    assert_eq!(shared.unwrap(), saved::read(include_str!("fixtures/timetable-v1.json")).unwrap());
}
