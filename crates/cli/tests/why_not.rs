//! Schools without a timetable: the explanation, and `--closest`.

mod common;

use common::{Folder, run};
use serde_json::{Value, json};

const SOLVE: &str = "timetable --threads 1 --moves 900000";

/// Lind has six lessons, with 1A and 1B.
fn saved(rules: Value) -> String {
    let course = |group: usize| json!({"subject": "Maths", "groups": [group], "professors": [0], "count": "3"});
    let school = json!({
        "groups": [{"name": "1A"}, {"name": "1B"}],
        "professors": [{"name": "Lind"}],
        "courses": [course(0), course(1)],
        "rules": rules,
    });
    common::saved(&school)
}

fn too_few_days() -> String {
    saved(json!([
        {"kind": "most-gaps-a-week", "who": "every_group", "number": 0},
        {"kind": "most-days", "who": {"teacher": 0}, "number": 1},
        {"kind": "most-periods-a-day", "who": "every_teacher", "number": 5},
    ]))
}

#[test]
fn the_conflicting_musts_are_named_and_no_others() {
    let run = run(SOLVE, &too_few_days());
    assert_eq!((run.code, &*run.stdout), (Some(3), ""));
    let lines = Vec::from_iter(run.stderr.lines().skip(1));
    assert!(lines[0].starts_with("No timetable exists. Lind has 6 periods"), "{lines:?}");
    assert_eq!(
        lines[1..3],
        ["  Lind comes in on at most 1 day", "  Every teacher has at most 5 periods a day"]
    );
    assert_eq!(lines.len(), 4);
}

#[test]
fn the_closest_timetable_never_passes_for_a_valid_one() {
    let folder = Folder::with(&[("school", &too_few_days())]);
    let closest = |format| folder.run(&format!("{SOLVE} school --closest --format {format}"), "");
    let run = closest("json");
    let answer: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!((run.code, &answer["status"]), (Some(3), &json!("invalid")));
    assert_eq!(
        ["classes", "broken_musts"].map(|key| answer[key].as_array().unwrap().len()),
        [6, 1]
    );
    assert!(run.stderr.contains("NOT VALID. It breaks 1 must"), "{}", run.stderr);
    assert_eq!(folder.run("check school -", &run.stdout).code, Some(1));

    for format in ["text", "csv"] {
        assert!(closest(format).stdout.lines().next().unwrap().contains("NOT VALID"), "{format}");
    }
    for format in ["xlsx", "ics", "fet"] {
        assert_eq!((closest(format).code, &*closest(format).stdout), (Some(2), ""), "{format}");
    }
}

#[test]
fn closest_changes_nothing_where_there_is_a_timetable() {
    let answer = common::json(&format!("{SOLVE} --closest"), &saved(json!([])));
    assert_eq!((&answer["status"], &answer["broken_musts"]), (&json!("optimal"), &json!([])));
}

#[test]
fn someone_with_more_lessons_than_the_week_has_is_double_booked() {
    let run = run(&format!("{SOLVE} --closest --format json"), "1 2 9\n22 22\n");
    let answer: Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
    assert_eq!(answer["broken_musts"], json!(["Group 1 has one lesson at a time"]));
    assert_eq!((run.code, answer["classes"].as_array().unwrap().len()), (Some(3), 44));
}
