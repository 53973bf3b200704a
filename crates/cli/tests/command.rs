//! The command as its users run it.

mod common;

use std::fs;
use std::io::{BufRead, BufReader};
use std::process;

use common::{Folder, json, run};
use serde_json::{Value, json};

const SAMPLE: &str =
    "5 7 10\n1 3 6 0 1 2 4\n0 3 0 6 5 1 4\n3 5 1 2 3 2 4\n2 3 1 1 4 1 2\n2 4 3 2 4 3 2\n";
const SOCKS: &str = "3 2\n2 4\n3 5\n7 9\n";

#[test]
fn the_samples_give_exactly_the_contests_output() {
    for (command, input, output) in [
        ("dance", "2 3 2\n5 1\n5 1\n1 1\n2 2\n3 4\n", "15\n"),
        ("dance", "1 1 2\n5.50 -\n2 9\n", "7.50\n"),
        ("seating", "4 2 0\n5 10 8 -10\n10 3 8 -5\n4 2 0\n10 7 8 -10\n-1 10 3 -5\n-1\n", "20\n0\n"),
        ("socks", SOCKS, "12 18\n"),
    ] {
        let run = run(command, input);
        assert_eq!((run.code, &*run.stdout, &*run.stderr), (Some(0), output, ""));
    }
    let timetable = run("timetable", "3 1 1\n1\n1\n1\n").stdout;
    let blocks: Vec<usize> = timetable.split("\n\n").map(|block| block.lines().count()).collect();
    assert_eq!((timetable.lines().next(), &blocks[..]), (Some("52"), &[1, 7, 7, 7][..]));
}

#[test]
fn the_third_sample_is_proven_best() {
    let answer = json("timetable --threads 2 --time-limit 600", SAMPLE);
    let verdict = ["status", "fatigue", "bound", "bound_kind"].map(|key| answer[key].clone());
    assert_eq!(verdict, [json!("optimal"), json!(1498), json!(1498), json!("solo")]);
    assert_eq!(answer["classes"].as_array().unwrap().len(), 90);
    assert_eq!(answer["classes"][0]["professors"], json!(["Professor 1"]));
}

#[test]
fn fixed_work_gives_the_same_timetable() {
    let with_seed =
        |seed| run(&format!("timetable --moves 9000 --threads 2 --seed {seed}"), SAMPLE).stdout;
    assert_eq!(with_seed(1), with_seed(1));
    assert_ne!(with_seed(1), with_seed(2));
    assert_eq!(json("timetable --first --threads 1", SAMPLE)["status"], "feasible");
}

#[test]
fn failures_have_their_exit_code_and_say_why() {
    let double = "Group,Teacher,Classes,Length\n1A,Lind,9,2\n";
    for (arguments, input, code, why) in [
        ("dance", "2 3 2\n5 1\n5\n", 2, "line 3"),
        ("dance", "", 2, "empty"),
        ("dance", "200000000 1 1\n", 2, "limit of 500,000"),
        ("dance", SOCKS, 2, "slotwise socks"),
        ("dance missing.txt", "", 2, "Cannot read missing.txt"),
        ("dance --format ics", "1 1 1\n1\n1\n", 2, "Only a timetable"),
        ("socks", "Pack,Blue\nA,2\nB,x\n", 2, "line 3: B, Blue"),
        ("socks", "Pack,Blue\nA,2.000\nB,1\n", 2, "--read-as thousands"),
        ("seating", "Seat,Ana\nSofa,2\n", 2, "--birthday NAME"),
        ("timetable --time-limit soon", "", 2, "number of seconds"),
        ("timetable --for Nobody --format ics", SAMPLE, 2, "\"Nobody\""),
        ("timetable", "1 2 5\n22 21\n", 3, "43 lessons but only 42"),
        ("timetable --rooms 2", SAMPLE, 3, "at least 3 rooms"),
        ("timetable --moves 0", double, 4, "1A with Lind"),
    ] {
        let run = run(arguments, input);
        assert_eq!((run.code, &*run.stdout), (Some(code), ""), "{arguments}: {}", run.stderr);
        assert!(run.stderr.contains(why), "{}", run.stderr);
    }
}

