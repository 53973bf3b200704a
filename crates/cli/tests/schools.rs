//! Whole schools on the command line: rules, named rooms and FET files.

mod common;

use common::{Folder, json, run, saved};
use serde_json::{Value, json};

const SOLVE: &str = "timetable --threads 1 --moves 20000";

/// Science takes the lab and the store, Art takes the lab or the hall, and Games takes no room.
fn school() -> Value {
    let course = |subject, own: usize| {
        json!({"subject": subject, "groups": [own], "professors": [own], "count": "1",
               "classes": [{"id": own + 1}]})
    };
    json!({
        "groups": [{"name": "1A"}, {"name": "1B", "head_count": 20}, {"name": "1C"}],
        "professors": [{"name": "Lind"}, {"name": "Sato"}, {"name": "Roy"}],
        "courses": [course("Science", 0), course("Art", 1), course("Games", 2)],
        "named_rooms": [
            {"name": "Lab"}, {"name": "Store", "capacity": 5}, {"name": "Hall"},
            {"name": "Suite", "sets": [[0], [1]]},
        ],
        "rules": [
            {"kind": "room", "lessons": [{"matching": {"subject": "Science"}}], "rooms": [3]},
            {"kind": "home-room", "who": {"teacher": 1}, "rooms": [0, 1, 2]},
            {"kind": "same-start", "lessons": [{"ids": [1, 2]}]},
        ],
    })
}

fn of_classes(answer: &Value, key: &str) -> Value {
    answer["classes"].as_array().unwrap().iter().map(|class| class[key].clone()).collect()
}

#[test]
fn rooms_go_by_their_names_and_none_is_invented() {
    let answer = json(SOLVE, &saved(&school()));
    assert_eq!(of_classes(&answer, "room_name"), json!(["Suite", "Hall", null]));
    assert_eq!(of_classes(&answer, "room"), json!([4, 3, 0]));
    assert_eq!(of_classes(&answer, "real_rooms"), json!([["Lab", "Store"], null, null]));
    let output = |format| run(&format!("{SOLVE} --format {format}"), &saved(&school())).stdout;
    let (csv, calendar) = (output("csv"), output("ics"));
    for row in ["Science,Suite,1", "Art,Hall,2", "Games,,3"] {
        assert!(csv.contains(row), "{csv}");
    }
    assert!(calendar.contains("LOCATION:Hall") && !calendar.contains("Room "), "{calendar}");
}

#[test]
fn check_names_what_is_wrong_with_a_room() {
    let folder = Folder::with(&[("school", &saved(&school()))]);
    let answer = json(SOLVE, &saved(&school()));
    assert_eq!(folder.run("check school -", &answer.to_string()).code, Some(0));
    for (class, key, value, code, why) in [
        (1, "room_name", json!("Lab"), 1, "Lab has two lessons at once"),
        (1, "room_name", json!("Store"), 1, "Store is too small"),
        (1, "room_name", json!(null), 1, "Sato is at home in"),
        (2, "room_name", json!("Hall"), 1, "No rule lets Games"),
        (0, "real_rooms", json!(["Lab"]), 1, "one real room from each set of Suite"),
        (0, "room_name", json!("Attic"), 2, "no room \"Attic\""),
    ] {
        let mut spoilt = answer.clone();
        spoilt["classes"][class][key] = value;
        let run = folder.run("check school -", &spoilt.to_string());
        assert!(run.code == Some(code) && run.stderr.contains(why), "{}", run.stderr);
    }
    assert!(folder.run("check school -", "18\n").stderr.contains("Check an answer in JSON"));
}

#[test]
fn a_broken_wish_costs_its_weight() {
    let mut school = school();
    let wish =
        json!({"kind": "days-apart", "lessons": [{"ids": [1, 2]}], "number": 2, "wish": "0.4"});
    school["rules"].as_array_mut().unwrap().push(wish);
    let answer = json(SOLVE, &saved(&school));
    assert_eq!(answer["penalty"], 0.8);
    let folder = Folder::with(&[("school", &saved(&school))]);
    let verdict = folder.run("check school -", &answer.to_string()).stdout;
    assert!(verdict.ends_with("at least 2 days apart.\nPenalty 0.8.\n"), "{verdict}");
}

#[test]
fn no_timetable_is_optimal_while_a_rule_is_not_applied() {
    let text = run(&format!("{SOLVE} --format fet"), &saved(&school())).stdout;
    assert_eq!(json(SOLVE, &text)["status"], "optimal");
    let end = "</Time_Constraints_List>";
    let text = text.replace(end, &format!("<ConstraintOfTomorrow/>{end}"));
    let answer = json(SOLVE, &text);
    assert_eq!(answer["status"], "feasible");
    assert_eq!(answer["not_applied"], json!([{"kind": "ConstraintOfTomorrow", "count": 1}]));
    let again = run(&format!("{SOLVE} --format fet"), &text);
    assert!(again.stderr.contains("ConstraintOfTomorrow: 1"), "{}", again.stderr);
    assert!(again.stdout.contains("<ConstraintOfTomorrow/>"));
}

#[test]
fn a_fet_file_holds_the_timetable_and_tells_what_it_lacks() {
    let mut school = school();
    let rule = json!({"kind": "least-days", "who": "every_group", "number": 1});
    school["rules"].as_array_mut().unwrap().push(rule);
    let folder = Folder::with(&[]);
    let told = folder.run(&format!("{SOLVE} -o out.fet"), &saved(&school)).stderr;
    assert!(told.contains("no such rule: Every group comes in on at least 1 day."), "{told}");
    let locked = String::from_utf8(folder.read("out.fet")).unwrap();
    assert_eq!(
        json("timetable --first --seed 7", &locked)["classes"],
        json(SOLVE, &saved(&school))["classes"]
    );
}

#[test]
fn a_repair_keeps_the_rooms_that_it_can() {
    let mut school = school();
    let start = json!({"day": 4, "period": 5});
    school["keep"] = json!(true);
    school["rules"] =
        json!([{"kind": "room", "lessons": [{"matching": {}}], "rooms": [0, 1, 2, 4]}]);
    school["named_rooms"].as_array_mut().unwrap().push(json!({"name": "Attic"}));
    school["named_rooms"][0]["unavailable"] = json!([start]);
    for (course, room) in [2, 0, 1].into_iter().enumerate() {
        school["courses"][course]["classes"] = json!([{"start": start, "room": room}]);
    }
    let answer = json(SOLVE, &saved(&school));
    assert_eq!(of_classes(&answer, "room_name"), json!(["Hall", "Attic", "Store"]));
    assert_eq!(of_classes(&answer, "day"), json!([5, 5, 5]));
    assert_eq!(of_classes(&answer, "period"), json!([6, 6, 6]));
}

#[test]
fn a_misspelt_field_is_warned_of() {
    let mut school = school();
    school["professors"][1]["unavailble"] = json!([]);
    let run = run(SOLVE, &saved(&school));
    assert!(run.code == Some(0) && run.stderr.contains("\"unavailble\""), "{}", run.stderr);
}
