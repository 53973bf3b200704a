//! Saved files of every version must go on opening.

use serde_json::{Value, json};
use slotwise_core::timetable::check_timetable;
use slotwise_document::{Content, Kind, compile, saved};
use slotwise_formats::{share, versions};

const VERSION_1: [&str; 4] = [
    include_str!("../fixtures/timetable-v1.json"),
    include_str!("../fixtures/dance-v1.json"),
    include_str!("../fixtures/seating-v1.json"),
    include_str!("../fixtures/socks-v1.json"),
];
const VERSION_2: &str = include_str!("../fixtures/timetable-v2.json");
const IN_USE: &str = include_str!("../fixtures/in-use-v2.json");

#[test]
fn version_1_opens_and_loses_nothing() {
    for (text, kind) in VERSION_1.into_iter().zip(Kind::ALL) {
        let (document, warning) = saved::read_with_warning(text).unwrap();
        assert_eq!(warning, None);
        assert_eq!(document.content.kind(), kind);
        assert_eq!(compile::mistakes(&document.content), []);
        let mut expected: Value = serde_json::from_str(text).unwrap();
        expected["version"] = json!(2);
        if let Some(Value::Object(school)) = expected.pointer_mut("/document/content/timetable") {
            school.remove("links");
            let link = json!({
                "kind": "days-apart", "lessons": [{"ids": [7, 8]}], "number": 1, "wish": "1",
            });
            school.insert("rules".into(), json!([link]));
        }
        assert_eq!(serde_json::from_str::<Value>(&saved::write(&document)).unwrap(), expected);
    }
}

#[test]
fn version_2_opens_and_loses_nothing() {
    for text in [VERSION_2, include_str!("../fixtures/archive-v2.json"), IN_USE] {
        let (document, warning) = saved::read_with_warning(text).unwrap();
        assert_eq!((&*saved::write(&document), warning), (text.trim_end(), None));
        let Content::Timetable(school) = &document.content else { unreachable!() };
        let plan = compile::timetable(school).unwrap();
        assert_eq!(check_timetable(&plan.problem, &plan.stored).violations, []);
    }
}

#[test]
fn a_version_kept_inside_a_file_opens_whole() {
    let [in_use, then] = [IN_USE, VERSION_2].map(|text| match saved::read(text).unwrap().content {
        Content::Timetable(school) => *school,
        _ => unreachable!(),
    });
    assert_eq!(versions::open(&in_use.records.versions[0]).unwrap(), then);
}

#[test]
fn an_unknown_field_is_named_in_a_warning() {
    let misspelt = VERSION_2.replace("unavailable", "unavailble");
    let warning = saved::read_with_warning(&misspelt).unwrap().1.unwrap();
    assert!(warning.contains(r#""unavailble" in professors[0]"#), "{warning}");
}

#[test]
fn a_newer_version_is_refused_by_name() {
    let newer = r#"{"format":"slotwise","version":3,"document":"anything"}"#;
    assert!(saved::read(newer).unwrap_err().message.contains("version 3"));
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
        (VERSION_2.replace(r#""room":0"#, r#""room":4"#), "a lesson has a room"),
        (VERSION_2.replace("[[0,1],[2]]", "[[0,1],[4]]"), "a virtual room has a room"),
        (IN_USE.replace(r#""absent":0"#, r#""absent":2"#), "teacher"),
        (school[..200].to_owned(), "cut off"),
        (r#"{"name":"something else"}"#.to_owned(), "not a file saved by Slotwise"),
        (format!(r#"{{"format":{}"#, "[".repeat(100_000)), "damaged"),
    ] {
        let message = saved::read(&text).unwrap_err().message;
        assert!(message.contains(why), "{message}");
    }
}

#[test]
fn a_link_of_any_version_opens_whole() {
    for (link, file) in [
        (include_str!("../fixtures/timetable-v1.link"), VERSION_1[0]),
        (include_str!("../fixtures/timetable-v2.link"), VERSION_2),
    ] {
        assert_eq!(share::decode(link).unwrap(), saved::read(file).unwrap());
    }
}