#[test]
fn flags_settle_how_a_table_is_read() {
    assert_eq!(run("socks --read-as thousands", "Pack,Blue\nA,2.000\nB,1\n").stdout, "2000\n");
    assert_eq!(run("socks --swap", ",A,B\nBlue,2,4\n").stdout, "6\n");
    assert_eq!(run("seating --birthday Bo", "Seat,Ana,Bo\nSofa,1,7\nStool,9,-1\n").stdout, "16\n");
}

#[test]
fn an_output_file_is_replaced_whole_or_not_at_all() {
    let folder = Folder::with(&[("in", SOCKS), ("out", "old")]);
    assert_eq!(folder.run("socks -o out", "3 2\n").code, Some(2));
    assert_eq!(folder.run("socks in -o in", "").code, Some(2));
    assert_eq!((folder.read("out"), folder.read("in")), (b"old".into(), SOCKS.into()));
    assert_eq!(folder.run("socks in -o out", "").stdout, "");
    assert_eq!(folder.read("out"), b"12 18\n");
    folder.run("socks in -o packs.XLSX", "");
    assert!(folder.read("packs.XLSX").starts_with(b"PK"));
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 3);
}

#[test]
fn check_accepts_both_formats_and_names_each_broken_rule() {
    let folder = Folder::with(&[("sample", SAMPLE), ("pair", "2 1 1\n1\n1\n")]);
    for answer in ["answer.txt", "answer.json"] {
        folder.run(&format!("timetable sample --first -o {answer}"), "");
        assert!(
            folder.run(&format!("check sample {answer}"), "").stdout.starts_with("Valid. Fatigue")
        );
    }
    let block = format!("\n1 0 0 0 0 0\n{}", "0 0 0 0 0 0\n".repeat(6));
    let run = folder.run("check pair -", &format!("5\n{block}{block}"));
    assert_eq!(run.code, Some(1));
    for fault in
        ["Professor 1 has two lessons at once", "only 1 room", "claims fatigue 5, but has 27"]
    {
        assert!(run.stderr.contains(fault), "{}", run.stderr);
    }
}

#[test]
fn a_kept_timetable_is_repaired_and_not_reshuffled() {
    let start = |day, period| json!({"start": {"day": day, "period": period}});
    let school = json!({
        "keep": true,
        "groups": [{"name": "1A"}],
        "professors": [{"name": "Lind", "unavailable": [{"day": 2, "period": 2}]}],
        "courses": [{"groups": [0], "professors": [0], "count": "3",
                     "classes": [start(0, 6), start(4, 0), start(2, 2)]}],
    });
    let document = json!({"title": "", "content": {"timetable": school}});
    let saved = json!({"format": "slotwise", "version": 1, "document": document});
    let answer = json("timetable", &saved.to_string());
    let at =
        |class: usize| ["day", "period"].map(|key| answer["classes"][class][key].as_u64().unwrap());
    assert_eq!([at(0), at(1)], [[1, 7], [5, 1]]);
    assert_ne!(at(2), [3, 3]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let large = format!("5000 1 1\n{}", "0\n".repeat(5000));
    let folder = Folder::with(&[("large", &large)]);
    let mut child = folder.spawn("timetable large --first");
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[cfg(unix)]
#[test]
fn an_interrupt_writes_the_best_so_far() {
    // Eight classes cannot have a day each, so no proof ever ends this search.
    let list = "Group,Teacher,Classes,Per day,Rule\n1A,Lind,8,1,wish\n";
    let folder = Folder::with(&[("list", list)]);
    let mut child = folder.spawn("timetable list --time-limit 3600 --format json");
    let mut messages = BufReader::new(child.stderr.take().unwrap());
    messages.read_line(&mut String::new()).unwrap();
    let signal = format!("kill -INT {}", child.id());
    assert!(process::Command::new("sh").args(["-c", &signal]).status().unwrap().success());
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(0));
    let answer: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(answer["broken_wishes"], json!(["1A with Lind: at most 1 lesson a day"]));
}
