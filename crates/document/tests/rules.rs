//! Rules in a document: what is wrong with them, and how they follow its edits.

mod common;

use std::collections::HashSet;

use common::sentences;
use serde_json::{Value, json};
use slotwise_document::{Content, School, catalogue, compile, saved};

/// Opens a saved school with these rules, or says why not.
fn open(rules: Value) -> Result<School, String> {
    let school = json!({
        "groups": [{"name": "1A"}, {"name": "1B"}],
        "professors": [{"name": "Lind"}, {"name": "Sato"}],
        "named_rooms": [{"name": "Lab"}],
        "courses": [{"groups": [1], "professors": [1], "count": "2",
                     "classes": [{"id": 1}, {"id": 2}]}],
        "rules": rules,
    });
    let document = json!({"title": "", "content": {"timetable": school}});
    let text = json!({"format": "slotwise", "version": 2, "document": document}).to_string();
    let content = saved::read(&text).map_err(|mistake| mistake.message)?.content;
    let Content::Timetable(school) = content else { unreachable!() };
    compile::timetable(&school).map_err(|mistakes| mistakes[0].message.clone())?;
    Ok(*school)
}

#[test]
fn no_two_rows_share_a_key() {
    let mut keys = HashSet::new();
    assert!(catalogue::entries().all(|entry| keys.insert(entry.key)));
}

