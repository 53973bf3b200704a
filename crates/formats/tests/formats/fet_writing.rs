//! Writing FET files, and reading them back.

use std::rc::Rc;

use serde_json::{Value, json};
use slotwise_document::catalogue::{self, Entry, Form, Needs};
use slotwise_document::{Layout, People, Rule, School, compile};
use slotwise_formats::fet;

/// Without its fortnightly lesson, for whose sake the rules would be left out.
fn whole_school() -> School {
    crate::common::school(
        include_str!("../fixtures/timetable-v2.json").replace(r#""week":"either","#, ""),
    )
}

/// Three lessons of one teacher and one group in six days.
fn school(layout: Layout, rules: impl IntoIterator<Item = Value>) -> School {
    let course = |id| {
        json!({"subject": "Art", "tags": [format!("N{id}")], "groups": [0], "professors": [0],
               "count": "1", "classes": [{"id": id}]})
    };
    let school = json!({
        "groups": [{"name": "1A"}],
        "professors": [{"name": "Lind"}],
        "named_rooms": [{"name": "Lab"}, {"name": "Hall"}],
        "courses": [course(1), course(2), course(3)],
        "rules": Vec::from_iter(rules),
    });
    let mut school: School = serde_json::from_value(school).unwrap();
    school.week.layout = layout;
    school
}

/// The file, and its caveats.
fn written(school: &School) -> (String, Vec<String>) {
    let plan = compile::timetable(school).unwrap();
    (fet::write("", school, &plan, &plan.stored).unwrap(), fet::caveats(school, &plan))
}

fn sentences(school: &School) -> Vec<String> {
    compile::timetable(school).unwrap();
    school.rules.iter().map(|rule| catalogue::Wording::of(school).sentence(rule)).collect()
}

fn lessons_in(form: Form) -> Value {
    let tag = |tag| json!({"matching": {"tag": tag}});
    let ids = |ids: &[usize]| json!({ "ids": ids });
    match form {
        Form::People | Form::Person => json!([]),
        Form::PeopleAndTag | Form::Tag => json!([tag("N1")]),
        Form::PeopleAndTwoTags | Form::PeopleAndTags | Form::Tags => json!([tag("N2"), tag("N1")]),
        Form::PeopleAndFixedTags => json!(["N1", "N2", "N3"].map(tag)),
        Form::Activity | Form::ActivityAt => json!([ids(&[2])]),
        Form::Filter => json!([{"matching": {"teacher": 0, "group": 0, "subject": "Art"}}]),
        Form::FilterAndPart => json!([{"matching": {"tag": "N1", "length": 1, "part": 1}}]),
        Form::List => json!([ids(&[3, 1, 2])]),
        Form::Singles => json!([ids(&[3]), ids(&[1])]),
        Form::Ordinals(count) => (1..=count).map(|id| ids(&[id])).collect(),
        Form::TwoLists => json!([ids(&[1, 3]), ids(&[2])]),
        Form::Subject => json!([{"matching": {"subject": "Art"}}]),
        Form::SubjectAndTag => json!([{"matching": {"subject": "Art", "tag": "N1"}}]),
        Form::Everything => json!([{"matching": {}}]),
        Form::Teacher => json!([{"matching": {"teacher": 0}}]),
    }
}

fn layout_for(entry: &Entry, form: Form) -> Layout {
    match entry.needs {
        _ if form == Form::PeopleAndFixedTags => Layout::HalfDays,
        Needs::HalfDays => Layout::HalfDays,
        Needs::Terms => Layout::Terms { days: 3 },
        Needs::BlocksInFet => Layout::Blocks,
        _ => Layout::Days,
    }
}

fn scopes_of(entry: &Entry, form: Form) -> Vec<Option<People>> {
    let all = [People::Teacher(0), People::Group(0), People::EveryTeacher, People::EveryGroup];
    match form {
        _ if !entry.has_blank("who") => vec![None],
        Form::Person => all.map(Some)[..2].into(),
        _ => all.map(Some).into(),
    }
}

/// A school with one rule of the row, with every blank filled in and every option on.
fn sample(entry: &Entry, form: Form, who: Option<People>) -> School {
    let choices = entry.options.iter().filter(|choice| choice.fet_side.includes(who));
    let mut rule = json!({
        "kind": entry.key,
        "who": who,
        "lessons": lessons_in(form),
        "options": Vec::from_iter(choices.map(|choice| choice.key)),
        "wish": entry.fet_wishes.then_some("0.125"),
    });
    for (blank, value) in [
        ("number", json!(2)),
        ("times", json!([{"day": 1, "period": 2}])),
        ("hours", json!([1, 3])),
        ("rooms", json!([1])),
    ] {
        if entry.has_blank(blank) {
            rule[blank] = value;
        }
    }
    school(layout_for(entry, form), [rule])
}

#[test]
fn every_row_has_a_sentence_with_no_blank_left() {
    for entry in catalogue::entries() {
        let usual = if entry.has_blank("who") { Form::People } else { Form::Singles };
        let form = entry.fet_names.first().map_or(usual, |&(form, _)| form);
        for who in scopes_of(entry, form) {
            let sentence = &sentences(&sample(entry, form, who))[0];
            assert!(sentence.starts_with(|first: char| !first.is_lowercase()), "{sentence}");
            for hole in ["{", "}", "  ", "no period", "no room"] {
                assert!(!sentence.contains(hole), "{sentence}");
            }
        }
    }
}

#[test]
fn every_row_comes_back_under_each_of_its_names() {
    for entry in catalogue::entries() {
        // The names for a single start are only read: a list of starts says the same.
        for &(form, name) in entry.fet_names.iter().filter(|(form, _)| *form != Form::ActivityAt) {
            for who in scopes_of(entry, form) {
                let school = sample(entry, form, who);
                let (text, caveats) = written(&school);
                if !entry.is_in_fet(school.week.layout, who) {
                    assert!(caveats[0].starts_with("Left out") && !text.contains(name), "{name}");
                    continue;
                }
                assert!(text.contains(&format!("{name}>")), "{name} for {who:?}");
                let back = crate::common::school(&text);
                assert_eq!(
                    (back.week.layout, &back.not_applied[..]),
                    (school.week.layout, &[][..])
                );
                if entry.key == catalogue::AWAY {
                    let members = back.groups.iter().chain(&back.professors);
                    assert!(members.flat_map(|one| &one.unavailable).eq(&school.rules[0].times));
                } else {
                    assert_eq!(back.rules, school.rules, "{name}");
                }
            }
        }
    }
}

#[test]
fn a_limit_on_split_days_comes_back_as_the_teachers_behaviour() {
    let rule = json!({"kind": "most-split-days", "who": {"teacher": 0}, "number": 2});
    let school = school(Layout::HalfDays, [rule]);
    let text = written(&school).0;
    assert!(text.contains("Two days exception"));
    assert_eq!(crate::common::school(text).rules, school.rules);
}

#[test]
fn fields_that_differ_for_groups_are_spelt_for_them() {
    let text = |kind, who| {
        written(&school(Layout::HalfDays, [json!({"kind": kind, "who": who, "number": 2})])).0
    };
    assert!(text("least-mornings", "every_teacher").contains("<Minimum_Mornings_Per_Week>2"));
    assert!(text("least-mornings", "every_group").contains("<Min_Mornings_Per_Week>2"));
    assert!(text("most-span-a-real-day", "every_teacher").contains("<Allow_One_Day_Exception"));
    assert!(!text("most-span-a-real-day", "every_group").contains("<Allow_One_Day_Exception"));
}

#[test]
fn what_fet_cannot_say_is_a_caveat() {
    let of_groups = |kind| json!({"kind": kind, "who": "every_group", "number": 2});
    let with = |kind, field: &str, value| {
        let mut rule = of_groups(kind);
        rule[field] = value;
        rule
    };
    let sorts = with("most-sorts-a-day", "lessons", lessons_in(Form::PeopleAndFixedTags));
    let near = json!({"kind": "periods-near", "lessons": lessons_in(Form::List)});
    for (layout, rule, why) in [
        (Layout::Days, of_groups("least-days"), "no such rule"),
        (Layout::Days, with("most-span-a-day", "options", json!(["one-spare"])), "no such rule"),
        (Layout::HalfDays, of_groups("most-span-a-day"), "no such rule"),
        (Layout::Days, near, "no such rule"),
        (Layout::Days, with("most-gaps-a-day", "wish", json!("0.5")), "only as a must"),
        (Layout::Days, with("most-in-a-row", "wish", json!("3")), "Written at 95%"),
        (Layout::Days, sorts, "6.8.5 skips it"),
        (Layout::HalfDays, of_groups("least-periods-a-morning"), "periods a day too"),
    ] {
        let school = school(layout, [rule]);
        let [caveat] = &written(&school).1[..] else { panic!("{:?}", school.rules) };
        assert!(caveat.contains(why) && caveat.contains(&sentences(&school)[0]), "{caveat}");
    }
}

#[test]
fn a_wish_written_pair_by_pair_is_one_caveat() {
    let school = crate::common::school("Group,Teacher,Classes,Per day,Rule\n1A,Lind,4,1,wish\n");
    let (text, caveats) = written(&school);
    assert_eq!(text.matches("<MinDays>1<").count(), 6);
    assert!(caveats[0].ends_with("1A with Lind: at least 1 day apart."), "{caveats:?}");
}

#[test]
fn a_rule_in_another_shape_is_restated() {
    let daily =
        |number| json!({"kind": "least-periods-a-day", "who": {"teacher": 0}, "number": number});
    let closed = json!({"kind": "room-closed", "lessons": lessons_in(Form::Teacher),
                        "rooms": [0, 1], "times": [{"day": 0, "period": 0}]});
    let comes_in = "Lind comes in on at least 6 days";
    for (rule, expected) in [
        (daily(2), &[comes_in, "Lind has at least 2 periods a day, or none"][..]),
        (daily(1), &[comes_in]),
        (
            closed,
            &[
                "All lessons with Lind: not in Lab in Mon period 1",
                "All lessons with Lind: not in Hall in Mon period 1",
            ],
        ),
        (json!({"kind": "last-for-groups", "lessons": [{"matching": {"tag": "Gone"}}]}), &[]),
        (json!({"kind": "most-days-in-hours", "who": "every_group", "hours": [0, 0]}), &[]),
    ] {
        let (text, caveats) = written(&school(Layout::Days, [rule]));
        assert!(caveats.is_empty(), "{caveats:?}");
        assert_eq!(sentences(&crate::common::school(text)), expected);
    }
}

#[test]
fn the_lessons_that_are_left_still_may_not_overlap() {
    let rule = json!({"kind": "no-overlap", "lessons": [{"ids": [1]}, {"ids": [9]}, {"ids": [3]}]});
    let back = crate::common::school(written(&school(Layout::Days, [rule])).0);
    assert_eq!(Vec::from_iter(back.rules[0].ids()), [1, 3]);
}

#[test]
fn what_was_kept_is_written_back_while_its_people_exist() {
    let mut school = whole_school();
    let (text, caveats) = written(&school);
    let back = crate::common::school(text);
    assert!(caveats.is_empty(), "{caveats:?}");
    assert_eq!((&back.kept, &back.not_applied), (&school.kept, &school.not_applied));
    school.remove_professors(0..1);
    let (text, caveats) = written(&school);
    assert!(!text.contains("Lind") && caveats[0].contains("names something that is gone"));
}

#[test]
fn each_room_is_locked_once_and_for_good_only_if_the_school_fixed_it() {
    let mut school = whole_school();
    let both = json!({"kind": "room", "lessons": [{"ids": [1, 2]}], "rooms": [3]});
    school.rules[1] = Rc::new(serde_json::from_value::<Rule>(both).unwrap());
    let text = written(&school).0;
    let locks = text.split("<ConstraintActivityPreferredRoom>").skip(1);
    let locks = locks.map(|lock| lock.split("</Constraint").next().unwrap());
    let facts = locks.map(|lock| ["<Real_Room>", "Locked>true"].map(|part| lock.contains(part)));
    assert_eq!(Vec::from_iter(facts), [[true, true], [true, true], [false, false]]);
}

#[test]
fn groups_of_any_depth_keep_their_smallest_subgroups() {
    let mut school = school(Layout::Days, []);
    let groups = json!([
        {"name": "School", "parts": [1, 5]}, {"name": "Year", "parts": [2, 4]},
        {"name": "Class", "parts": [3, 5]}, {"name": "Ana"}, {"name": "Bo"}, {"name": "Cy"},
    ]);
    school.groups = serde_json::from_value(groups).unwrap();
    let smallest = |school: &School, name: &str| {
        let plan = compile::timetable(school).unwrap();
        let group = school.groups.iter().position(|group| group.name == name).unwrap();
        let people = plan.group_people[group].iter();
        std::collections::BTreeSet::from_iter(people.map(|&one| plan.person_name(school, one)))
    };
    let back = crate::common::school(written(&school).0);
    for group in &school.groups {
        assert_eq!(smallest(&back, &group.name), smallest(&school, &group.name));
    }
}

#[test]
fn rows_that_fet_lacks_are_restated_in_those_that_it_has() {
    let restated =
        |rule: Value| sentences(&crate::common::school(&written(&school(Layout::Days, [rule])).0));
    let mondays = Vec::from_iter((0..7).map(|period| json!({"day": 0, "period": period})));
    let art = json!([{"matching": {"subject": "Art"}}]);
    let only_in = restated(json!({"kind": "not-in", "lessons": art, "times": mondays}));
    assert!(only_in[0].starts_with("Art lessons: only in all of Tue"), "{only_in:?}");
    let free =
        json!({"kind": "free-in-hours", "who": "every_teacher", "number": 1, "hours": [2, 5]});
    assert_eq!(restated(free), ["Every teacher has at most 2 periods a day in periods 3 to 5"]);
    let parallel =
        restated(json!({"kind": "in-parallel", "lessons": [{"course_of": 1}, {"ids": [3]}]}));
    assert!(parallel.len() == 1 && parallel[0].ends_with("starting together"), "{parallel:?}");
}
