//! Instances of the XHSTT archive.

mod common;

use common::{json, run};

const VILLAGE: &str = include_str!("../../formats/tests/fixtures/village.xhstt.xml");

#[test]
fn the_answer_gives_the_archives_cost() {
    // Four periods on two days are two too many, which is squared and weighs 3.
    let solved = run("timetable --format xhstt --moves 20000", VILLAGE);
    assert!(solved.stderr.contains("Infeasibility 0, objective 12"), "{}", solved.stderr);
    assert!(solved.stdout.contains("<ObjectiveValue>12<"), "{}", solved.stdout);

    let answer = json("timetable", &VILLAGE.replace("<Weight>3", "<Weight>0"));
    assert_eq!((&answer["infeasibility"], &answer["objective"]), (&0.into(), &0.into()));
    assert_eq!(answer["status"], "optimal");
}

#[test]
fn the_closest_solution_is_written_with_its_infeasibility() {
    let impossible = VILLAGE.replace("false</Required><Weight>3", "true</Required><Weight>1");
    let refused = run("timetable --format xhstt --moves 20000", &impossible);
    assert_eq!((refused.code, &*refused.stdout), (Some(4), ""), "{}", refused.stderr);

    let closest = run("timetable --format xhstt --moves 50000 --closest", &impossible);
    assert!(
        closest.stdout.contains("<InfeasibilityValue>4<"),
        "{}{}",
        closest.stdout,
        closest.stderr
    );
}

#[test]
fn what_no_search_has_placed_is_forced_in() {
    // Three doubles in two days of three periods, and no time to search.
    let overfull = VILLAGE.replacen("<Duration>3", "<Duration>6", 1);
    let closest = run("timetable --format xhstt --moves 1 --closest", &overfull);
    // Lind and 7A have a clash each, at 9, and Art may lack its room.
    let costs = ["<InfeasibilityValue>18<", "<InfeasibilityValue>19<"];
    assert!(costs.iter().any(|cost| closest.stdout.contains(cost)), "{}", closest.stderr);
}

#[test]
fn only_an_instance_has_a_solution() {
    let refused = run("timetable --format xhstt", "1 1 1\n1\n");
    assert_eq!((refused.code, &*refused.stdout), (Some(2), ""));
}
