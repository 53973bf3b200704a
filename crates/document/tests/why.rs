//! Conflicts in the school's own sentences, and the ways out of them.

mod common;

use common::{school, solved};
use serde_json::{Value, json};
use slotwise_core::timetable::{
    Errand, Options, Slot, Timetable, check_timetable, explain, find_obstacle, seeker,
};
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
        (
            json!({"rules": [{"kind": "days-apart", "lessons": [{"matching": {}}], "number": 1, "wish": "1", "options": ["never-three-a-day"]}], "courses": [{"groups": [0], "count": "13"}]}),
            "",
            &["never three on one day"],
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
    assert_eq!((why::wishes(&school, &plan), unmet.len(), unmet[0].count(&school)), (5, 2, 1));
    assert_eq!(
        Vec::from_iter(unmet[0].people.iter().map(|&person| plan.person_name(&school, person))),
        ["Sato"]
    );
    let [astray] = unmet[1].classes(&plan, &timetable)[..] else { panic!("one lesson fits") };
    assert!(
        astray >= 4 && timetable.start(astray).is_some_and(|start| start.day + start.period > 0)
    );
}

#[test]
fn the_musts_are_those_of_the_person_who_is_named() {
    let away = |name, days: std::ops::Range<usize>| {
        let slots =
            days.flat_map(|day| (0..7).map(move |period| json!({"day": day, "period": period})));
        json!([{"name": name, "unavailable": Value::from_iter(slots)}])
    };
    let courses = json!([{"groups": [0], "professors": [0], "count": "22"}]);
    let school = school(
        json!({"groups": away("7A", 0..3), "professors": away("Lind", 3..6), "courses": courses}),
    );
    let plan = compile::timetable(&school).unwrap();
    let conflict = explain(&plan.problem, find_obstacle(&plan.problem).unwrap());
    let why::Explanation { reason, demands } = why::explanation(&school, &plan, &conflict);
    assert!(
        reason.message.starts_with("7A has")
            && demands.len() == 1
            && demands[0].1.starts_with("7A is"),
        "{demands:?}"
    );
}

#[test]
fn the_closest_timetable_misses_a_limit_narrowly() {
    let most = json!({"kind": "most-periods-a-day", "who": {"group": 0}, "number": 2});
    let school = school(json!({"rules": [most], "courses": [{"groups": [0], "count": "16"}]}));
    let plan = compile::timetable(&school).unwrap();
    let mut closest = seeker(&plan.problem, Options::default(), Errand::Closest(None));
    (0..100).for_each(|_| closest.step(2_000));
    let starts = closest.best_timetable().starts;
    let load = |day| starts.iter().filter(|start| start.unwrap().day == day).count();
    assert_eq!((0..6).map(load).max(), Some(3));
}

/// Five joint courses in a ring: only two can meet at once, so 85 lessons need 43 periods.
#[test]
fn the_closest_timetable_places_everything_where_no_must_is_to_blame() {
    let groups = Value::from_iter((0..5).map(|_| json!({})));
    let courses =
        Value::from_iter((0..5).map(|at| json!({"groups": [at, (at + 1) % 5], "count": "17"})));
    let plan = compile::timetable(&school(json!({"groups": groups, "courses": courses}))).unwrap();
    let mut closest = seeker(&plan.problem, Options::default(), Errand::Closest(None));
    while closest.progress().unplaced() > 0 && closest.progress().moves() < 3_000_000 {
        closest.step(2_000);
    }
    assert_eq!((closest.progress().unplaced(), closest.progress().broken_musts()), (0, 1));
}

#[test]
fn a_clash_hides_no_broken_must() {
    let most = json!({"kind": "most-periods-of-lessons-a-day", "who": {"group": 0}, "lessons": [{"course_of": 1}], "number": 1});
    let school = school(json!({ "rules": [most] }));
    let plan = compile::timetable(&school).unwrap();
    let starts = [(0, 0), (0, 1), (1, 0), (1, 1), (0, 1), (2, 0)]
        .map(|(day, period)| Some(Slot { day, period }));
    let report = check_timetable(&plan.problem, &Timetable::without_rooms(starts.into()));
    let broken = Vec::from_iter(
        why::broken_musts(&school, &plan, &report).into_iter().map(|must| must.sentence),
    );
    assert_eq!(
        broken,
        ["7A has one lesson at a time", "7A has at most 1 period of Maths for 7A with Lind a day"]
    );
}
