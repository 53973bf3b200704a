//! The options of dance and seating, saved overrides, and `check` for the three small problems.

mod common;

use common::{Folder, json, run};
use serde_json::json;

const COURSE: &str = "2 3 2\n5 1\n5 1\n1 1\n2 2\n3 4\n";
const PARTIES: &str = "2 2 0\n9 1\n2 8\n2 1 1\n7 -1\n-1\n";
/// Either of the two lightest ways to mend the odd models may be left.
const OFFER: &str = "5 3\n1 0 4\n1 2 2\n1 4 0\n2 2 2\n0 0 6\n";
const SALSA: &str = include_str!("../../formats/tests/fixtures/dance-v2.json");

fn check(problem: &str, answer: &str, flags: &str) -> (i32, String) {
    let run = Folder::with(&[("in", problem), ("out", answer)])
        .run(format!("check in out {flags}").trim(), "");
    (run.code.unwrap(), run.stdout + &run.stderr)
}

#[test]
fn a_capacity_holds_for_text_and_tables_and_has_its_proof() {
    let table = "Name,Role,A,B\nI,Lady,5,1\nM,Lady,5,1\nJ,Gent,1,1\nK,Gent,2,2\nO,Gent,3,4\n";
    for input in [COURSE, table] {
        assert_eq!(run("dance --capacity 1", input).stdout, "12\n");
        let answer = json("dance --capacity 1", input);
        assert_eq!((&answer["capacities"], &answer["first_choices"]), (&json!([1, 1]), &json!(3)));
        assert!(answer["fees"][0].as_i64().unwrap() > 0);
    }
    assert_eq!(run("dance --capacity 0", COURSE).stdout, "0\n");
    assert_eq!(run("dance --capacity many", COURSE).code, Some(2));
}

#[test]
fn json_is_the_same_with_and_without_a_document() {
    for course in [COURSE, "1 1 2\n1.50 -\n2 3\n"] {
        assert_eq!(
            run("dance --format json", course).stdout,
            run("dance --format json --encoding utf-8", course).stdout
        );
    }
    assert!(json("dance", COURSE).get("fees").is_none());
}

#[test]
fn piped_text_that_turns_out_not_to_be_plain_is_read_whole() {
    let rows = "10 20\n".repeat(8_000);
    assert_eq!(run("dance", &format!("4000 4001 2\n{rows}- 21\n")).stdout, "160001\n");
    assert!(run("dance", &format!("4000 4001 2\n{rows}x 21\n")).stderr.contains("line 8002"));
}

#[test]
fn the_unlucky_limit_and_the_birthday_can_be_changed() {
    for (flags, totals) in [
        ("", "3\n0\n"),
        (" --unlucky-limit 1", "9\n0\n"),
        (" --unlucky-limit none", "17\n0\n"),
        (" --no-birthday", "3\n0\n"),
        (" --no-birthday --unlucky-limit 2", "17\n7\n"),
    ] {
        assert_eq!(run(&format!("seating{flags}"), PARTIES).stdout, totals, "{flags}");
    }
    let table = "Desk,Ana,Ben\nWindow,9,1\nDoor,2,8\n";
    assert!(run("seating", table).stderr.contains("--no-birthday"));
    assert_eq!(run("seating --no-birthday --unlucky-limit none", table).stdout, "17\n");
    assert_eq!(run("seating --no-birthday --birthday Ana", table).code, Some(2));
}

#[test]
fn saved_overrides_are_kept_priced_and_named_when_they_conflict() {
    let kept = run("dance", SALSA);
    assert!(kept.stdout == "7\n" && kept.stderr.contains("2 overrides cost 6."), "{}", kept.stderr);
    assert_eq!(
        json("dance", SALSA)["overrides"],
        json!(["Noor must be on Mon", "Ines must not take part"])
    );
    let clash = run("dance", &SALSA.replace("false", "true"));
    assert_eq!((clash.code, &*clash.stdout), (Some(3), ""));
    assert!(clash.stderr.contains("cannot all hold: Noor must be on Mon and Ines must take part."));
}

#[test]
fn check_knows_each_problem_and_takes_any_best_answer() {
    for (problem, answer, flags, code, words) in [
        (COURSE, "15\n", "", 0, "Right. The highest takings are 15."),
        (SALSA, "7", "", 0, "Right, given the overrides."),
        (COURSE, "14", "", 1, "has 14, but the highest takings are 15"),
        (COURSE, "12", "--capacity 1", 0, "Right"),
        (COURSE, "15 15", "", 2, "a number too many"),
        ("2 2 2\n1 2\n3 4\n5 6\n7 8.50\n", "20.5", "", 0, "20.50"),
        (PARTIES, "3\n0\n", "", 0, "Right, in 2 cases."),
        (PARTIES, "3\n7\n", "", 1, "Case 2: the answer has 7, but there is no valid seating"),
        (PARTIES, "3\n", "", 2, "Expected 2 numbers, found 1"),
        (OFFER, "4 8 10", "", 0, "Right"),
        (OFFER, "4 6 12", "", 0, "Right"),
        (OFFER, "4 4 14", "", 0, "Right"),
        (OFFER, "2 10 10", "", 1, "no choice of packs has these totals"),
        (OFFER, "2 2 8", "", 1, "has 12 socks, but the best purchase has 22"),
        (OFFER, "5 7 10", "", 1, "Model 1 has an odd total"),
        (OFFER, "4 eight 10", "", 2, "line 1: \"eight\" is not a whole number"),
        ("Name,Red,Blue\nA,1,2\nB,1,4\n", "2 6", "--kind socks", 0, "Right"),
        ("Name,Red,Blue\nA,1,2\nB,1,4\n", "2 6", "", 2, "give --kind"),
    ] {
        let verdict = check(problem, answer, flags);
        assert!(verdict.0 == code && verdict.1.contains(words), "{answer}: {verdict:?}");
    }
}

#[test]
fn check_reads_json_and_holds_it_to_the_rules() {
    for (command, problem, pointer, value, words) in [
        ("dance", COURSE, "/pairs/1/lady", json!(1), "Lady 1 is in two pairs"),
        ("dance", COURSE, "/pairs/0/slot", json!(2), "but the highest takings are 15"),
        ("dance", COURSE, "/takings", json!(16), "pay 15, not 16"),
        ("dance", SALSA, "/pairs/0/slot", json!(2), "An override is broken: Noor must be on Mon"),
        ("seating", PARTIES, "/cases/0/seats", json!([{"seat": 0, "child": 0}]), "unlucky"),
        (
            "seating",
            PARTIES,
            "/cases/0/seats",
            json!([{"seat": 1, "child": 0}]),
            "has 2, but the best total is 3",
        ),
        ("socks", OFFER, "/packs/0", json!(9), "Pack 9 does not exist"),
        ("socks", OFFER, "/totals/0", json!(6), "do not hold the socks"),
    ] {
        let mut answer = json(command, problem);
        assert_eq!(check(problem, &answer.to_string(), "").0, 0, "{command}");
        *answer.pointer_mut(pointer).unwrap() = value;
        let verdict = check(problem, &answer.to_string(), "");
        assert!(verdict.0 == 1 && verdict.1.contains(words), "{pointer}: {verdict:?}");
    }
}
