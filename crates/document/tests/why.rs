//! Conflicts in the school's own sentences, and the ways out of them.

mod common;

use common::{school, solved};
use serde_json::{Value, json};
use slotwise_core::timetable::{check_timetable, explain, find_obstacle};
use slotwise_document::{compile, why};

fn week_but(spared: usize) -> Value {
    (spared..42).map(|at| json!({"day": at / 7, "period": at % 7})).collect()
}

#[test]
fn each_sort_of_conflict_is_named_and_every_remedy_ends_it() {
    let bystander = json!({"kind": "most-in-a-row", "who": "every_group", "number": 3});
    let rules = |rules: &[Value]| {
        let all = [std::slice::from_ref(&bystander), rules].concat();
        json!({ "rules": all })
    };
    let lind = |kind, number| json!({"kind": kind, "who": {"teacher": 0}, "number": number});
    let pair = |kind, one: u32, other: u32| json!({"kind": kind, "lessons": [{"ids": [one]}, {"ids": [other]}]});
    let in_lab =
        json!({"kind": "room", "lessons": [{"matching": {"subject": "Maths"}}], "rooms": [0]});
    let pinned = json!({"pinned_day": 0, "pinned_period": 0});
    for (changes, reason, musts) in [
        (
            rules(&[lind("most-days", 1), lind("most-periods-a-day", 3)]),
            "Lind has 4 periods a week, but the rules leave space for only 3.",
            &["Lind comes in on at most 1 day", "Lind has at most 3 periods a day"][..],
        ),
        (
            rules(&[pair("same-start", 1, 3)]),
            "must start together, but Lind is in both.",
            &["(lesson 1): starting together"],
        ),
        (
            rules(&[pair("before", 1, 3), pair("before", 3, 5), pair("before", 5, 1)]),
            "runs in a circle",
            &["earlier in the week"; 3],
        ),
        (
            json!({"rules": [in_lab], "named_rooms": [{"name": "Lab", "unavailable": week_but(3)}]}),
            "only be in Lab need 4 periods, but can get 3",
            &["Lab is unavailable in Mon periods 4 to 7", "Maths lessons: in Lab"],
        ),
        (
            json!({"groups": [{"name": "7A"}, {"name": "7B"}, {"name": "7", "parts": [0], "unavailable": week_but(3)}]}),
            "7A has 4 lessons but only 3 free periods.",
            &["7 is unavailable"],
        ),
        (
            json!({"courses": [{"groups": [0], "count": "2", "classes": [pinned, pinned]}]}),
            "7A has two lessons fixed on Mon period 1",
            &["(lesson 1) is pinned to Mon period 1", "(lesson 2) is pinned"],
        ),
        (
            json!({"courses": [{"groups": [0], "count": "7", "per_day": "1"}]}),
            "leaves space for 6 of its 7",
            &["at most 1 lesson a day"],
        ),
    ] {
        let school = school(changes);
        let plan = compile::timetable(&school).unwrap();
        let conflict = explain(&plan.problem, find_obstacle(&plan.problem).expect(reason));
        let explanation = why::explanation(&school, &plan, &conflict);
        assert!(explanation.reason.message.contains(reason), "{}", explanation.reason);
        assert_eq!(explanation.demands.len(), musts.len(), "{:?}", explanation.demands);
        for ((demand, sentence), must) in explanation.demands.iter().zip(musts) {
            assert!(sentence.contains(must), "{sentence}");
            assert!(!demand.remedies().is_empty());
            for &(remedy, _) in demand.remedies() {
                let mut eased = school.clone();
                demand.ease(remedy, &mut eased, &plan);
                solved(&eased);
            }
        }
    }
}

#[test]
fn an_unmet_wish_knows_whom_and_what_to_show() {
    let school = school(json!({"rules": [
        {"kind": "most-days", "who": "every_teacher", "number": 6, "wish": "1"},
        {"kind": "least-days", "who": "every_teacher", "number": 3, "wish": "1"},
        {"kind": "lies-in", "lessons": [{"course_of": 5}], "times": [{"day": 0, "period": 0}], "wish": "1"},
        {"kind": "most-days", "who": "every_group", "number": 0, "wish": "1", "off": true},
    ]}));
    let (plan, timetable) = solved(&school);
    let unmet = why::unmet_wishes(&school, &plan, &check_timetable(&plan.problem, &timetable));
    assert_eq!((why::wishes(&plan), unmet.len()), (3, 2));
    assert_eq!(
        Vec::from_iter(unmet[0].people.iter().map(|&person| plan.person_name(&school, person))),
        ["Sato"]
    );
    let [astray] = unmet[1].classes(&plan, &timetable)[..] else { panic!("one lesson fits") };
    assert!(
        astray >= 4 && timetable.start(astray).is_some_and(|start| start.day + start.period > 0)
    );
}