#[test]
fn a_bad_rule_is_refused_in_plain_words() {
    let gaps = |field: &str, value| {
        let mut rule = json!({"kind": "most-gaps-a-day", "who": "every_group"});
        rule[field] = value;
        rule
    };
    for (rule, why) in [
        (gaps("kind", json!("most-gap")), r#"Rule 1, "most-gap": Slotwise has no such kind"#),
        (gaps("kind", json!("most-mornings")), "needs a week of half days"),
        (gaps("who", json!(null)), r#"needs "who""#),
        (gaps("who", json!("everyone")), "every_teacher"),
        (gaps("who", json!({"teacher": 2})), "does not exist"),
        (gaps("lessons", json!([{"ids": [1]}])), r#"takes no "lessons""#),
        (gaps("times", json!([{"day": 0, "period": 0}])), r#"takes no "times""#),
        (gaps("times", json!([{"day": 6, "period": 0}])), "outside the week"),
        (gaps("hours", json!([0, 2])), r#"takes no "hours""#),
        (gaps("hours", json!([2, 1])), "outside the week"),
        (gaps("rooms", json!([0])), r#"takes no "rooms""#),
        (gaps("rooms", json!([1])), "does not exist"),
        (gaps("number", json!(u32::MAX)), "past the limit of 10,000"),
        (gaps("options", json!(["circular"])), r#"no option "circular""#),
        (gaps("wish", json!("much")), "not a number from 0 to 1,000,000"),
        (json!({"kind": "days-apart"}), r#"needs "lessons""#),
        (json!({"kind": "no-overlap", "lessons": [{"ids": [1, 2]}]}), "List at least two"),
    ] {
        let message = open(json!([rule])).unwrap_err();
        assert!(message.contains(why), "{message}");
    }
}

#[test]
fn every_row_takes_empty_and_extreme_blanks() {
    use slotwise_document::Layout::{Blocks, Days, HalfDays, Terms};
    let mut school = open(json!([])).unwrap();
    for entry in catalogue::entries() {
        let layouts = [Days, HalfDays, Terms { days: 2 }, Blocks];
        for layout in layouts.into_iter().filter(|&layout| entry.suits(layout)) {
            for (number, ids) in [(0, vec![]), (10_000, vec![1, 1, 2, 9])] {
                let sets = 2 * usize::from(entry.has_blank("lessons") || entry.has_blank("first"));
                let rule = json!({
                    "kind": entry.key,
                    "who": entry.has_blank("who").then_some("every_group"),
                    "lessons": vec![json!({ "ids": ids }); sets],
                    "number": if entry.has_blank("number") { number } else { 0 },
                    "hours": entry.has_blank("hours").then_some([0, ids.len()]),
                });
                school.week.layout = layout;
                school.rules = vec![serde_json::from_value(rule).unwrap()];
                assert_eq!(sentences(&school).len(), 1);
            }
        }
    }
}

#[test]
fn two_classes_cannot_share_an_id() {
    let mut school = open(json!([])).unwrap();
    school.courses.push(school.courses[0].clone());
    let mistakes = compile::timetable(&school).unwrap_err();
    assert_eq!(mistakes[0].message, "Two lessons have the id 1. Change one.");
}

#[test]
fn rules_follow_their_people_or_go_with_them() {
    let days = |who| json!({"kind": "most-days", "who": who, "number": 3});
    let last = |filter| json!({"kind": "last-for-groups", "lessons": [{"matching": filter}]});
    let mut school = open(json!([
        days(json!({"group": 0})),
        days(json!({"group": 1})),
        days(json!({"teacher": 0})),
        days(json!({"teacher": 1})),
        last(json!({"group": 1, "teacher": 0})),
        last(json!({"group": 1, "teacher": 1})),
    ]))
    .unwrap();
    school.remove_groups(0..1);
    school.remove_professors(0..1);
    let expected = [
        "1B comes in on at most 3 days",
        "Sato comes in on at most 3 days",
        "All lessons for 1B with Sato: last in the groups' day",
    ];
    assert_eq!(sentences(&school), expected);
}

#[test]
fn rules_follow_their_days_and_periods() {
    let mut school = open(json!([
        {"kind": "away", "who": {"teacher": 0},
         "times": [{"day": 0, "period": 3}, {"day": 2, "period": 1}, {"day": 2, "period": 3}]},
        {"kind": "most-days-in-hours", "who": {"teacher": 0}, "number": 1, "hours": [1, 4]},
    ]))
    .unwrap();
    school.remove_days(0..1);
    school.remove_periods(0..2);
    let expected = [
        "Lind has no lessons in Wed period 2",
        "Lind has lessons in periods 1 to 2 on at most 1 day",
    ];
    assert_eq!(sentences(&school), expected);
    school.remove_periods(0..2);
    assert!(sentences(&school).iter().all(|sentence| sentence.contains("in no period")));
}

#[test]
fn groups_and_teachers_cannot_swap_under_a_rule() {
    let school = open(json!([{"kind": "last-for-groups", "lessons": [{"ids": [1]}]}])).unwrap();
    assert!(!Content::Timetable(Box::new(school)).can_transpose());
}

#[test]
fn every_list_past_its_limit_is_refused_by_name() {
    use slotwise_document::{Label, Lessons, Rule};
    use std::rc::Rc;
    fn rule(school: &mut School) -> &mut Rule {
        Rc::make_mut(&mut school.rules[0])
    }
    let slots = |count| vec![slotwise_core::timetable::Slot { day: 0, period: 0 }; count];
    let labels = |count| vec![Label::default(); count];
    type Growth<'a> = &'a dyn Fn(&mut School);
    let lists: [(Growth, &str); 12] = [
        (&|it| it.named_rooms.resize(2_001, Default::default()), "2,001 rooms"),
        (&|it| it.buildings = labels(2_001), "2,001 buildings"),
        (&|it| it.subjects = labels(100_001), "100,001 subjects"),
        (&|it| it.tags = labels(100_001), "100,001 tags"),
        (&|it| it.rules.resize(200_001, it.rules[0].clone()), "200,001 rules"),
        (
            &|it| Rc::make_mut(&mut it.records).cover.resize(2_001, Default::default()),
            "2,001 cover days",
        ),
        (&|it| it.named_rooms[0].sets = vec![vec![0]; 65], "Lab: 65 sets"),
        (&|it| Rc::make_mut(&mut it.courses[0]).tags = vec![String::new(); 1_001], "1,001 tags"),
        (&|it| rule(it).lessons = vec![Lessons::Ids(vec![1; 100_001])], "Rule 1: 100,001 lessons"),
        (&|it| rule(it).rooms = vec![0; 2_001], "Rule 1: 2,001 rooms"),
        (&|it| rule(it).windows = vec![slots(50_001); 2], "Rule 1: 100,002 times"),
        // Built in full, this one would take 80 GB.
        (
            &|it| {
                Rc::make_mut(&mut it.courses[0]).count = "100000".into();
                rule(it).lessons = vec![Lessons::CourseOf(1); 100_000];
            },
            "rule-to-lesson holds",
        ),
    ];
    for (grow, what) in lists {
        let mut school =
            open(json!([{"kind": "last-for-groups", "lessons": [{"ids": [1]}]}])).unwrap();
        grow(&mut school);
        let message = &compile::timetable(&school).unwrap_err()[0].message;
        assert!(message.contains(&format!("{what} is past the limit of")), "{message}");
    }
}
